# What must hold of the figures in vibration.yaml. Two rules are unguarded, so that a duty
# without inertias or excitation lists the check as unchecked.
format: 1

rules:
  - id: $id-resonance
    each:
      - {id: running, at: running, n: speed, critical: critical_speed, order: excitation_order, if: "true"}
      - id: idle
        at: idle
        n: idle_speed
        critical: critical_speed
        order: excitation_order
        if: known(critical_speed) and (known(idle_speed) or known(cylinders) or driver == 'piston_engine')
      - id: second-running
        at: running
        n: speed
        critical: second_critical_speed
        order: second_order
        if: known(second_critical_speed)
      - id: second-idle
        at: idle
        n: idle_speed
        critical: second_critical_speed
        order: second_order
        if: known(second_critical_speed) and known(idle_speed)
    topic: vibration
    when: $if
    require: not 0.7 < $n / $critical < 1.4
    actual: $n
    limit: $critical
    message: >-
      The $at speed of {$n} is within 0.7 to 1.4 times the critical speed of {$critical} for order {$order}.
      Change the stiffness or an inertia.
    no_figure: The catalogue prints no torsional stiffness for this version. Ask the maker.
    source: Two-mass check, distance from resonance
  # The band can also be read as critical speed over speed, which ends it at 1 / 0.7.
  - id: resonance-margin
    topic: vibration
    severity: on_request
    when: known(critical_speed) and known(speed)
    require: >-
      not (1.4 <= speed / critical_speed < 1 / 0.7
      or 1.4 <= first(idle_speed / critical_speed, 0) < 1 / 0.7
      or 1.4 <= first(speed / second_critical_speed, 0) < 1 / 0.7
      or 1.4 <= first(idle_speed / second_critical_speed, 0) < 1 / 0.7)
    message: The drive runs or idles at only 1.4 to 1.43 times a critical speed. Ask the maker for a full analysis.
    source: Two-mass check, distance from resonance
  - id: resonance-in-range
    topic: vibration
    severity: warning
    when: known(critical_speed) and known(idle_speed) and known(speed)
    require: not (idle_speed < critical_speed < speed or idle_speed < first(second_critical_speed, 0) < speed)
    message: A critical speed lies between {idle_speed} and {speed}. Pass through it quickly and never dwell there.
    source: Two-mass check, passing through resonance
  - id: resonance-torque
    topic: vibration
    when: >-
      known(main_excitation) and known(speed) and known(critical_speed)
      and smallest(critical_speed, second_critical_speed) < speed
    require: required_resonance_torque <= tkmax
    utilisation: true
    message: Size {size} takes {tkmax} at most, but passing through resonance needs {required_resonance_torque}.
    no_figure: The catalogue lacks the damping or a factor for the peak through resonance. Ask the maker.
    source: Two-mass check, passing through resonance
  - id: vibratory-torque
    topic: vibration
    require: required_vibratory_torque <= tkw
    utilisation: true
    message: Size {size} takes a vibratory torque of {tkw}, but this drive needs {required_vibratory_torque}.
    no_figure: The catalogue lacks TKW, the damping or a factor for the vibratory torque. Ask the maker.
    source: Two-mass check, steady excitation
  - id: least-vibratory-torque
    topic: vibration
    when: known(least_vibratory_torque) and known(tkw)
    require: least_vibratory_torque <= tkw
    message: Size {size} takes a vibratory torque of {tkw}, but this drive needs at least {least_vibratory_torque}.
    source: Two-mass check, steady excitation
  # Where the check is short of an input that could not complete it anyway.
  - id: vibration-unrated
    topic: vibration
    severity: on_request
    when: >-
      largest(driver_excitation, load_excitation, second_driver_excitation, second_load_excitation, idle_excitation, 0) > 0
      and known(driver_inertia) and known(load_inertia)
      and not (known(main_excitation) and known(critical_speed) and known(speed))
    require: known(damping) and known(tkw)
    message: The catalogue lacks TKW or the damping for {family} {size}, so the excitation cannot be checked. Ask the maker.
    source: Two-mass check, steady excitation
  - id: idle-vibratory-torque
    topic: vibration
    when: known(idle_vibratory_torque)
    require: required_idle_vibratory_torque <= tkw
    utilisation: true
    message: Size {size} takes a vibratory torque of {tkw}, but idling needs {required_idle_vibratory_torque}.
    no_figure: The catalogue lacks TKW or a factor for the vibratory torque at idle. Ask the maker.
    source: Two-mass check, steady excitation
  - id: $id
    each: [{id: heat, pv: heat, at: running}, {id: idle-heat, pv: idle_heat, at: idle}]
    topic: vibration
    when: known($pv) and $pv > 0
    require: $pv <= heat_limit
    utilisation: true
    message: Vibration at $at speed puts {$pv} into the elastomer, but size {size} sheds {heat_limit}.
    no_figure: The catalogue prints no heat limit PKV for this version at this temperature. Ask the maker.
    source: Two-mass check, power loss
  - id: vibration-analysis
    topic: vibration
    severity: warning
    when: periodic_torque or known(cylinders)
    message: A piston machine excites torsional vibration. Have the drive analysed before you order.
    source: The maker's selection method
  - id: vibration-screening
    topic: vibration
    severity: note
    when: known(natural_frequency)
    message: The two-mass check screens this drive. It does not replace a full torsional vibration analysis.
    source: Two-mass check
