title: Diluted exhaust flow

symbols:
  m_ed: {meaning: diluted exhaust in a run, unit: kg, shape: single, plausible: [1, 50000], methods_agree: 0.1 %}
  m_ed_i: {meaning: diluted exhaust in each sampling interval, unit: kg, shape: series, sampled: true}
  V_0: {meaning: volume that the pump moves in a revolution, unit: m^3, measured: true, plausible: [0.001, 1], typical: 0.0717}
  n_p: {meaning: revolutions of the pump in a run, typical: 45000}
  n_p_i: {meaning: revolutions of the pump in each sampling interval, shape: series, sampled: true}
  p_p: {meaning: absolute pressure at the pump or venturi inlet, unit: kPa, plausible: [50, 120], typical: 98}
  T: {meaning: temperature at the pump or venturi inlet, unit: K, plausible: [260, 500], typical: 310}
  t_cycle: {meaning: length of the run, unit: s, measured: true, plausible: [1, 10000], typical: 1800, also_printed: t}
  K_v: {meaning: calibration coefficient of the critical-flow venturi, unit: m^3 K^0.5/(s kPa), measured: true, typical: 0.27437}
  Q_SSV: {meaning: flow at 273 K and 101.3 kPa, unit: m^3/s, measured: true, plausible: [0.01, 10]}
  A_0: {meaning: constants and unit conversions of the venturi equation, unit: (m^3/min) (K^0.5/kPa) (1/mm^2)}
  d_V: {meaning: diameter of the venturi throat, unit: mm, plausible: [10, 500], typical: 115.2}
  C_d: {meaning: discharge coefficient of the venturi, measured: true, plausible: [0.7, 1.1], typical: 0.98}
  r_p: {meaning: throat over inlet pressure, plausible: [0.5, 1], typical: 0.7765}
  r_D: {meaning: throat over pipe diameter, plausible: [0.05, 0.9], typical: 0.4}

rules:
  #: regcalc's own step, for R49 Annex 4, 8.5.1.3 | GTR 4, 8.5.1.3*
  - id: cycle_time
    title: Length of the run, from its samples
    nature: internal
    serves: cfv_mass
    defines: t_cycle
    expr: count(t) * mean(diff(t))
    given_within: "2"
    evidence: derived

  #: R49 Annex 4, 8.5.1.2, eq. 49 | GTR 4, 8.5.1.2*, eq. 51*
  - id: pdp_mass
    title: Diluted exhaust, positive displacement pump
    defines: m_ed
    method: PDP
    expr: 1.293[kg/m^3] * V_0 * n_p * p_p * 273[K] / (101.3[kPa] * T)
    evidence: inferred

  #: R49 Annex 4, 8.5.1.2, eq. 50 | GTR 4, 8.5.1.2*, eq. 52*
  - id: pdp_mass_interval
    title: Diluted exhaust in an interval, positive displacement pump
    defines: m_ed_i
    method: PDP
    expr: 1.293[kg/m^3] * V_0 * n_p_i * p_p * 273[K] / (101.3[kPa] * T)
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1.3, eq. 51 | GTR 4, 8.5.1.3*, eq. 53*
  - id: cfv_mass
    title: Diluted exhaust, critical-flow venturi
    defines: m_ed
    method: CFV
    expr: 1.293[kg/m^3] * t_cycle * K_v * p_p / T^0.5
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1.3, eq. 52 | GTR 4, 8.5.1.3*, eq. 54*
  - id: cfv_mass_interval
    title: Diluted exhaust in an interval, critical-flow venturi
    defines: m_ed_i
    method: CFV
    expr: 1.293[kg/m^3] * (1 / f) * K_v * p_p / T^0.5
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1.4, eq. 53 | GTR 4, 8.5.1.4, eq. 55*
  #: Amended by Supplement 4 to the 07 series: see amendments/r49/07/gases-as-printed.yaml
  - id: ssv_mass
    title: Diluted exhaust, subsonic venturi
    defines: m_ed
    method: SSV
    expr: 1.293[kg/m^3] * Q_SSV * t_cycle
    evidence: inferred

  #: R49 Annex 4, 8.5.1.4, eq. 54 | GTR 4, 8.5.1.4, eq. 56
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see amendments/shared/8.5.1.4-ssv-flow-eq-54.yaml
  - id: ssv_flow
    title: Flow through the subsonic venturi
    defines: Q_SSV
    expr: >-
      A_0 * d_V^2 * C_d * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286)))
    takes: {d_V: m}
    evidence: inferred

  #: R49 Annex 4, 8.5.1.4 | GTR 4, 8.5.1.4
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see amendments/shared/8.5.1.4-ssv-flow-eq-54.yaml
  - id: ssv_constant
    title: Constant of the subsonic venturi
    defines: A_0
    value: 0.006111
    evidence: inferred

  #: R49 Annex 4, 8.5.1.4, eq. 55 | GTR 4, 8.5.1.4, eq. 57*
  - id: ssv_mass_interval
    title: Diluted exhaust in an interval, subsonic venturi
    defines: m_ed_i
    method: SSV
    expr: 1.293[kg/m^3] * Q_SSV * (1 / f)
    seen_in: [r49/07/s3, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 8.5.2.3.3 | GTR 4, 8.5.2.3.3*
  - id: compensated_mass
    title: Diluted exhaust, with flow compensation
    nature: internal
    serves: diluted_mass_compensated
    defines: m_ed
    method: flow compensation
    expr: sum(m_ed_i)
    evidence: derived
