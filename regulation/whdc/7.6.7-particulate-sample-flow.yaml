title: The particulate sample flow of a full-flow system

symbols:
  q_probe: {meaning: flow through the particulate probe of a full-flow system, unit: kg/s}
  q_probe_set: {meaning: set flow through the particulate probe, unit: kg/s}
  r_probe: {meaning: flow in the main tunnel over flow through the particulate probe, shape: series}
  r_probe_set: {meaning: set ratio of tunnel flow to particulate sample flow}

rules:
  #: R49 Annex 4, 7.6.7 | GTR 4, 7.6*
  - id: sample_flow_steady
    title: The particulate sample flow stays within 2.5 % of its set value
    if_given: [q_probe, q_probe_set, m_ed, m_ed_i, V_0, K_v, Q_SSV, C_d]
    require: 0.975 * q_probe_set <= q_probe <= 1.025 * q_probe_set
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.7 | GTR 4, 7.6*
  - id: sample_ratio_steady
    title: After 10 s, tunnel flow over sample flow stays within 2.5 % of its set value
    if_given: [r_probe, r_probe_set]
    require: max(select(abs(r_probe / r_probe_set - 1), t - first(t) >= 10[s])) <= 0.025
    per: run
    seen_in: r49/07/s4
