format: 1
family: RM
designs: [RM, RM-R, RM-D, RMD-R, RM-Z, RMD-Z, RM-S, RM-TL]

tables:
  ratings:
    source: RM performance data, natural rubber and silicone
    key: [size, elements, elastomer]
    invariants:
      - tkmax == 2 * tkn
      - tkw == tkn / 2
      - overload_torque == (2.5 if elastomer == 'NR50' else 3) * tkn
      - elements == 'single' or tkn == 2 * lookup(ratings, tkn, size, 'single', elastomer)
      - elements == 'single' or stiffness == 2 * lookup(ratings, stiffness, size, 'single', elastomer)
      - elastomer != 'SI60' or tkn == lookup(ratings, tkn, size, elements, 'NR60')
      - elastomer != 'SI60' or 1.5 < stiffness / lookup(ratings, stiffness, size, elements, 'NR60') < 1.6
      - torque_ceiling == lookup(ratings, tkn, size, elements, 'NR50' if elastomer == 'SI50' else 'NR70')
    errata:
      - row: {size: 800, elements: single, elastomer: NR70}
        column: overload_torque
        printed: 300
        used: 2850
        reason: Three times TKN, as in every other 70 ShA row.
      - row: {size: 8000, elements: single, elastomer: NR70}
        column: tkmax
        printed: 40000
        used: 20000
        reason: Twice TKN. The single and double figures changed places.
      - row: {size: 8000, elements: double, elastomer: NR70}
        column: tkmax
        printed: 20000
        used: 40000
        reason: Twice TKN. The single and double figures changed places.
      - row: {size: 9000, elements: double, elastomer: NR50}
        column: tkw
        printed: 5800
        used: 8500
        reason: Twice the single element's 4250. Two digits changed places.
      - row: {size: 9000, elements: double, elastomer: SI60}
        column: stiffness
        printed: 165000
        used: 330000
        reason: Twice the single element's figure, which the print repeats.
  elastomers:
    source: RM description, and the general range for natural rubber
    key: [elastomer]
    invariants: [cold_limit <= cold_confirmed < hot_confirmed <= hot_limit]
  flanges:
    source: RM performance data, flywheels and speeds
    key: [size, flange]
    invariants:
      - speed_confirmed <= speed_max
      - flange_diameter == lookup(flywheels, flywheel_diameter, flange_flywheel)
      - pi * flange_diameter * speed_confirmed / 60000 < 82
  flywheel_designs:
    source: RM dimensions, flywheel designs
    key: [design, size]
    invariants:
      - d1_max < hub_diameter < outer_diameter
      - length_c == element_width + length_g + 2
      - element_width < overall_length
      - drawn_flange != 571.5 or drawn_bolt_circle == lookup(flywheels, bolt_circle, '18')
    errata:
      - {row: {design: RM, size: 10000}, column: length_c, printed: 265, used: 267, reason: B + G + 2 in every other row.}
      - &sae18
        row: {design: RM, size: 7000}
        column: drawn_bolt_circle
        printed: 541.92
        used: 542.92
        reason: The bolt circle of SAE 18 in the flywheel table.
      - {<<: *sae18, row: {design: RM, size: 8000}}
      - {<<: *sae18, row: {design: RM, size: 9000}}
      - {<<: *sae18, row: {design: RM-D, size: 7000}}
      - {<<: *sae18, row: {design: RM-D, size: 8000}}
      - {<<: *sae18, row: {design: RM-D, size: 9000}}
      - {<<: *sae18, row: {design: RM-R, size: 7000}}
      - {<<: *sae18, row: {design: RM-R, size: 8000}}
      - {<<: *sae18, row: {design: RM-R, size: 9000}}
      - {<<: *sae18, row: {design: RMD-R, size: 7000}}
      - {<<: *sae18, row: {design: RMD-R, size: 8000}}
      - {<<: *sae18, row: {design: RMD-R, size: 9000}}
  shaft_designs:
    source: RM dimensions, shaft-to-shaft designs
    key: [design, size]
    invariants:
      - d1_max == d2_max < hub_diameter
      - length_c == element_width + length_g + 2
      - >-
        overall_length == hub_length + length_j
        + lookup(flywheel_designs, overall_length, 'RM-R' if design == 'RM-Z' else 'RMD-R', size)
    errata:
      - {row: {design: RM-Z, size: 4000}, column: length_c, printed: 167, used: 180, reason: "B + G + 2, as for RM-R."}
      - {<<: *sae18, row: {design: RM-Z, size: 7000}}
      - {<<: *sae18, row: {design: RM-Z, size: 8000}}
      - {<<: *sae18, row: {design: RM-Z, size: 9000}}
      - {<<: *sae18, row: {design: RMD-Z, size: 7000}}
      - {<<: *sae18, row: {design: RMD-Z, size: 8000}}
      - {<<: *sae18, row: {design: RMD-Z, size: 9000}}
  shaft_speeds:
    source: RM performance data, the highest and lowest speed of each size
    key: [size]
    invariants: [speed_confirmed <= speed_max]
  misalignment:
    source: RM permissible misalignment at 1500 rpm
    key: [size]
    invariants: [axial_max < radial_max <= assembly_tolerance]
