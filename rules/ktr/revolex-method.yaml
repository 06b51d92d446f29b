# KTR's selection method for REVOLEX, and the duties that it refers to its engineers.
format: 1
include: [shared/rated-torque, ktr/temperature, ktr/referrals]

tables:
  revolex_applications:
    # stricter_factor: the factors of the first group may be printed one row out.
    source: REVOLEX service factors SB by industry and machine
    key: [application]
    invariants:
      - 1 <= factor <= 2
      - factor < stricter_factor
      - known(lookup(applications, shock, application))

defaults:
  service_factor: first(lookup(revolex_applications, factor, application), 1.75)

values:
  least_torque: {label: Torque with the service factor, unit: Nm, is: nominal_torque * service_factor}
  required_torque:
    label: Required rated torque
    unit: Nm
    is: nominal_torque * service_factor * temperature_factor
  required_peak_torque:
    label: Required maximum torque
    unit: Nm
    is: largest(peak_torque, load_peak_torque)

rules:
  - id: peak-torque
    topic: peak_torque
    require: required_peak_torque <= tkmax
    utilisation: true
    message: Size {size} takes peaks of {tkmax}, but this drive reaches {required_peak_torque}.
    source: REVOLEX selection, short shocks
  - id: application-unlisted
    topic: torque
    severity: note
    when: stated(application) and not stated(service_factor)
    require: known(lookup(revolex_applications, factor, application))
    message: KTR lists no REVOLEX factor for this machine, so {service_factor} was used. Give service_factor to replace it.
    source: REVOLEX service factors
  - id: heavy-shocks
    topic: torque
    severity: warning
    when: shock == 'heavy' and not stated(service_factor)
    require: service_factor >= 2 or not stated(shock) and known(lookup(revolex_applications, factor, application))
    message: The shocks are heavy, but the service factor of {service_factor} does not follow from them. Check it, or give service_factor.
    source: REVOLEX service factors
  - id: factor-disputed
    topic: torque
    severity: on_request
    when: >-
      known(lookup(revolex_applications, stricter_factor, application)) and not stated(service_factor)
      and known(required_torque) and required_torque <= tkn
    require: required_torque / service_factor * lookup(revolex_applications, stricter_factor, application) <= tkn
    message: The factor of {service_factor} for this machine may be misprinted, and size {size} is too small for the stricter reading. Ask the maker.
    source: REVOLEX service factors, construction machines
  - id: sleeve-too-hot
    topic: temperature
    require: ambient <= temperature_max
    at: elastomer
    message: "{ambient} is over the {temperature_max} that {elastomer} sleeves stand."
    source: REVOLEX sleeve materials
  - id: sleeve-too-cold
    topic: temperature
    require: ambient_min >= temperature_min
    at: elastomer
    message: "{ambient_min} is under the {temperature_min} that {elastomer} sleeves stand."
    source: REVOLEX sleeve materials
  - id: no-cold-factor
    topic: temperature
    severity: on_request
    when: ambient_min >= temperature_min
    require: ambient_min >= -30
    message: "{elastomer} sleeves stand {ambient_min}, but the temperature factors end at -30 °C. Ask the maker."
    source: REVOLEX temperature factors
  - id: starts
    topic: starts
    severity: on_request
    require: starts_per_hour <= 10
    message: KTR's method covers 10 starts an hour, not {starts_per_hour:bare}. Ask the maker.
    source: REVOLEX selection, referrals to the maker
  - id: generator-vibration
    topic: vibration
    severity: warning
    when: stated(application) and application == 'generator' and not periodic_torque
    message: KTR wants a torsional vibration analysis for generator drives.
    source: REVOLEX selection, drives with periodic torque
