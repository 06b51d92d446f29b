format: 1
family: G20
designs: [G20]

tables:
  ratings:
    # Size 1020 is tabulated with a 78 mm bore (bore_confirmed) and used with 80 in the worked example.
    source: G20 standard and large series, with TKmax at twice the rating as the selection method says
    key: [size]
    invariants:
      - tkmax == 2 * tkn
      - d1_min < d1_max
      - d1_min == d2_min and d1_max == d2_max
      - d1_min < bore_confirmed < d1_max
      - d1_max * 1.2 <= lookup(dimensions, hub_diameter, size)
  dimensions:
    source: G20 standard and large series, dimensions and unbored mass
    key: [size]
    invariants:
      - abs(overall_length - 2 * hub_length - gap) <= 1
      - hub_diameter < sleeve_diameter < outer_diameter
    errata:
      - row: {size: 1110}
        column: sleeve_diameter
        printed: 479.3
        used: 749.3
        reason: Two digits are transposed. The sleeve cannot be smaller than the hub inside it.
  alignment:
    # The 1160 figures look exchanged with those of 1180, so the stricter ones stand beside them.
    source: G20 alignment limits, at installation and running
    key: [size]
    invariants:
      - installation_radial_max < radial_max
      - installation_angular_max < angular_max
      - installation_angular_confirmed < installation_angular_max
      - radial_confirmed < radial_max
      - angular_confirmed < angular_max
      - angular_max / lookup(dimensions, hub_diameter, size) * 180 / pi <= 1.51
    errata:
      - row: {size: 1060}
        column: angular_max
        printed: 9.98
        used: 7.98
        reason: Every other size of the standard series allows 1.5 degrees across the hub.
