format: 1
title: What the synthetic kiln texts share
printed_in: kiln/01

sets:
  dust:
    ash: {unit: ppm, high: 900}
    soot: {unit: "%", high: 5}
  stage: [early, late]
  face: {_: {of: the wall}, door: {of: the door}}
  limited: [ash]

symbols:
  firing: {meaning: kind of firing, options: [double, single], typical: double}
  ware: {meaning: what is fired, options: [brick, tile, china], typical: brick}
  grade:
    meaning: grade of the ware
    options: [coarse, fine]
    follows: {ware: {brick: coarse, tile: coarse, china: fine}}
  lining: {meaning: lining of the kiln, options: [bare, lined]}
  t: {meaning: time, unit: s, shape: time, typical: [0, 1, 2]}
  q: {meaning: flue flow, unit: kg/s, sampled: true, plausible: [0, 50], typical: 2}
  q_cor: {meaning: flue flow with the leak, unit: kg/s}
  q_leak: {meaning: leak, unit: kg/s, typical: 0.1}
  T: {meaning: kiln temperature, unit: K, sampled: true, typical: 900}
  T_mean: {meaning: mean temperature, unit: K, printed_as: theta_mean}
  T_set: {meaning: set temperature, unit: K}
  t_hold: {meaning: time at each step, unit: s}
  dose: {meaning: heat dose of the programme, unit: K s}
  "c_{dust}": {meaning: "{dust} in the flue", unit: "{dust.unit}", sampled: true, plausible: [0, "{dust.high}"], typical: 2}
  "c_{dust}_cor": {meaning: "{dust} less the zero reading", unit: "{dust.unit}"}
  "z_{dust}": {meaning: "zero reading of {dust}", unit: "{dust.unit}", typical: 0.1}
  "m_{dust}": {meaning: "{dust} of a run", unit: g}
  "m_{dust}_raw": {meaning: "{dust} as read", unit: g}
  "m_{dust}_{stage}": {meaning: "{dust} of the {stage} run", unit: g, typical: 1}
  m_ref: {meaning: ash of the reference run, unit: g}
  "e_{dust}": {meaning: "{dust} result", unit: g}
  "e_{dust}_rounded": {meaning: "rounded {dust} result", unit: g, for: {dust: limited}}
  L_ash: {meaning: limit of ash, unit: g}
  L_places: {meaning: places of that limit}
  "d_{face}": {meaning: "width of {face.of}", unit: m, typical: 2}
  "A_{face}": {meaning: "area of {face.of}", unit: m^2, measured: true}
  h: {meaning: height, unit: m, measured: true, typical: 3}
  V: {meaning: volume, unit: m^3, measured: true, methods_agree: 1 %}
  m_air: {meaning: air in the kiln, unit: kg, typical: 14.4}
  rho: {meaning: density of air, unit: kg/m^3, shape: single}
  k_lining: {meaning: lining factor, when: {lining: lined}, typical: 0.8}
  k_loss: {meaning: loss factor}
  k_age: {meaning: ageing factor}
  age: {meaning: age of the kiln, unit: h, typical: 100}
  swirl: {meaning: swirl of the flue}
  twist: {meaning: twist of the flue}
  damper: {meaning: damper position, unit: "%", shape: series, marks: {s: -40}, typical: [10, 20]}
  damper_sum: {meaning: sum of the damper positions, unit: "%"}
  x: {meaning: reference values, unit: any, shape: series, typical: [1, 2, 3]}
  y: {meaning: readings, unit: any, shape: series, typical: [1, 2, 3]}
  a_0: {meaning: offset of the readings, unit: any}
  a_1: {meaning: gain of the readings}

procedures:
  - when: {firing: double}
    runs: [early, late]
    use: weighted
    results: ["e_{dust}", e_ash_rounded, m_ref]
    run_results: ["m_{dust}", "m_{dust}_raw", T_mean]
  - results: "e_{dust}"
    run_results: T_mean

plots:
  - {title: Heat curve, x: t, y: [T]}
  - {title: Gain line, x: x, y: y, fit: [a_0, a_1]}
  - {title: "Running {dust}", for: {dust: [ash]}, x: t, accumulate: "m_{dust}"}

not_encoded:
  Glazes: {names: [glaze, enamel], reason: Glazes have a text of their own.}

rules:
  - id: zeroing
    title: Zero correction
    defines: c_{dust}_cor
    corrects: c_{dust}
    if_given: z_{dust}
    expr: c_{dust} - z_{dust}
    evidence: printed
  - id: leak
    defines: q_cor
    expr: q + q_leak
    guards:
      - {check: count(q) > 2, message: record three samples, series_only: true}
    evidence: derived
  - id: carried
    title: Dust of a run
    defines: m_{dust}
    expr: sum(c_{dust} * q * 1[s])
    takes: {"c_{dust}": ppm}
    gives: mg
    empirical: true
    guards:
      - {check: q >= 0, message: the flue runs backwards}
      - {check: q < 20, message: the flue is too fast for china, when: {ware: china}}
      - {check: q < 10, message: the flue is fast, warn: true}
    evidence: printed
  - {id: as_read, defines: "m_{dust}_raw", uncorrected: true, expr: "m_{dust}", evidence: derived}
  - {id: of_stage, defines: "m_{dust}_{stage}", run: "{stage}", expr: "m_{dust}", evidence: derived}
  - {id: of_reference, defines: m_ref, run: early, expr: m_ash, evidence: derived}
  - {id: plain, defines: "e_{dust}", method: one run, expr: "m_{dust}", evidence: printed}
  - id: weighted
    defines: e_{dust}
    method: two runs
    expr: 0.25 * m_{dust}_early + 0.75 * m_{dust}_late
    evidence: printed
  - id: rounding
    defines: e_{dust}_rounded
    for: {dust: limited}
    expr: round(e_{dust}, L_places + 1)
    evidence: printed
  - id: limits
    by: [grade, firing]
    columns: ["L_ash [mg]"]
    decimals: {L_ash: L_places}
    rows:
      coarse, double|single: [900]
      fine, double: [450.5]
      fine, single: ["-"]
    evidence: printed
  - id: programme
    columns: [T_set, "t_hold [min]"]
    rows: {dry: [400, 10], burn: [1200, 30], cool: [600, 5]}
    evidence: inferred
  - {id: heat_dose, defines: dose, expr: sum(T_set * t_hold), evidence: recalled}
  - {id: air, columns: [rho], rows: {any: [1.2]}, evidence: printed}
  - {id: mean_heat, defines: T_mean, expr: mean(T), printed_as: T_bar, evidence: derived}
  - {id: area, defines: "A_{face}", expr: "d_{face}^2", evidence: printed}
  - id: gauged_volume
    defines: V
    method: gauged
    expr: A * h
    note: The chimney is left out.
    evidence: printed
    physics:
      - {that: V == 2.002 * A, given: {h: 2}, within: 1 %, because: it is a prism}
    examples:
      - {of: V, given: {A: 4, h: 2}, result: 8.05, within: 0.1, source: geometry}
  - {id: weighed_volume, defines: V, method: weighed, expr: m_air / rho, evidence: printed}
  - {id: height, defines: h, expr: V / A, inverts: gauged_volume, evidence: derived}
  - {id: lined_loss, defines: k_loss, when: {lining: lined}, if_given: [lining, k_lining], expr: k_lining / 2, evidence: printed}
  - id: bare_loss
    defines: k_loss
    when: {lining: bare}
    assumes: The kiln is taken to be bare.
    value: 0.9
    evidence: printed
  - {id: aged, defines: k_age, method: aged, if_given: age, expr: "1 + age / 1000[h]", evidence: printed}
  - {id: as_new, defines: k_age, method: new, value: 1, evidence: printed}
  # The loop has a root on either side of zero, so its start decides the sign.
  - {id: swirling, defines: swirl, expr: 2 * twist / sqrt(1 + twist^2), start: -1, evidence: derived}
  - {id: twisting, defines: twist, expr: swirl, evidence: derived}
  - id: damping
    defines: damper_sum
    expr: sum(damper)
    published: {expr: sum(dampr), defines: damper_total, unit: K, why: The text misspells the damper.}
    evidence: printed
  - {id: offset, defines: a_0, expr: mean(y) - a_1 * mean(x), evidence: derived}
  - {id: gain, defines: a_1, expr: (last(y) - first(y)) / (last(x) - first(x)), evidence: derived}
  - {id: ash_limit, require: e_ash_rounded <= L_ash, limit: L_ash, unrounded: e_ash, per: test, evidence: printed}
  - {id: hot_enough, require: "T_mean > 950[K]", per: run, evidence: printed}
  - {id: true_gain, require: 0.95 <= a_1 <= 1.05, per: calibration, evidence: printed}
  - id: gauging
    text: The volume is gauged when the kiln is cold.
    refers_to: ["eq:3"]
    speaks_of: [V]
    evidence: printed
