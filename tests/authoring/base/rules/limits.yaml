format: 1
tables:
  heat_factors: {source: Invented, key: [rubber, ambient], steps_up: true}
  shock_factors: {source: Invented, key: [shock]}
facts:
  d1_min: null
values:
  heat_factor:
    is: lookup(heat_factors, factor, rubber, ambient)
  required_torque:
    unit: Nm
    is: torque * heat_factor * lookup(shock_factors, factor, shock)
rules:
  - id: rating
    topic: torque
    require: required_torque <= tkn
    message: Size {size} carries only {tkn}.
  - id: speed
    topic: speed
    require: speed <= speed_max
    message: Too fast.
  - id: largest-bore
    topic: bore
    require: d1 <= d1_max
    message: The bore is too large.
  - id: smallest-bore
    topic: bore
    when: known(d1_min)
    require: d1 >= d1_min
    message: The bore is too small.
