format: 1
family: RH
designs: [T4, T2, T1, T3]

tables:
  ratings:
    source: RH performance data
    key: [size]
    invariants:
      - 2 <= tkmax / tkn <= 2.8
      - stiffness_25 < stiffness_50 < stiffness_75 < stiffness_100
      - torque_ceiling == lookup(ratings, tkn, '90')
  hubs:
    source: RH dimensions, element and cylindrical hub
    key: [size]
    invariants:
      - d1_min < d1_max < hub_diameter < element_bolt_circle < outer_diameter
      - pi * outer_diameter * lookup(ratings, speed_max, size) / 60000 < 53
    errata:
      - row: {size: 400}
        column: element_thread
        printed: "125"
        used: M20
        reason: A merged cell shifts the row one column to the left. 125 is the hub diameter.
  type_1:
    source: RH dimensions, type 1
    key: [size]
  type_2:
    source: RH dimensions, flanged hub of type 2
    key: [size]
    invariants:
      - d2_min < d2_max < flanged_hub_diameter
      - mass > lookup(type_1, mass, size)
  type_3:
    source: RH description of type 3, whose plate is made for any flywheel
    key: [size, flange]
    invariants: ["flange_diameter == lookup(flywheels, flywheel_diameter, flange_flywheel)"]
  type_4:
    source: RH dimensions, cast plate of type 4
    key: [size, flange]
    invariants:
      - abs(flange_diameter - lookup(flywheels, flywheel_diameter, flange_flywheel)) < 0.1
      - abs(flange_bolt_circle - lookup(flywheels, bolt_circle, flange_flywheel)) < 0.1
      - mass > lookup(type_1, mass, size)
