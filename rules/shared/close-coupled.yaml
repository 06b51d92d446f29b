# A shaft coupling without a spacer. The design supplies gap.
format: 1

rules:
  - id: no-spacer
    topic: spacer
    when: known(shaft_gap)
    require: shaft_gap <= gap
    message: "Design {design} has no spacer: its hubs stand {gap} apart, not {shaft_gap}."
    no_figure: The catalogue prints no shaft gap for this version. Ask the maker.
    source: Dimension table

examples:
  - name: Shaft ends flush with the hubs
    code: POLY-NORM 65 AR Ø55 Ø60
    duty: {shaft_gap: 5}
  - name: A long gap needs a spacer
    code: POLY-NORM 65 AR Ø55 Ø60
    duty: {shaft_gap: 140}
    fails: [no-spacer]
