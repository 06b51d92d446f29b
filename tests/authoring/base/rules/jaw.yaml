format: 1
family: JAW
include: [limits]
facts:
  speed_max: 3000
designs:
  A:
    code: JAW {size} A Ø{d1} [{spider}]
    variants: [ratings, hubs, spiders]
    standard: {spider: red}
  B:
    code: JAW {size} B Ø{d1} {spider}
    variants: [ratings, hubs, spiders]
examples:
  - name: Size 10 at its limits
    code: JAW 10 A Ø20
    duty: {torque: 100, speed: 3000}
  - name: Size 10 past its limits
    code: JAW 10 A Ø21
    duty: {torque: 101, speed: 3001}
    fails: [largest-bore, rating, speed]
  - name: Too small a bore
    code: JAW 10 B Ø7 green
    fails: [smallest-bore]
