title: Allowing for the flow that the particle counter draws off

symbols:
  q_ex: {meaning: flow drawn off a partial-flow system for particle number, unit: kg/s, plausible: [0, 0.001]}
  q_sw: {meaning: flow fed back to make up for that, unit: kg/s, plausible: [0, 0.001]}
  E_q_ex: {meaning: "greatest error of the signal of q_ex less q_sw, of q_mdew", unit: "%"}
  m_ex: {meaning: diluted exhaust drawn off a partial-flow system for particle number in a run, unit: kg, measured: true}
  partial_sampling: {meaning: whether all of the tunnel's flow passes the filter, options: [total, fractional]}
  m_PM_corr: {meaning: "PM emitted in a run, corrected for the flow drawn off", unit: g}
  m_ex_CVS: {meaning: diluted exhaust drawn off a full-flow system for particle number in a run, unit: kg}
  pn_sample: {meaning: what becomes of the flow that a counter draws off a full-flow system, options: [returned, counted, lost]}

rules:
  #: regcalc's own step, for R49 Annex 4, 10.3.3
  - id: extracted_mass
    title: Diluted exhaust drawn off in a run
    nature: internal
    defines: m_ex
    expr: mean(q_ex) * t_cycle
    evidence: derived

  #: R49 Annex 4, 10.3.1
  - id: pm_fractional_sampling
    title: Fractional sampling needs no correction
    defines: m_PM_corr
    method: fractional sampling
    when: {partial_sampling: fractional}
    if_given: partial_sampling
    expr: m_PM
    evidence: derived

  #: R49 Annex 4, 10.3.3, eq. 94
  - id: pm_extraction
    title: Particulate mass, corrected for the flow drawn off
    defines: m_PM_corr
    method: total sampling
    guards:
      - {check: 0 <= m_ex < m_sed, message: m_ex must be at least zero and less than m_sed; check both values, nature: internal}
    expr: m_PM * m_sed / (m_sed - m_ex)
    evidence: derived

  #: R49 Annex 4, 10.3.2
  - id: extraction_signal
    title: The controller knows the flow drawn off within 0.1 % of the tunnel's
    if_given: [q_ex, E_q_ex]
    require: abs(E_q_ex) <= 0.1
    seen_in: r49/07/s4

  #: R49 Annex 4, 10.2
  - id: full_flow_extraction
    title: The samples drawn off a full-flow system are under 0.5 % of its flow, or are allowed for
    if_given: [m_ex_CVS, pn_sample]
    require: m_ex_CVS + m_sep < 0.005 * m_ed or not pn_sample is lost
    per: run
    seen_in: r49/07/s4

changes:
  - before: sample_flow_difference
    add:
      #: R49 Annex 4, 10.3.2, eq. 93
      id: sample_flow_fed_back
      title: Sample flow, where the counter's flow is made up
      defines: q_mp
      method: flow fed back
      if_given: q_sw
      expr: q_mdew - q_mdw + q_ex - q_sw
      evidence: derived

  - before: sample_flow_difference
    add:
      #: R49 Annex 4, 10.3.2, eq. 92
      id: sample_flow_discarded
      title: Sample flow, where the counter's flow is discarded
      defines: q_mp
      method: flow discarded
      if_given: q_ex
      expr: q_mdew - q_mdw + q_ex
      evidence: derived

  - before: dilution_ratio
    add:
      #: regcalc's own step, for R49 Annex 4, 8.4.3.2.2
      id: dilution_ratio_with_counter
      title: Dilution ratio, where a counter draws flow off
      nature: internal
      serves: dilution_ratio
      defines: r_d
      method: with a counter
      if_given: q_ex
      assumes: The text does not correct r_d for q_ex, so it is too high unless that flow is made up; give r_d for another.
      expr: q_mdew / (q_mdew - q_mdw)
      evidence: derived

  # The result takes the corrected mass, in one run and in the weighting of two.
  - before: specific_emission
    add:
      #: regcalc's own step, for R49 Annex 4, 10.3.3
      id: pm_corrected_emission
      title: Specific emission of PM, corrected for the flow drawn off
      nature: internal
      defines: e_PM
      method: one run, with a counter
      if_given: &drawn_off [m_ex, q_ex, m_PM_corr]
      expr: m_PM_corr / W_act
      evidence: derived

  - before: run_mass
    add:
      #: regcalc's own step, for R49 Annex 4, 10.3.3
      id: pm_corrected_run_mass
      title: PM of the cold or the hot run, corrected for the flow drawn off
      nature: internal
      defines: m_PM_{start}
      method: with a counter
      if_given: *drawn_off
      from: {all: "run {start}"}
      expr: m_PM_corr
      evidence: derived
