title: Tests of annex-8-character-e-readings.yaml
tests:
  emission_rate_with_sign:
    examples:
      - of: q_NOx_i
        given: {cycle: PEMS, character: E, negative_emissions: kept, u_NOx: 0.001586, c_NOxw: [500, -50], q_mew: 0.2}
        result: [0.1586, -0.01586]
        source: regression value

  cold_factor_at_any_time:
    examples:
      - of: CF_NOx_cold
        given: {cycle: PEMS, character: E, cold_windows: whenever_cold, CF_NOx_i: [5, 2, 6, 4], valid: [0, 1, 1, 1], i_1: [1, 2, 3, 4], T_coolant: [310, 330, 343, 342]}
        result: 4
        source: regression value

  cold_or_warm_urban_windows_left:
    examples:
      - given: {cycle: PEMS, character: E, urban_rule_windows: all, valid: 1, urban_only: [1, 1, 1, 0], i_1: [1, 2, 3, 4], t: [0, 1, 2, 3], t_warm: 1, CF_NOx_i: [3, 2, 1, 1], CF_NOx_warm: 1.2}
        result: 2
        source: regression value
