title: Tests of 4-fuel-consumption.yaml
tests:
  recorded_fuel_flow:
    examples:
      - {given: {q_mf: [0.001, 0.002]}, result: [0.001, 0.002], source: regression value}

  fuel_mass:
    physics:
      - {that: m_fuel == 1000, given: {q_mf_i: [1, 1], f: 2}, because: 1 kg/s for a second is 1 kg}
    examples:
      - {given: {q_mf_i: [0.004, 0.006], f: 2}, result: 5, source: regression value}

  fuel_consumption:
    examples:
      - {given: {m_fuel: 6000, W_act: 30}, result: 200, source: regression value}

  weighted_fuel_consumption:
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

  run_fuel:
    examples:
      - {of: m_fuel_hot, given: {m_fuel: 6000}, result: 6000, source: regression value}
