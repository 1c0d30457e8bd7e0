title: Particulate mass from full-flow dilution

symbols:
  m_set: {meaning: double-diluted exhaust through the filter, unit: kg, typical: 2.5}
  m_ssd: {meaning: secondary diluent, unit: kg, typical: 1}
  m_b: {meaning: particulates collected from the diluent, unit: mg, typical: 0.01}
  m_sd: {meaning: diluent through the background filter, unit: kg, typical: 1.4}

rules:
  - id: pm_background
    title: Particulate mass, full flow, less background
    defines: m_PM
    method: full flow, less background
    if_given: [m_b, m_sd]
    expr: (m_p / m_sep - m_b / m_sd * (1 - 1 / D)) * m_ed / 1000
    evidence: inferred
    physics:
      - that: m_PM == 0
        given: {D: 4, m_p: 0.75, m_sep: 2, m_b: 1, m_sd: 2}
        because: clean exhaust in three parts of dirty diluent emits nothing
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_b: 0.1, m_sd: 1.25, D: 10, m_ed: 3500}
        result: 3.71466667
        source: regression value

  - id: pm_full_flow
    title: Particulate mass, full flow
    defines: m_PM
    method: full flow
    expr: m_p / m_sep * m_ed / 1000
    evidence: derived
    physics:
      - {that: m_PM * 1000 == m_p, given: {m_ed: 1.5}, because: a filter that passes everything collects everything}
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_ed: 3500}
        result: 3.96666667
        source: regression value

  - id: filter_sample
    title: Diluted exhaust through the filter, with double dilution
    defines: m_sep
    expr: m_set - m_ssd
    seen_in: r49/07/s4
    physics:
      - {that: m_sep + m_ssd == m_set, because: mass is conserved}
    examples:
      - given: {m_set: 2.2, m_ssd: 0.9}
        result: 1.3
        source: regression value
