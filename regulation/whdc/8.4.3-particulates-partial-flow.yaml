title: Particulate mass from partial-flow dilution

symbols:
  r_s: {meaning: mean sampling ratio}
  m_se: {meaning: raw exhaust sampled in a run, unit: kg, typical: 0.25}
  m_ew: {meaning: raw exhaust in a run, unit: kg, typical: 375}
  m_sep: {meaning: diluted exhaust through the filter, unit: kg, measured: true, plausible: [0.01, 50], typical: 1.5}
  m_sed: {meaning: diluted exhaust through the tunnel, unit: kg, typical: 1.5}
  m_edf: {meaning: equivalent diluted exhaust in a run, unit: kg}
  q_medf: {meaning: equivalent diluted exhaust flow, unit: kg/s}
  r_d: {meaning: dilution ratio, plausible: [1, 500]}
  q_mdew: {meaning: diluted exhaust flow in the partial-flow system, unit: kg/s, typical: 0.0012}
  q_mdw: {meaning: diluent flow in the partial-flow system, unit: kg/s, typical: 0.001}

rules:
  #: R49 Annex 4, 8.4.3.2.1, eq. 43 | GTR 4, 8.4.3*, eq. 45*
  - id: pm_sampling_ratio
    title: Particulate mass, from the sampling ratio
    defines: m_PM
    method: sampling ratio
    expr: m_p / (r_s * 1000)
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.4.3.2.1, eq. 44 | GTR 4, 8.4.3*, eq. 46*
  - id: sampling_ratio
    title: Mean sampling ratio
    defines: r_s
    expr: m_se / m_ew * m_sep / m_sed
    evidence: recalled

  #: R49 Annex 4, 8.4.3.2.2, eq. 45 | GTR 4, 8.4.3*, eq. 47*
  - id: pm_dilution_ratio
    title: Particulate mass, from the dilution ratio
    defines: m_PM
    method: dilution ratio
    expr: m_p / m_sep * m_edf / 1000
    evidence: derived
    examples:
      - given: {m_p: 1.7009, m_sep: 1.515, m_edf: 1116}
        result: 1.253
        source: UN R49, 07 series, Annex 4, A.5.4

  #: R49 Annex 4, 8.4.3.2.2, eq. 46 | GTR 4, 8.4.3*, eq. 48*
  - id: equivalent_diluted_mass
    title: Equivalent diluted exhaust
    defines: m_edf
    expr: sum(q_medf * 1 / f)
    evidence: derived

  #: R49 Annex 4, 8.4.3.2.2, eq. 47 | GTR 4, 8.4.3*, eq. 49*
  - id: equivalent_diluted_flow
    title: Equivalent diluted exhaust flow
    defines: q_medf
    expr: q_mew * r_d
    evidence: derived
    examples:
      - given: {q_mew: 0.155, r_d: 4}
        result: 0.62
        source: UN R49, 07 series, Annex 4, A.5.4

  #: R49 Annex 4, 8.4.3.2.2, eq. 48 | GTR 4, 8.4.3*, eq. 50*
  - id: dilution_ratio
    title: Dilution ratio
    defines: r_d
    expr: q_mdew / (q_mdew - q_mdw)
    evidence: derived
    examples:
      - given: {q_mdew: 0.002, q_mdw: 0.0015}
        result: 4
        source: UN R49, 07 series, Annex 4, A.5.4
