format: 1
family: RV
designs: [RV]

tables:
  ratings:
    source: RV performance data
    key: [size, elastomer]
    invariants:
      - 2.9 <= tkmax / tkn <= 3.1
      - abs(tkw - tkn / 4) <= 1
      - torque_ceiling == lookup(ratings, tkn, size, 'NR60')
  flanges:
    source: RV flange dimensions and cardan shafts
    key: [size, flange]
    invariants:
      - abs(flange_diameter - lookup(flywheels, flywheel_diameter, flange_flywheel)) < 0.1
      - abs(flange_bolt_circle - lookup(flywheels, bolt_circle, flange_flywheel)) < 0.1
      - flange_holes == lookup(flywheels, bolts, flange_flywheel)
