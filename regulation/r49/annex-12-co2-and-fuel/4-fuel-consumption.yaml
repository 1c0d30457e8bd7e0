title: CO2 emissions and fuel consumption
annex: Annex 12

symbols:
  q_mf_i: {meaning: fuel flow in each sample, unit: kg/s, shape: series}
  m_fuel: {meaning: fuel used in a run, unit: g, measured: true}
  "m_fuel_{start}": {meaning: "fuel used in the {start} run", unit: g}
  e_fuel: {meaning: specific fuel consumption, unit: g/kWh, plausible: [50, 600]}

rules:
  #: R49 Annex 12, 3
  - id: co2_provision
    title: CO2 is calculated like any other gas
    at: {paragraph: 3*}
    text: >-
      The mass of CO2 follows from the raw or the diluted exhaust by the equations of Annex 4, and is
      reported for each kWh, without a limit. That a WHTC's runs are weighted as there is model-recalled.
    refers_to: [raw_mass_tabulated, diluted_mass, diluted_mass_compensated, specific_emission, weighted_emission]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 12, 4.2
  - id: recorded_fuel_flow
    title: The fuel flow is recorded through the cycle
    at: {paragraph: 4.2*}
    nature: internal
    defines: q_mf_i
    expr: q_mf
    evidence: derived

  #: R49 Annex 12, 4.3
  - id: fuel_mass
    title: Mass of fuel
    at: {paragraph: 4.3*}
    defines: m_fuel
    method: one fuel
    expr: sum(q_mf_i * 1 / f) * 1000[g/kg]
    evidence: derived

  #: R49 Annex 12, 4.4.2
  - id: fuel_consumption
    title: Specific fuel consumption of one run
    at: {paragraph: 4.4.2*}
    defines: e_fuel
    method: one run
    expr: m_fuel / W_act
    evidence: derived

  #: R49 Annex 12, 4.4.1
  - id: weighted_fuel_consumption
    title: Specific fuel consumption of the cold and hot WHTC
    at: {paragraph: 4.4.1*}
    defines: e_fuel
    method: cold and hot
    expr: ((0.14 * m_fuel_cold) + (0.86 * m_fuel_hot)) / ((0.14 * W_act_cold) + (0.86 * W_act_hot))
    evidence: recalled

  #: regcalc's own step, for R49 Annex 12, 4.4.1
  - id: run_fuel
    title: Fuel of the cold or the hot run
    at: {paragraph: 4.4.1*}
    nature: internal
    defines: m_fuel_{start}
    from: {all: "run {start}"}
    expr: m_fuel
    evidence: derived
