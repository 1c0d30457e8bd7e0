title: Tests of 8.4.3-particulates-partial-flow.yaml
tests:
  pm_sampling_ratio:
    physics:
      - {that: m_PM * 1000 / m_ew == m_p / m_se, because: the sample is as laden as the exhaust}
    examples:
      - given: {m_p: 1.7, r_s: 0.0007}
        result: 2.42857143
        source: regression value

  sampling_ratio:
    physics:
      - {that: r_s == m_se / m_ew / 2, given: {m_sed: 3}, because: half of the tunnel's flow passes the filter}
    examples:
      - given: {m_se: 0.3, m_ew: 400, m_sep: 1.2, m_sed: 1.8}
        result: 0.0005
        source: regression value

  pm_dilution_ratio:
    physics:
      - {that: m_PM * 1000 == m_p, given: {m_edf: 1.5}, because: a filter that passes everything collects everything}
    examples:
      - given: {m_p: 1.7, m_sep: 1.515, m_edf: 1116}
        result: 1.25227723
        source: regression value

  equivalent_diluted_mass:
    physics:
      - {that: m_edf == 1.2, given: {q_medf: [1.2, 1.2], f: 2}, because: one second of steady flow}
    examples:
      - given: {q_medf: [0.6, 0.7, 0.8], f: 2}
        result: 1.05
        source: regression value
