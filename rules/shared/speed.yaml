format: 1

rules:
  - id: speed
    topic: speed
    require: speed <= speed_max
    utilisation: true
    message: "{speed} is over the {speed_max} that this version of size {size} allows."
    no_figure: The catalogue prints no speed limit for this version. Ask the maker.
    source: Technical data, maximum speed

examples:
  - name: Size 65 at its top speed
    code: POLY-NORM 65 AR Ø55 Ø60
    duty: {speed: 4750}
  - name: The older edition allows less
    code: POLY-NORM 65 AR Ø55 Ø60
    catalog: ktr-ru
    duty: {speed: 4101}
    fails: [speed]
