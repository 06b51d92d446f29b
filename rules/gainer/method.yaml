# GAINER's selection method: rated torque >= nominal torque * S1 * S2, and the peak within TKmax.
format: 1
include: [shared/rated-torque]

tables:
  gainer_applications:
    source: GAINER load classes by driven machine
    key: [application]
    invariants:
      - known(lookup(applications, shock, application))
      - known(lookup(gainer_service_factors, factor, load_class, 'electric_motor'))
  gainer_service_factors:
    source: GAINER service factor S1 by load class and driver
    key: [load_class, driver]
    invariants:
      - factor >= lookup(gainer_service_factors, factor, load_class, 'electric_motor')
      - factor >= lookup(gainer_service_factors, factor, 'uniform', driver)
  gainer_start_factors:
    source: GAINER start factor S2
    key: [starts_per_hour]
    steps_up: true
    invariants: [factor >= 1]

defaults:
  service_factor: >-
    lookup(gainer_service_factors, factor,
    first(lookup(gainer_applications, load_class, application), 'medium'), driver)

values:
  start_factor:
    label: Start factor S2
    unit: "-"
    is: lookup(gainer_start_factors, factor, starts_per_hour)
  least_torque: {label: Torque with the service factor, unit: Nm, is: nominal_torque * service_factor}
  required_torque:
    label: Required rated torque
    unit: Nm
    is: nominal_torque * service_factor * start_factor
  required_peak_torque:
    label: Required maximum torque
    unit: Nm
    is: largest(peak_torque, load_peak_torque)

rules:
  - id: $id
    each:
      - {id: peak-torque, side: driving, peak: peak_torque, if: "true"}
      - {id: load-peak-torque, side: driven, peak: load_peak_torque, if: known(load_peak_torque)}
    topic: peak_torque
    when: $if
    require: $peak <= tkmax
    utilisation: true
    message: Size {size} takes peaks of {tkmax}, but the $side side reaches {$peak}.
    source: GAINER selection method
  - id: starts
    topic: starts
    severity: on_request
    require: starts_per_hour <= 50
    message: GAINER's start factors end at 50 starts an hour, and this drive has {starts_per_hour:bare}. Ask the maker.
    source: GAINER start factor S2
  - id: often-started-motor
    topic: starts
    severity: note
    when: driver == 'electric_motor' and not stated(service_factor)
    require: starts_per_hour <= 10
    message: >-
      GAINER rates an often-started motor like a piston engine, without saying how often.
      The plain motor's factor of {service_factor} was used, with the start factor.
    source: GAINER service factor S1
  - id: application-unlisted
    topic: torque
    severity: note
    when: stated(application) and not stated(service_factor)
    require: known(lookup(gainer_applications, load_class, application))
    message: GAINER does not list this machine, so its medium class ({service_factor}) was used. Give service_factor to replace it.
    source: GAINER service factor S1
  - id: heavy-shocks
    topic: torque
    severity: warning
    when: shock == 'heavy' and not stated(service_factor)
    require: >-
      first(lookup(gainer_applications, load_class, application), 'medium') in ('heavy', 'extra_heavy')
      or not stated(shock) and known(lookup(gainer_applications, load_class, application))
    message: The shocks are heavy, but the service factor of {service_factor} does not follow from them. Check it, or give service_factor.
    source: GAINER service factor S1
