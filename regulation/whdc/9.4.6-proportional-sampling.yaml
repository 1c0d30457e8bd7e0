title: Proportional sampling of particulates

sets:
  fit: {add: {sample: {unit: kg/s, of: of sample flow on exhaust flow}}}

symbols:
  q_mp: {meaning: raw exhaust flow into the partial-flow system, unit: kg/s, plausible: [-0.001, 0.01]}
  x_sample: {meaning: exhaust flow in the regression of proportionality, unit: kg/s, shape: series}
  y_sample: {meaning: sample flow in the regression of proportionality, unit: kg/s, shape: series}
  q_mp_max: {meaning: greatest sample flow of a run, unit: kg/s}

rules:
  - id: sample_flow_difference
    title: Sample flow, as a difference
    defines: q_mp
    method: difference
    expr: q_mdew - q_mdw
    seen_in: r49/07/s4
    physics:
      - that: q_mp * r_d == q_mdew
        because: the sample, diluted, is what leaves the tunnel
    examples:
      - {given: {q_mdew: 0.002, q_mdw: 0.0015}, result: 0.0005, source: regression value}

  - id: sample_flow_tracer
    title: Sample flow, from a dilution ratio found by tracer gas
    defines: q_mp
    method: tracer
    expr: q_mdew / r_d
    seen_in: r49/07/s4
    physics:
      - that: q_mp + q_mdw == q_mdew
        because: mass is conserved
    examples:
      - {given: {q_mdew: 0.002, r_d: 4}, result: 0.0005, source: regression value}

  - id: dilution_ratio_from_sample
    title: Dilution ratio, where the sample flow is measured itself
    defines: r_d
    method: sample flow
    if_given: q_mp
    expr: q_mdew / q_mp
    fallback:
      where: q_mp <= 0[kg/s]
      value: 1
      message: no exhaust is sampled, as when the engine is off, and the ratio is taken as 1
    evidence: derived
    physics:
      - {that: r_d == 4, given: {q_mdew: 0.002, q_mp: 0.0005}, because: the sample is a quarter of the tunnel's flow}
    examples:
      - {given: {q_mdew: 0.0012, q_mp: 0.0002}, result: 6, source: regression value}

  - id: proportionality_points
    title: The points of the regression of proportionality
    # Only recorded flows make a series. A mean dilution ratio shows nothing of proportionality.
    if_given: [q_mp, q_mdw]
    columns: [x_sample, y_sample]
    rows:
      any: [q_mew, q_mp]
    note: The exhaust flow is aligned by its transformation time, which is its channel's `delay`.
    evidence: derived
    examples:
      - {of: y_sample, given: {q_mp: [0.0002, 0.0004]}, result: [0.0002, 0.0004], source: regression value}

  - id: greatest_sample_flow
    title: Greatest sample flow
    defines: q_mp_max
    expr: max(y_sample)
    evidence: derived
    physics:
      - {that: q_mp_max == 0.0004, given: {y_sample: [0.0002, 0.0004, 0.0001]}, because: no sample is greater}
    examples:
      - {given: {y_sample: [0.0002, 0.0003]}, result: 0.0003, source: regression value}

  - id: proportionality
    title: The sample flow is proportional to the exhaust flow
    if_given: [q_mp, q_mdew, q_mdw, r_d, r_s, m_se, m_edf, r2_sample, SEE_sample, a_0_sample]
    require: >-
      r2_sample >= 0.95 and SEE_sample <= 0.05 * q_mp_max
      and abs(a_0_sample) <= 0.02 * q_mp_max
    per: run
    seen_in: r49/07/s4
    examples:
      - given: {q_mp_max: 0.001, r2_sample: 0.95, SEE_sample: 0.00005, a_0_sample: -0.00002}
        result: 1
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 0.949, SEE_sample: 0, a_0_sample: 0}
        result: 0
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 1, SEE_sample: 0.000051, a_0_sample: 0}
        result: 0
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 1, SEE_sample: 0, a_0_sample: -0.000021}
        result: 0
        source: the bound of para. 9.4.6.1

  - id: proportionality_rate
    title: Proportionality is shown on data at 5 Hz or more
    advisory: true
    require: f >= 5[Hz] - 0.005[Hz] and count(y_sample) > 2
    per: run
    seen_in: r49/07/s4
    examples:
      - {given: {f: 5, y_sample: [1, 2, 3]}, result: 1, source: the bound of para. 9.4.6.1}
      - {given: {f: 4, y_sample: [1, 2, 3]}, result: 0, source: the bound of para. 9.4.6.1}
