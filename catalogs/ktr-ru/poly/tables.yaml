format: 1
family: POLY
designs: [PKZ, PKD, PKA]

tables:
  ratings:
    source: POLY PKZ, PKD and PKA dimensions, axial shift, and the starred sizes of the motor table
    key: [size]
    invariants:
      - tkmax == 2 * tkn
      - pi * outer_diameter * speed_max / 60000 <= 36.5
  elements:
    source: POLY elastomer blocks
    key: [elastomer]
    invariants: [temperature_min < temperature_max]
  misalignments:
    source: POLY permissible offset plus angle, by speed
    key: [size, speed]
    steps_up: true
    invariants: ["offset_max <= lookup(misalignments, offset_max, size, 750)"]
  pkz:
    source: POLY PKZ dimensions
    key: [size]
    invariants:
      - d1_max < hub_diameter
      - d1_max <= d2_max < pocket_hub_diameter
      - overall_length == 2 * hub_length + gap
  pkd:
    source: POLY PKD dimensions
    key: [size]
    invariants:
      - d1_max < hub_diameter
      - d2_max < flange_hub_diameter
      - overall_length == 2 * hub_length + gap
  pka:
    source: POLY PKA dimensions
    key: [size]
    invariants: [d1_max == d2_max, d1_max < hub_diameter]
  pka_lengths:
    source: POLY PKA dimensions, by spacer length
    key: [size, spacer]
    invariants:
      - spacer_length == number(spacer)
      - overall_length == spacer_length + 2 * lookup(pka, hub_length, size)
    errata:
      - {row: {size: "12", spacer: "180"}, column: size, printed: "14", used: "12", reason: &slip "The size labels advance every two rows; the overall length gives the hub length, and so the size."}
      - {row: {size: "14", spacer: "140"}, column: size, printed: "15", used: "14", reason: *slip}
      - {row: {size: "15", spacer: "100"}, column: size, printed: "17", used: "15", reason: *slip}
      - {row: {size: "15", spacer: "180"}, column: size, printed: "19", used: "15", reason: *slip}
      - {row: {size: "17", spacer: "100"}, column: size, printed: "20", used: "17", reason: *slip}
      - {row: {size: "17", spacer: "180"}, column: size, printed: "22", used: "17", reason: *slip}
      - {row: {size: "19", spacer: "140"}, column: size, printed: "25", used: "19", reason: *slip}
      - {row: {size: "19", spacer: "250"}, column: size, printed: "28", used: "19", reason: *slip}
