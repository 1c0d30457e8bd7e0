title: Tests of 8.5.3-particulates-full-flow.yaml
tests:
  pm_background:
    physics:
      - that: m_PM == 0
        given: {D: 4, m_p: 0.75, m_sep: 2, m_b: 1, m_sd: 2}
        because: clean exhaust in three parts of dirty diluent emits nothing
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_b: 0.1, m_sd: 1.25, D: 10, m_ed: 3500}
        result: 3.71466667
        source: regression value

  pm_full_flow:
    physics:
      - {that: m_PM * 1000 == m_p, given: {m_ed: 1.5}, because: a filter that passes everything collects everything}
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_ed: 3500}
        result: 3.96666667
        source: regression value

  filter_sample:
    physics:
      - {that: m_sep + m_ssd == m_set, because: mass is conserved}
    examples:
      - given: {m_set: 2.2, m_ssd: 0.9}
        result: 1.3
        source: regression value
