format: 1
family: JAW
designs: [A]
tables:
  sizes: {source: Invented sizes, key: [size]}
