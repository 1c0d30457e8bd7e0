title: Tests of 10.3-particle-extraction.yaml
tests:
  extracted_mass:
    physics:
      - that: m_ex == 0.18
        given: {q_ex: [0.00005, 0.00015]}
        because: a tenth of a gram a second, for half an hour
    examples:
      - {given: {q_ex: 0.00002, t_cycle: 1800}, result: 0.036, source: regression value}

  pm_fractional_sampling:
    physics:
      - that: m_PM_corr == 2
        given: {m_PM: 2, m_ex: 0.1}
        because: the filter's own flow is measured
    examples:
      - {given: {partial_sampling: fractional, m_PM: 1.2}, result: 1.2, source: regression value}

  pm_extraction:
    physics:
      - that: m_PM_corr == 4
        given: {m_PM: 3, m_sed: 2, m_ex: 0.5}
        because: a quarter of the particulates never reach the filter
    examples:
      - {given: {m_PM: 1.2, m_sed: 1.6, m_ex: 0.1}, result: 1.28, source: regression value}

  extraction_signal:
    examples:
      - {given: {E_q_ex: [0.1, -0.11]}, result: [1, 0], source: the bound of para. 10.3.2}

  full_flow_extraction:
    examples:
      - given: {pn_sample: lost, m_ex_CVS: [3.4, 3.5], m_sep: 1.5, m_ed: 1000}
        result: [1, 0]
        source: the bound of para. 10.2
      - {given: {pn_sample: returned, m_ex_CVS: 9, m_sep: 1.5, m_ed: 1000}, result: 1, source: the bound of para. 10.2}

  sample_flow_fed_back:
    physics:
      - that: q_mp + q_mdw + q_sw == q_mdew + q_ex
        given: {q_ex: 0.00005, q_sw: 0.00003}
        because: what enters the tunnel leaves it
    examples:
      - {given: {q_mdew: 0.002, q_mdw: 0.0015, q_ex: 0.0001, q_sw: 0.00008}, result: 0.00052, source: regression value}

  sample_flow_discarded:
    physics:
      - that: q_mp + q_mdw == q_mdew + q_ex
        given: {q_ex: 0.00005}
        because: what enters the tunnel leaves it
    examples:
      - {given: {q_mdew: 0.002, q_mdw: 0.0015, q_ex: 0.0001}, result: 0.0006, source: regression value}

  dilution_ratio_with_counter:
    physics:
      - that: r_d == 6
        given: {q_ex: 0.00005}
        because: the text corrects the sample flow, and leaves this equation as it is
    examples:
      - {given: {q_mdew: 0.002, q_mdw: 0.0015, q_ex: 0.0001}, result: 4, source: regression value}

  pm_corrected_emission:
    physics:
      - {that: e_PM * 40 == 2, given: {m_PM_corr: 2, W_act: 40}, because: it is the mass per work}
    examples:
      - {given: {m_PM_corr: 1.28, W_act: 40}, result: 0.032, source: regression value}

  pm_corrected_run_mass:
    examples:
      - {of: m_PM_cold, given: {m_PM_corr: 1.28}, result: 1.28, source: regression value}
