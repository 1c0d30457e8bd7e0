title: Specific emissions

sets:
  start: [cold, hot]
  rounded_to_places: {from: species, remove: [CO2, O2, NMC, PN]}

symbols:
  "m_{pollutant}_{start}": {meaning: "{pollutant} emitted in the {start} run", unit: "{pollutant.mass}"}
  "W_act_{start}": {meaning: "actual work of the {start} run", unit: kWh}
  e_NH3: {meaning: mean NH3 concentration over the test, unit: ppm, ratio: amount}
  "e_{limited}_reg": {meaning: "{limited} result with its regeneration factor", unit: "{limited.specific}"}

rules:
  #: R49 Annex 4, 8.6.3, eq. 69 | GTR 4, 8.6.3
  - id: specific_emission
    title: Specific emission of one run
    defines: e_{gas}
    for: {gas: pollutant}
    method: one run
    expr: m_{gas} / W_act
    evidence: inferred
    examples:
      - of: e_NOx
        given: {m_NOx: 197.72, W_act: 40}
        result: 4.94
        source: UN R49, 07 series, Annex 4, para. A.5.3

  #: R49 Annex 4, 8.6.3, eq. 70 | GTR 4, 8.6.3
  - id: weighted_emission
    title: Weighted result of the cold and hot WHTC
    defines: e_{gas}
    for: {gas: pollutant}
    method: cold and hot
    expr: ((0.14 * m_{gas}_cold) + (0.86 * m_{gas}_hot)) / ((0.14 * W_act_cold) + (0.86 * W_act_hot))
    evidence: inferred

  #: regcalc's own step, for R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: run_mass
    title: Mass of the cold or the hot run
    nature: internal
    serves: weighted_emission
    defines: m_{gas}_{start}
    for: {gas: pollutant}
    from: {all: "run {start}"}
    expr: m_{gas}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: run_work
    title: Work of the cold or the hot run
    nature: internal
    serves: weighted_emission
    defines: W_act_{start}
    from: {all: "run {start}"}
    expr: W_act
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: concentration_result
    title: A concentration takes no regeneration factor
    nature: internal
    serves: regeneration_multiplied
    defines: e_NH3_reg
    expr: e_NH3
    evidence: derived
