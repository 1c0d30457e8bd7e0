title: Misprints in the gas calculations are recorded
summary: >-
  No result changes. The text labelled 7.4.0 has two misprinted formulas, and a worked example that
  disagrees with its own equations in three places; all of them may be older.
reason: Seen in this text, and perhaps older; no result changes.

changes:
  - amend: [carbon_factor, fuel_factor_dry, ssv_constant, reynolds_constant, humidity_provision]
    seen_in: r49/07/s4
  #: R49 Annex 4, 8.5.1.4, eq. 53 | GTR 4, 8.5.1.4, eq. 55*
  - amend: ssv_mass
    published:
      expr: 1.293[kg/m^3] * Q_SSV
      why: The text prints no time, without which this is a flow and not a mass.
  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  - amend: sutherland_coefficient
    published:
      expr: 1.458e6
      why: The text prints 10^6, where the viscosity of air needs 10^-6.

  # Appendix 5's example disagrees with the body in these three places, so `check` reports each.
  #: R49 Annex 4, 8.1.1, eq. 16 | GTR 4, 8.1.1, eq. 18*
  - amend: fuel_factor_wet
    note: Appendix 5 works its example with another formula under this number.
    examples:
      - given: {w_ALF: 13.45, w_DEL: 0, w_EPS: 0}
        result: 0.7382
        source: UN R49, 07 series, Annex 4, para. A.5.3
  #: R49 Annex 4, 8.1.1, eq. 13 | GTR 4, 8.1.1, eq. 15
  - amend: dry_to_wet_fuel_flow
    note: Appendix 5's 0.9331 follows neither from eq. 16 nor from the example's own fuel factor.
    evidence: inferred
    examples:
      - given: {H_a: 8, w_ALF: 13.45, w_DEL: 0, w_EPS: 0, q_mf: 0.005, q_maw: 0.150}
        result: 0.9331
        source: UN R49, 07 series, Annex 4, para. A.5.3
  #: R49 Annex 4, 8.4.2.3, eq. 36 | GTR 4, 8.4.2.3, eq. 38
  - amend: raw_mass_tabulated
    note: Appendix 5's mass of HC needs a u of 0.000479, where Table 5 has 0.000482.
    evidence: inferred
    examples:
      # Two samples of 900 s stand for the example's 1800 equal ones.
      - of: m_HC
        given: {fuel: diesel, c_HCw: [30, 30], q_mew: 0.155, f: 0.00111111111}
        result: 4.01
        source: UN R49, 07 series, Annex 4, para. A.5.3
