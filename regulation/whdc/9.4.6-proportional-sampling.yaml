title: Proportional sampling of particulates

sets:
  fit: {add: {sample: {unit: kg/s, of: of sample flow on exhaust flow}}}

symbols:
  q_mp: {meaning: raw exhaust flow into the partial-flow system, unit: kg/s, plausible: [-0.001, 0.01]}
  x_sample: {meaning: exhaust flow in the regression of proportionality, unit: kg/s, shape: series}
  y_sample: {meaning: sample flow in the regression of proportionality, unit: kg/s, shape: series}
  q_mp_max: {meaning: greatest sample flow of a run, unit: kg/s}

rules:
  #: R49 Annex 4, 9.4.6.2, eq. 83 | GTR 4, 9.4*
  - id: sample_flow_difference
    title: Sample flow, as a difference
    defines: q_mp
    method: difference
    expr: q_mdew - q_mdw
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.3, eq. 84 | GTR 4, 9.4*
  - id: sample_flow_tracer
    title: Sample flow, from a dilution ratio found by tracer gas
    defines: q_mp
    method: tracer
    expr: q_mdew / r_d
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 8.4.3.2.2 | GTR 4, 8.4.3*
  - id: dilution_ratio_from_sample
    title: Dilution ratio, where the sample flow is measured itself
    nature: internal
    serves: dilution_ratio
    defines: r_d
    method: sample flow
    if_given: q_mp
    expr: q_mdew / q_mp
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: proportionality_points
    title: The points of the regression of proportionality
    nature: internal
    # Only recorded flows make a series. A mean dilution ratio shows nothing of proportionality.
    if_given: [q_mp, q_mdw]
    columns: [x_sample, y_sample]
    rows:
      any: [q_mew, q_mp]
    note: The exhaust flow is aligned by its transformation time, which is its channel's `delay`.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: greatest_sample_flow
    title: Greatest sample flow
    nature: internal
    defines: q_mp_max
    expr: max(y_sample)
    evidence: derived

  #: R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: proportionality
    title: The sample flow is proportional to the exhaust flow
    if_given: [q_mp, q_mdew, q_mdw, r_d, r_s, m_se, m_edf, r2_sample, SEE_sample, a_0_sample]
    require: >-
      r2_sample >= 0.95 and SEE_sample <= 0.05 * q_mp_max
      and abs(a_0_sample) <= 0.02 * q_mp_max
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: proportionality_rate
    title: Proportionality is shown on data at 5 Hz or more
    advisory: true
    require: f >= 5[Hz] - 0.005[Hz] and count(y_sample) > 2
    per: run
    seen_in: r49/07/s4
