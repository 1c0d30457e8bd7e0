title: Verification of the whole CVS

symbols:
  u_propane: {meaning: density ratio of propane to diluted exhaust, unit: g/(kg ppm)}
  m_propane: {meaning: propane that the system measured, unit: g}
  m_propane_in: {meaning: propane that was injected, unit: g}
  c_propane: {meaning: "mean HC in the propane check, less background", unit: ppm, ratio: carbon, typical: 60}
  m_ed_propane: {meaning: diluted gas in the propane check, unit: kg, typical: 600}
  m_monoxide: {meaning: CO that the system measured, unit: g}
  m_monoxide_in: {meaning: CO that was injected, unit: g}
  c_monoxide: {meaning: "mean CO in the check with CO, less background", unit: ppm, ratio: amount, typical: 60}
  m_ed_monoxide: {meaning: diluted gas in the check with CO, unit: kg, typical: 600}

rules:
  #: R49 Annex 4, 9.5.5 | GTR 4, 9.5.5
  #: Reworded by the base text of UN GTR 4; Supplement 9 to the 05 series; Supplement 5 to the 06
  #:   series: see amendments/shared/9.5.5-propane-check-u.yaml
  - id: propane_u
    title: u value of the propane check
    defines: u_propane
    value: 0.000472
    printed_after: u factor of
    note: It takes the place of 0.000480 for HC.
    evidence: recalled

  #: R49 Annex 4, 9.5.5 | GTR 4, 9.5.5
  - id: propane_mass
    title: Propane that the system measured
    defines: m_propane
    expr: u_propane * c_propane * m_ed_propane
    evidence: inferred

  #: R49 Annex 4, 9.5.5.1 | GTR 4, 9.5.5
  - id: propane_check
    title: The system finds the injected propane within 3 %
    require: 0.97 * m_propane_in <= m_propane <= 1.03 * m_propane_in
    note: The bound is the same whether the gas is metered by a critical orifice or weighed.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.5.5 | GTR 4, 9.5.5
  - id: monoxide_mass
    title: CO that the system measured
    defines: m_monoxide
    expr: u_CO_dil * c_monoxide * m_ed_monoxide
    evidence: derived

  #: R49 Annex 4, 9.5.5.1 | GTR 4, 9.5.5
  - id: monoxide_check
    title: The system finds the injected CO within 3 %
    if_given: [m_monoxide_in, m_monoxide, c_monoxide, m_ed_monoxide]
    require: 0.97 * m_monoxide_in <= m_monoxide <= 1.03 * m_monoxide_in
    note: CO may take the place of propane.
    seen_in: r49/07/s4
