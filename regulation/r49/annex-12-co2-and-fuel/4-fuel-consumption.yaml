title: CO2 emissions and fuel consumption
annex: Annex 12

symbols:
  q_mf_i: {meaning: fuel flow in each sample, unit: kg/s, shape: series}
  m_fuel: {meaning: fuel used in a run, unit: g, measured: true}
  "m_fuel_{start}": {meaning: "fuel used in the {start} run", unit: g}
  e_fuel: {meaning: specific fuel consumption, unit: g/kWh, plausible: [50, 600]}

rules:
  - id: co2_provision
    title: CO2 is calculated like any other gas
    at: {paragraph: 3*}
    text: >-
      The mass of CO2 follows from the raw or the diluted exhaust by the equations of Annex 4, and is
      reported for each kWh, without a limit. That a WHTC's runs are weighted as there is model-recalled.
    refers_to: [raw_mass_tabulated, diluted_mass, diluted_mass_compensated, specific_emission, weighted_emission]
    seen_in: r49/07/s4

  - id: recorded_fuel_flow
    title: The fuel flow is recorded through the cycle
    at: {paragraph: 4.2*}
    defines: q_mf_i
    expr: q_mf
    evidence: derived
    examples:
      - {given: {q_mf: [0.001, 0.002]}, result: [0.001, 0.002], source: regression value}

  - id: fuel_mass
    title: Mass of fuel
    at: {paragraph: 4.3*}
    defines: m_fuel
    method: one fuel
    expr: sum(q_mf_i * 1 / f) * 1000[g/kg]
    evidence: derived
    physics:
      - {that: m_fuel == 1000, given: {q_mf_i: [1, 1], f: 2}, because: 1 kg/s for a second is 1 kg}
    examples:
      - {given: {q_mf_i: [0.004, 0.006], f: 2}, result: 5, source: regression value}

  - id: fuel_consumption
    title: Specific fuel consumption of one run
    at: {paragraph: 4.4.2*}
    defines: e_fuel
    method: one run
    expr: m_fuel / W_act
    evidence: derived
    examples:
      - {given: {m_fuel: 6000, W_act: 30}, result: 200, source: regression value}

  - id: weighted_fuel_consumption
    title: Specific fuel consumption of the cold and hot WHTC
    at: {paragraph: 4.4.1*}
    defines: e_fuel
    method: cold and hot
    expr: ((0.14 * m_fuel_cold) + (0.86 * m_fuel_hot)) / ((0.14 * W_act_cold) + (0.86 * W_act_hot))
    evidence: recalled
    physics:
      - that: e_fuel == 200
        given: {m_fuel_cold: 5800, W_act_cold: 29, m_fuel_hot: 6000, W_act_hot: 30}
        because: two runs with the same result weigh to that result
      - that: e_fuel == (m_fuel_cold + 6 * m_fuel_hot) / (W_act_cold + 6 * W_act_hot)
        given: {m_fuel_cold: 9000, W_act_cold: 20, m_fuel_hot: 6000, W_act_hot: 30}
        within: 0.5 %
        because: the weights are those of one cold start in about seven
    examples:
      - {given: {m_fuel_cold: 7000, W_act_cold: 30, m_fuel_hot: 6000, W_act_hot: 30}, result: 204.6667, source: regression value}

  - id: run_fuel
    title: Fuel of the cold or the hot run
    at: {paragraph: 4.4.1*}
    defines: m_fuel_{start}
    from: {all: "run {start}"}
    expr: m_fuel
    evidence: derived
    examples:
      - {of: m_fuel_hot, given: {m_fuel: 6000}, result: 6000, source: regression value}
