format: 1
family: RX-V
designs: [RX-V]

tables:
  ratings:
    source: RX-V performance data
    key: [size, elastomer]
    invariants:
      - 2.95 <= tkmax / tkn <= 3.05
      - 0.24 <= tkw / tkn <= 0.26
      - pkv == lookup(ratings, pkv, size, 'NR60')
      - tkn <= lookup(ratings, tkn, size, 'NR60')
    errata:
      - row: {size: 600, elastomer: NR60}
        column: tkw
        printed: 200
        used: 175
        reason: A quarter of TKN, as in every other row.
      - row: {size: 7000, elastomer: NR50}
        column: size
        printed: "5000"
        used: "7000"
        reason: The size label stands one row late. The dimension table gives size 7000 as 7000 to 8250 Nm.
      - row: {size: 11000, elastomer: NR50}
        column: size
        printed: "7000"
        used: "11000"
        reason: The size label stands one row late. The dimension table gives size 11000 as 11500 to 12500 Nm.
      - row: {size: 15000, elastomer: NR50}
        column: tkn
        printed: 50
        used: 15000
        reason: The row is shifted one column to the right. Moved back, its torques keep the usual ratios.
  flanges:
    source: RX-V performance data and dimensions, flywheels and speeds
    key: [size, flange]
    invariants:
      - speed_confirmed <= speed_max
      - flange_diameter == lookup(flywheels, flywheel_diameter, flange_flywheel)
      - 56 < pi * flange_diameter * speed_max / 60000 < 75
  dimensions:
    source: RX-V dimensions
    key: [size]
    invariants: [overall_length < outer_diameter]
