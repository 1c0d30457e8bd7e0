title: Tests of 8.3-buoyancy.yaml
tests:
  buoyancy:
    physics:
      - that: m_f - m_f / rho_f * rho_a == m_uncor - m_uncor / rho_w * rho_a
        because: filter and weight balance, each less the air that it displaces
    examples:
      - given: {m_uncor: 90, rho_a: 1.164, rho_f: 2300}
        result: 90.0324693
        within: 0.00001
        source: regression value

  weight_density:
    examples:
      - result: 8000
        source: the conventional density of weights

  filter_density:
    examples:
      - given: {filter: membrane}
        result: 2144
        source: UN R49, 07 series, Annex 4, para. 8.3

  weighing_air_density:
    physics:
      - that: rho_a * 8.31446 * T_a == (p_b - 1.186581) * M_a + 1.186581 * 18.01528
        within: 0.005 %
        because: an ideal gas, of air with a dew point of 9.5 degC
    examples:
      - given: {p_b: 99, T_a: 295}
        result: 1.16390432
        source: regression value

  particulate_sample:
    physics:
      - {that: m_p == 0, because: a filter that weighs the same has collected nothing}
