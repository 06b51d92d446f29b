format: 1
everywhere: true
inputs:
  torque: {label: Torque, unit: Nm, above: 0}
  speed: {label: Speed, unit: rpm, above: 0}
  ambient: {label: Ambient, unit: degC, default: 20}
  shock: {label: Shocks, values: {light: Light, heavy: Heavy}, default: "'light'"}
choices:
  size: {label: Size}
  spider: {label: Spider}
numbers:
  d1: {label: Bore, unit: mm}
rank_by: tkn
