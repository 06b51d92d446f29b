# An invented family, small enough to check at once.
format: 1
family: JAW

inputs:
  speed: {label: Speed, unit: rpm, above: 0, common: true}
choices:
  size: {label: Size}
numbers:
  d1: {label: Bore, unit: mm}

designs:
  A:
    label: Jaw coupling
    code: JAW {size} Ø{d1}
    variants: [sizes]

rules:
  - id: bore
    topic: bore
    require: d1 <= d1_max   # the maker's limit
    message: Ø{d1} is over the Ø{d1_max} that size {size} takes.
    source: Invented sizes
  - id: speed
    topic: speed
    require: speed <= speed_max
    message: "{speed} is over {speed_max}."
    source: Invented sizes

examples:
  - name: Size 10 at its limits
    code: JAW 10 Ø20
    duty: {speed: 6000}
  - name: Size 10 past its limits
    code: JAW 10 Ø21
    duty: {speed: 6001}
    fails: [bore, speed]
