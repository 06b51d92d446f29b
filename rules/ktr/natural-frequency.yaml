# For the data sheet's plot only. KTR prints no band or damping, so no rule reads it.
format: 1

values:
  natural_frequency:
    label: Natural frequency fe, with the stiffness at TKN
    unit: Hz
    is: sqrt((1 / driver_inertia + 1 / load_inertia) * stiffness) / (2 * pi)

examples:
  - name: The maker's pump, 1.06 and 2.3 kg·m² on 122900 Nm/rad
    code: POLY-NORM 75 AR Ø75 Ø60
    duty: {driver_inertia: 1.06, load_inertia: 2.3}
    values: {natural_frequency: 65.5}
