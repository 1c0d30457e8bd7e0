title: A toy regulation of water tanks
line: {id: tank/01, name: Tanks 01, approval: 7T01, register_until: 2022-01-01}
printed_in: tank/01

sets:
  salt: [lime, iron]

symbols:
  shape: {meaning: shape of the tank, options: [round, square], typical: round}
  t: {meaning: time, unit: s, shape: time, typical: [0, 1, 2]}
  d: {meaning: width of the tank, unit: m, plausible: [0.1, 50], typical: 2}
  h: {meaning: depth of the water, unit: m, measured: true, plausible: [0.01, 50], typical: 3}
  A: {meaning: floor area, unit: m^2, plausible: [0.01, 2500]}
  V: {meaning: volume, unit: m^3, measured: true}
  m: {meaning: mass of the water, unit: kg, measured: true}
  rho: {meaning: density of water, unit: kg/m^3}
  T: {meaning: water temperature, unit: K, sampled: true, plausible: [270, 380], typical: 290}
  q: {meaning: water flow, unit: kg/s, sampled: true, plausible: [-1, 100], typical: 2}
  "c_{salt}": {meaning: "{salt} in the water", unit: ppm, sampled: true, typical: 40}
  "m_{salt}": {meaning: "{salt} carried", unit: mg}
  v: {meaning: speed of the outflow, unit: m/s}
  lambda: {meaning: friction factor}
  w: {meaning: a helper of the friction factor}
  L_m: {meaning: greatest mass, unit: kg}

numbering:
  round_area: {paragraph: "2.1", eq: "1"}
  volume: {paragraph: "2.2", eq: "3"}
  outflow: {paragraph: "8.10", eq: "4"}
  greatest_mass: {paragraph: "5", table: "1"}

procedures:
  - results: [m]
    run_results: ["m_{salt}"]

not_encoded:
  Buckets: {names: [bucket], reason: They have their own regulation.}

rules:
  - id: round_area
    title: Area of a round tank
    defines: A
    when: {shape: round}
    expr: pi * d^2 / 4
    evidence: printed
    examples:
      - {given: {d: 2}, result: 3.14159265, source: geometry}
  - {id: square_area, defines: A, when: {shape: square}, expr: d^2, evidence: printed}
  - {id: volume, defines: V, method: gauged, expr: A * h, evidence: printed}
  - {id: weighed_volume, defines: V, method: weighed, expr: m / rho, evidence: recalled}
  - {id: depth, defines: h, expr: V / A, inverts: volume, evidence: derived}
  - {id: density, defines: rho, value: 1000, evidence: printed}
  - {id: mass, defines: m, expr: rho * V, evidence: printed}
  - {id: outflow, defines: v, expr: "sqrt(9.81[m/s^2] * h)", evidence: printed}
  - {id: carried, defines: "m_{salt}", expr: "integral(c_{salt} * q, t)", evidence: printed}
  - {id: friction, defines: lambda, expr: 1 + 1 / w, start: 1, evidence: derived}
  - {id: friction_helper, defines: w, expr: lambda, evidence: derived}
  - id: greatest_mass
    by: shape
    columns: [L_m]
    rows: {round: [9000], square: [8000]}
    evidence: printed
  - {id: limit_m, require: m <= L_m, limit: L_m, unrounded: m, evidence: printed}
  - {id: cool, require: T < 300, per: run, evidence: printed}
