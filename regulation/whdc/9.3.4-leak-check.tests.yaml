title: Tests of 9.3.4-leak-check.yaml
tests:
  leak_pressure_rise:
    physics:
      - that: dp_leak_max * V_leak_system == p_leak * q_vs * 0.5 / 100
        because: by the gas law, this rise is a leak of 0.5 % of the flow
    examples:
      - given: {p_leak: 80, V_leak_system: 2, q_vs: 10}
        result: 2
        source: regression value

  leak_by_pressure:
    examples:
      - given: {dp_leak: [2, 2.1, 1], dp_leak_max: 2, p_leak: [80, 80, 81]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  leak_by_span_gas:
    examples:
      - given: {c_leak_read: [792.1, 792], c_leak_span: 800}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  leak_by_flow:
    examples:
      - given: {q_leak_flow: [0.05, 0.051], q_vs: 10}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  leak_check_time:
    examples:
      - given: {t_leak_check: [8, 8.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.5.2
