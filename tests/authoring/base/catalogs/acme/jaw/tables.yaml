format: 1
family: JAW
designs: [A, B]
tables:
  ratings:
    source: Invented
    key: [size]
    invariants: [tkmax == 2 * tkn]
  hubs:
    source: Invented
    key: [size]
  spiders:
    source: Invented
    key: [spider]
