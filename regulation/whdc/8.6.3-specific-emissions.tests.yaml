title: Tests of 8.6.3-specific-emissions.yaml
tests:
  weighted_emission:
    physics:
      - that: e_NOx == 0.4
        given: {m_NOx_cold: 7.6, W_act_cold: 19, m_NOx_hot: 8, W_act_hot: 20}
        because: two runs with the same result weigh to that result
      - that: e_NOx == (m_NOx_cold + 6 * m_NOx_hot) / (W_act_cold + 6 * W_act_hot)
        given: {m_NOx_cold: 20, W_act_cold: 15, m_NOx_hot: 6, W_act_hot: 20}
        within: 1 %
        because: the weights are those of one cold start in about seven
    examples:
      - of: e_NOx
        given: {m_NOx_cold: 20, m_NOx_hot: 6, W_act_cold: 19.5, W_act_hot: 20}
        result: 0.399397893
        source: regression value

  run_mass:
    examples:
      - of: m_NOx_cold
        given: {m_NOx: 20}
        result: 20
        source: regression value

  run_work:
    examples:
      - of: W_act_hot
        given: {W_act: 19}
        result: 19
        source: regression value

  concentration_result:
    examples:
      - given: {e_NH3: 4}
        result: 4
        source: regression value
