title: Tests of 8.4.1-exhaust-flow.yaml
tests:
  dry_air_flow:
    physics:
      - {that: q_mad + q_mad * H_a / 1000 == q_maw, because: wet air is dry air and its water}
    examples:
      - given: {q_maw: 0.155, H_a: 8}
        result: 0.153769841
        source: regression value

  flow_response:
    examples:
      - {given: {t_response_flow: 10}, result: 1, source: regression value}
      - {given: {t_response_flow: 10.1}, result: 0, source: regression value}

  flow_tracer:
    examples:
      - given: {q_vt: 1000, rho_e: 1.2943, c_mix: 110, c_tracer_b: 5}
        result: 0.205444444
        source: regression value

  tracer_distance:
    examples:
      - {given: {l_tracer: 3, d_exhaust: 0.1}, result: 1, source: regression value}
      - {given: {l_tracer: 2.9, d_exhaust: 0.1}, result: 0, source: regression value}

  flow_air_and_lambda:
    physics:
      - {that: q_mew == q_maw + q_mf, within: 0.05 %, because: mass is conserved}
    examples:
      - given: {q_maw: 0.15, AF_st: 14.5, lambda: 2}
        result: 0.155172414
        source: regression value

  stoichiometric_ratio:
    physics:
      - that: AF_st * M_fuel / M_a * 0.20946 + epsilon / 2 == 1 + alpha / 4 + gamma
        given: {alpha: 3, epsilon: 0.5, gamma: 0.04}
        within: 0.25 %
        because: air and fuel bring the oxygen that CO2, water and SO2 take
    examples:
      - given: {alpha: 3, epsilon: 0.5, gamma: 0.04, M_fuel: 24.3}
        result: 8.74567901
        source: regression value

  excess_air:
    physics:
      - that: >-
          100 / c_CO2d == lambda * (1 + alpha / 4 - epsilon / 2 + gamma) / 0.20946
          - alpha / 4 + epsilon / 2 + delta / 2
        given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04, c_CO2d: 13, c_COd: 0, c_HCw: 0}
        within: 0.25 %
        because: the dry moles per carbon atom, after complete combustion
    examples:
      - given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04, c_CO2d: 11, c_COd: 20000, c_HCw: 3000}
        result: 1.05000507
        source: regression value

  flow_carbon_balance:
    examples:
      - given: {q_mf: 0.005, w_BET: 86.5, k_fd: -0.75, k_c: 4, H_a: 8}
        result: 0.150580948
        source: regression value

  carbon_factor:
    physics:
      - that: k_c == 12.011 / 22.263 * (c_CO2d - c_CO2d_a + (c_COd + c_HCw) / 10000)
        given: {c_CO2d: 1, c_COd: 3000, c_HCw: 1000}
        within: 1.5 %
        because: it counts carbon per volume, in whichever gas
    examples:
      - given: {c_CO2d: 7.4, c_CO2d_a: 0.04, c_COd: 3000, c_HCw: 1000}
        result: 223.594408
        source: regression value

  fuel_factor_dry:
    physics:
      - that: k_fd == 22.414 / 100 * (w_DEL / 28.0134 + w_EPS / 31.9988 - w_ALF / (4 * 1.00794))
        given: {w_ALF: 13, w_DEL: 10, w_EPS: 20}
        within: 0.03 %
        because: the dry moles that combustion adds, at 22.414 l each
    examples:
      - given: {w_ALF: 13, w_DEL: 2, w_EPS: 35}
        result: -0.4615568
        source: regression value
