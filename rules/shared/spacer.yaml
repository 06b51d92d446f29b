# A shaft coupling with a spacer. The design supplies spacer_length.
format: 1

rules:
  - id: spacer-length
    topic: spacer
    require: spacer_length == shaft_gap
    at: spacer
    message: The spacer is {spacer_length} long, but the shaft ends are {shaft_gap} apart.
    source: Dimension table, drop-out length L

examples:
  - name: The spacer fills the gap
    code: POLY-NORM 42 AZR 140 Ø38 Ø42
    duty: {shaft_gap: 140}
  - name: The spacer is too long
    code: POLY-NORM 42 AZR 140 Ø38 Ø42
    duty: {shaft_gap: 100}
    fails: [spacer-length]
