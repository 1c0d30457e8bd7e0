title: Proportional sampling of particulates

sets:
  fit: {add: {sample: {unit: kg/s, of: of sample flow on exhaust flow}}}

symbols:
  q_mp: {meaning: raw exhaust flow into the partial-flow system, unit: kg/s, plausible: [-0.001, 0.01]}
  x_sample: {meaning: exhaust flow in the regression of proportionality, unit: kg/s, shape: series}
  y_sample: {meaning: sample flow in the regression of proportionality, unit: kg/s, shape: series}
  q_mp_max: {meaning: greatest sample flow of a run, unit: kg/s}
  q_probe: {meaning: flow through the particulate probe of a full-flow system, unit: kg/s}
  q_probe_set: {meaning: set flow through the particulate probe, unit: kg/s}
  r_probe: {meaning: flow in the main tunnel over flow through the particulate probe, shape: series}
  r_probe_set: {meaning: set ratio of tunnel flow to particulate sample flow}
  Q_filter: {meaning: "volume flow of the sample, at the filter's upstream pressure and face temperature", unit: m^3/s, typical: 0.00108}
  A_filter: {meaning: exposed area of the filter, unit: m^2, plausible: [0.0005, 0.01], typical: 0.001134}
  v_face: {meaning: face velocity at the filter, unit: m/s, measured: true, plausible: [0, 3]}
  v_face_outside: {meaning: share of the recorded face velocities that are out of range, unit: "%"}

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

  - id: sample_flow_steady
    title: The particulate sample flow stays within 2.5 % of its set value
    if_given: [q_probe, q_probe_set, m_ed, m_ed_i, V_0, K_v, Q_SSV, C_d]
    require: 0.975 * q_probe_set <= q_probe <= 1.025 * q_probe_set
    per: run
    seen_in: r49/07/s4
    examples:
      - given: {q_probe_set: 0.001, q_probe: [0.000974, 0.000975, 0.001025, 0.001026]}
        result: [0, 1, 1, 0]
        source: the bound of para. 7.6.7

  - id: sample_ratio_steady
    title: After 10 s, tunnel flow over sample flow stays within 2.5 % of its set value
    if_given: [r_probe, r_probe_set]
    require: max(select(abs(r_probe / r_probe_set - 1), t - first(t) >= 10[s])) <= 0.025
    per: run
    seen_in: r49/07/s4
    examples:
      - given: {r_probe_set: 1000, t: [1, 10, 11, 12], r_probe: [0, 500, 976, 1024]}
        result: 1
        source: the bound of para. 7.6.7
      - given: {r_probe_set: 1000, t: [1, 10, 11, 12], r_probe: [1000, 1000, 974, 1000]}
        result: 0
        source: the bound of para. 7.6.7

  - id: face_velocity
    title: Face velocity at the filter
    defines: v_face
    expr: Q_filter / A_filter
    evidence: derived
    physics:
      - that: v_face * A_filter == Q_filter
        because: a volume flow is a velocity through an area
    examples:
      - {given: {Q_filter: 0.00095, A_filter: 0.001}, result: 0.95, source: regression value}

  - id: face_velocity_share
    title: Share of the face velocities that are out of range
    defines: v_face_outside
    expr: mean(not if(m_p > 0.4[mg], 0.5[m/s], 0.9[m/s]) <= v_face <= 1[m/s]) * 100
    evidence: derived
    physics:
      - that: v_face_outside == 50
        given: {m_p: 0.4, v_face: [0.899, 0.9, 1, 1.001]}
        because: the range is 0.90 to 1.00 m/s
      - that: v_face_outside == 50
        given: {m_p: 0.401, v_face: [0.499, 0.5, 1, 1.001]}
        because: above 400 ug it starts at 0.50 m/s
    examples:
      - {given: {m_p: 0.1, v_face: [0.95, 0.95, 0.95, 0.8]}, result: 25, source: regression value}

  - id: filter_face_velocity
    title: Under 5 % of the face velocities are outside 0.90 to 1.00 m/s
    require: v_face_outside < 5
    per: run
    note: With over 400 ug on the filter, the range starts at 0.50 m/s.
    seen_in: r49/07/s4
    examples:
      - {given: {v_face_outside: [4.9, 5]}, result: [1, 0], source: the bound of para. 9.4.4.3}
