format: 1
family: RD
designs: [RD]

tables:
  ratings:
    source: RD performance data, with the stiffness read as kNm/rad
    key: [size, elastomer]
    invariants:
      - elastomer != 'NR60' or tkmax == 3.5 * tkn
      - elastomer != 'NR75' or tkmax == 3 * tkn
      - tkmax_confirmed == (3 * tkn if elastomer == 'NR50' else tkmax)
      - tkmax_confirmed <= tkmax
      - tkw == tkn / 2 or elastomer == 'NR50' and tkw == 0.6 * tkn
      - stiffness_25 < stiffness_50 < stiffness_75 < stiffness_100
      # The catalogue gives a twist of about one degree at TKN.
      - 0.6 < tkn / stiffness_100 * 180 / pi < 1.5
      - 51 < pi * number(size) * speed_max / 60000 < 59
  flanges:
    source: RD dimensions, with the RX-V speed for each flywheel
    key: [size, flange, hub_version]
    invariants:
      - d1_min < d1_max
      - d1_max < hub_diameter < outer_diameter
      - outer_diameter == number(size)
      - flange_diameter == lookup(flywheels, flywheel_diameter, flange_flywheel)
      - speed_confirmed <= lookup(ratings, speed_max, size, 'NR60')
      - pi * flange_diameter * speed_confirmed / 60000 < 67
