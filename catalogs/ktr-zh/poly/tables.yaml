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
      - {row: {size: "9", spacer: "100"}, column: size, printed: "8", used: "9", reason: The overall length of 182 mm holds two 41 mm hubs of size 9.}
      - {row: {size: "20", spacer: "140"}, column: mass, printed: 20.41, used: 30.96, reason: "The masses stand one row low; 20.41 kg is size 17 at 180 mm, whose row is lost."}
      - {row: {size: "20", spacer: "180"}, column: mass, printed: 30.96, used: 32.18, reason: The masses stand one row low; the Russian edition has 32.18 kg.}
