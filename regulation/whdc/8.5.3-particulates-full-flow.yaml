title: Particulate mass from full-flow dilution

symbols:
  m_set: {meaning: double-diluted exhaust through the filter, unit: kg, plausible: [0.01, 50], typical: 2.5}
  m_ssd: {meaning: secondary diluent, unit: kg, typical: 1}
  m_b: {meaning: particulates collected from the diluent, unit: mg, typical: 0.01}
  m_sd: {meaning: diluent through the background filter, unit: kg, typical: 1.4}

rules:
  #: R49 Annex 4, 8.5.3.1, eq. 65 | GTR 4, 8.5.3*, eq. 67*
  #: Amended by Supplement 3 to the 07 series: see
  #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
  - id: pm_background
    title: Particulate mass, full flow, less background
    defines: m_PM
    method: full flow, less background
    if_given: [m_b, m_sd]
    expr: (m_p / m_sep - m_b / m_sd * (1 - 1 / D)) * m_ed / 1000
    evidence: inferred

  #: R49 Annex 4, 8.5.3.1, eq. 63 | GTR 4, 8.5.3*, eq. 65*
  #: Amended by Supplement 3 to the 07 series: see
  #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
  - id: pm_full_flow
    title: Particulate mass, full flow
    defines: m_PM
    method: full flow
    expr: m_p / m_sep * m_ed / 1000
    evidence: derived

  #: R49 Annex 4, 8.5.3.1, eq. 64 | GTR 4, 8.5.3*, eq. 66*
  - id: filter_sample
    title: Diluted exhaust through the filter, with double dilution
    defines: m_sep
    expr: m_set - m_ssd
    seen_in: r49/07/s4
