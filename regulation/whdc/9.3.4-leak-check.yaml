title: The leak check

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

rules:
  #: R49 Annex 4, 9.3.4, eq. 71 | GTR 4, 9.3*
  - id: leak_pressure_rise
    title: Greatest rise of the pressure in a leak check
    defines: dp_leak_max
    expr: p_leak / V_leak_system * 0.005 * q_vs
    note: The text does not say which pressure this is. It is taken as that of the evacuated system.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.4 | GTR 4, 9.3*
  - id: leak_by_pressure
    title: The evacuated system holds its pressure
    if_given: [dp_leak, p_leak, V_leak_system]
    require: dp_leak <= dp_leak_max and p_leak <= 80
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.4 | GTR 4, 9.3*
  - id: leak_by_span_gas
    title: In the leak check, span gas that is let in at the probe reads over 99 % of its value
    if_given: [c_leak_span, c_leak_read]
    require: c_leak_read > 0.99 * c_leak_span
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.4 | GTR 4, 9.3*
  - id: leak_by_flow
    title: The system leaks at most 0.5 % of its flow
    if_given: q_leak_flow
    require: q_leak_flow <= 0.005 * q_vs
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.5.2 | GTR 4, 7.5*
  - id: leak_check_time
    title: The leak check is made within 8 hours before sampling
    require: 0 <= t_leak_check <= 8
    seen_in: r49/07/s4
