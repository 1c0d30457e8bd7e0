title: Tests of annex-8-market-fuel-factor.yaml
tests:
  market_fuel_emission:
    physics:
      - {that: e_NOx_i * 30 == 12 * 1.1, given: {m_NOx_i: 12, W_window: 30, k_power: 1.1}, because: the factor multiplies the emission}
    examples:
      - {of: e_NOx_i, given: {m_NOx_i: 12, W_window: 30, k_power: 1.05}, result: 0.42, source: regression value}
