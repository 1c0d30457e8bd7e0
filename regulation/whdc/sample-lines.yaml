title: Leaks, probes and bags

symbols:
  q_leak_flow: {meaning: "leak check: flow with the probe plugged", unit: l/min}
  q_vs: {meaning: "leak check: flow of the system in use", unit: l/min, typical: 10}
  V_leak_system: {printed_as: V_s, meaning: "leak check: volume of the system", unit: l, typical: 2}
  p_leak: {meaning: "leak check: absolute pressure of the evacuated system", unit: kPa, typical: 80}
  dp_leak: {meaning: "leak check: rise of the pressure", unit: kPa/min}
  dp_leak_max: {meaning: "leak check: greatest rise of the pressure", unit: kPa/min}
  c_leak_span: {meaning: "leak check: span gas let in at the probe", unit: ppm, ratio: carbon}
  c_leak_read: {meaning: "leak check: reading of that span gas", unit: ppm, ratio: carbon}
  t_leak_check: {meaning: time from the leak check to the start of sampling, unit: h}
  l_gas_probe: {meaning: distance from the raw gas probe to the exhaust's outlet, unit: m}
  d_gas_probe_pipe: {meaning: diameter of the exhaust pipe at the raw gas probe, unit: m}
  T_gas_probe: {meaning: temperature of the exhaust at the raw gas probe, unit: K}
  T_HC_bag: {meaning: temperature of a sample bag for HC, unit: K}
  t_sample_bag: {meaning: time from the end of the last run to the analysis of the sample bags, unit: min}
  t_background_bag: {meaning: time from the end of the last run to the analysis of the background, unit: min}

rules:
  - id: leak_pressure_rise
    title: Greatest rise of the pressure in a leak check
    defines: dp_leak_max
    expr: p_leak / V_leak_system * 0.005 * q_vs
    note: The text does not say which pressure this is. It is taken as that of the evacuated system.
    seen_in: r49/07/s4
    physics:
      - that: dp_leak_max * V_leak_system == p_leak * q_vs * 0.5 / 100
        because: by the gas law, this rise is a leak of 0.5 % of the flow
    examples:
      - given: {p_leak: 80, V_leak_system: 2, q_vs: 10}
        result: 2
        source: regression value

  - id: leak_by_pressure
    title: The evacuated system holds its pressure
    if_given: [dp_leak, p_leak, V_leak_system]
    require: dp_leak <= dp_leak_max and p_leak <= 80
    seen_in: r49/07/s4
    examples:
      - given: {dp_leak: [2, 2.1, 1], dp_leak_max: 2, p_leak: [80, 80, 81]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  - id: leak_by_span_gas
    title: Span gas from the probe reads over 99 %
    if_given: [c_leak_span, c_leak_read]
    require: c_leak_read > 0.99 * c_leak_span
    seen_in: r49/07/s4
    examples:
      - given: {c_leak_read: [792.1, 792], c_leak_span: 800}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  - id: leak_by_flow
    title: The system leaks at most 0.5 % of its flow
    if_given: q_leak_flow
    require: q_leak_flow <= 0.005 * q_vs
    seen_in: r49/07/s4
    examples:
      - given: {q_leak_flow: [0.05, 0.051], q_vs: 10}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.4

  - id: leak_check_time
    title: The leak check is made within 8 hours before sampling
    require: 0 <= t_leak_check <= 8
    seen_in: r49/07/s4
    examples:
      - given: {t_leak_check: [8, 8.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.5.2

  - id: gas_probe_place
    title: The raw gas probe is 0.5 m and three diameters before the outlet
    if_given: [l_gas_probe, d_gas_probe_pipe]
    require: l_gas_probe >= 0.5 and l_gas_probe >= 3 * d_gas_probe_pipe
    seen_in: r49/07/s4
    examples:
      - given: {l_gas_probe: [0.5, 0.49, 0.6, 0.59], d_gas_probe_pipe: [0.1, 0.1, 0.2, 0.2]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.10

  - id: gas_probe_temperature
    title: The exhaust at the raw gas probe is at 343 K or more
    if_given: T_gas_probe
    require: T_gas_probe >= 343
    seen_in: r49/07/s4
    examples:
      - given: {T_gas_probe: [343, 342.9]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.10

  - id: hc_bag_temperature
    title: A sample bag for HC is at 453 to 475 K
    if_given: T_HC_bag
    require: 453 <= T_HC_bag <= 475
    seen_in: r49/07/s4
    examples:
      - given: {T_HC_bag: [452.9, 453, 475, 475.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.11

  - id: sample_bag_time
    title: The sample bags are analysed within 30 minutes
    if_given: [t_sample_bag, c_COe, c_COed]
    require: t_sample_bag <= 30
    seen_in: r49/07/s4
    examples:
      - given: {t_sample_bag: [30, 30.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.5

  - id: background_bag_time
    title: The background is analysed within 60 minutes
    if_given: [t_background_bag, c_COb, c_CObd]
    require: t_background_bag <= 60
    seen_in: r49/07/s4
    examples:
      - given: {t_background_bag: [60, 60.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.5
