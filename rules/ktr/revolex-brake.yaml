# The SB designs. The disc sits on hub d2.
format: 1
include: [ktr/lighter-shaft]

facts: {brake_kind: disc, d2_hub: disc hub}

values:
  disc_speed_max:
    label: Speed at 60 m/s on the disc
    unit: rpm
    is: 60 * 60000 / (pi * disc_diameter)

rules:
  - id: disc-speed
    topic: speed
    require: speed <= disc_speed_max
    at: disc
    message: "{speed} is over the {disc_speed_max} that a Ø{disc_diameter} disc allows."
    source: REVOLEX SB notes
  - id: disc-on-driving-side
    topic: brake
    when: driver_inertia > load_inertia
    require: d2 == driver_shaft
    message: The driving side has the larger inertia, so the disc hub belongs on its Ø{driver_shaft} shaft, not Ø{d2}.
    source: REVOLEX SB notes
  - id: disc-on-driven-side
    topic: brake
    when: load_inertia > driver_inertia
    require: d2 == load_shaft
    message: The driven side has the larger inertia, so the disc hub belongs on its Ø{load_shaft} shaft, not Ø{d2}.
    source: REVOLEX SB notes
  - id: disc-on-lighter-side
    topic: brake
    when: known(lighter_shaft) and d2 == lighter_shaft
    require: d1 == lighter_shaft
    at: d2
    message: The disc belongs on the shaft with the larger inertia, but its hub is bored for the other one, Ø{lighter_shaft}.
    source: REVOLEX SB notes
  - id: steel-disc-hub
    topic: option
    severity: on_request
    when: design == 'KX-SB' and material == 'Steel'
    at: material
    message: The SB table lists steel hubs for KX-D only. Ask the maker, or take KX-D.
    source: REVOLEX SB dimensions
