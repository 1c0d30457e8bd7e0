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
  - id: cycle_time
    title: Length of the run, from its samples
    defines: t_cycle
    expr: count(t) * mean(diff(t))
    given_within: "2"
    evidence: derived
    physics:
      - {that: t_cycle * f == count(t), given: {t: [0, 0.5, 1], f: 2}, because: each sample stands for one interval}
    examples:
      - given: {t: [0.5, 1, 1.5, 2]}
        result: 2
        source: regression value

  - id: pdp_mass
    title: Diluted exhaust, positive displacement pump
    defines: m_ed
    method: PDP
    expr: 1.293[kg/m^3] * V_0 * n_p * p_p * 273[K] / (101.3[kPa] * T)
    evidence: inferred
    physics:
      - {that: m_ed == p_p * V_0 * n_p * M_a / (8.31446 * T), within: 0.03 %, because: the ideal gas law}
    examples:
      - given: {V_0: 0.07, n_p: 45000, p_p: 98, T: 310}
        result: 3469.97753
        source: regression value

  - id: pdp_mass_interval
    title: Diluted exhaust in an interval, positive displacement pump
    defines: m_ed_i
    method: PDP
    expr: 1.293[kg/m^3] * V_0 * n_p_i * p_p * 273[K] / (101.3[kPa] * T)
    seen_in: [r49/07/s3, r49/07/s4]
    physics:
      - that: m_ed_i == p_p * V_0 * n_p_i * M_a / (8.31446 * T)
        given: {n_p_i: [25, 24]}
        within: 0.03 %
        because: the ideal gas law
    examples:
      - given: {V_0: 0.07, n_p_i: [25, 24], p_p: 98, T: 310}
        result: [1.92776529, 1.85065468]
        source: regression value

  - id: cfv_mass
    title: Diluted exhaust, critical-flow venturi
    defines: m_ed
    method: CFV
    expr: 1.293[kg/m^3] * t_cycle * K_v * p_p / T^0.5
    seen_in: [r49/07/s3, r49/07/s4]
    examples:
      - given: {t_cycle: 1800, K_v: 0.27, p_p: 98, T: 310}
        result: 3497.67959
        source: regression value

  - id: cfv_mass_interval
    title: Diluted exhaust in an interval, critical-flow venturi
    defines: m_ed_i
    method: CFV
    expr: 1.293[kg/m^3] * (1 / f) * K_v * p_p / T^0.5
    seen_in: [r49/07/s3, r49/07/s4]
    physics:
      - that: m_ed_i * f == q_CVS * M_a / 22.414
        given: {T: [310, 310], f: 2}
        within: 0.07 %
        because: the venturi passes the flow that it was calibrated with
    examples:
      - given: {f: 2, K_v: 0.27, p_p: 98, T: [310, 320]}
        result: [0.971577664, 0.956276272]
        source: regression value

  - id: ssv_mass
    title: Diluted exhaust, subsonic venturi
    defines: m_ed
    method: SSV
    expr: 1.293[kg/m^3] * Q_SSV * t_cycle
    evidence: inferred
    examples:
      - given: {Q_SSV: 1.5, t_cycle: 1800}
        result: 3491.1
        source: regression value

  - id: ssv_flow
    title: Flow through the subsonic venturi
    defines: Q_SSV
    expr: >-
      A_0 * d_V^2 * C_d * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286)))
    takes: {d_V: m}
    evidence: inferred
    physics:
      - that: >-
          Q_SSV * 1.293 / (C_d * pi / 4 * (d_V / 1000)^2 * p_p * 1000)
          == sqrt(7 / (287.05 * T) * (r_p^(10 / 7) - r_p^(12 / 7)) / (1 - r_D^4 * r_p^(10 / 7)))
        given: {r_D: 0.7}
        within: 0.03 %
        because: isentropic flow of air through a nozzle
    examples:
      - given: {A_0: 0.006111, d_V: 80, C_d: 0.98, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 3.44547129e-05
        source: regression value

  - id: ssv_constant
    title: Constant of the subsonic venturi
    defines: A_0
    value: 0.006111
    evidence: inferred
    physics:
      - that: A_0 == 60 * pi / 4 * 1e-3 * sqrt(7 / 287.05) / 1.293
        within: 0.02 %
        because: isentropic flow of air, as a volume at 273 K and 101.3 kPa
    examples:
      - result: 0.006111
        source: the proposed corrigendum to GTR 4 Amendment 3, struck-out value

  - id: ssv_mass_interval
    title: Diluted exhaust in an interval, subsonic venturi
    defines: m_ed_i
    method: SSV
    expr: 1.293[kg/m^3] * Q_SSV * (1 / f)
    seen_in: [r49/07/s3, r49/07/s4]
    physics:
      - that: m_ed_i * f == Q_SSV * M_a / 22.414
        given: {Q_SSV: [1.5, 1.4], f: 2}
        within: 0.07 %
        because: the density of air
    examples:
      - given: {Q_SSV: [1.5, 1.4], f: 2}
        result: [0.96975, 0.9051]
        source: regression value

  - id: compensated_mass
    title: Diluted exhaust, with flow compensation
    defines: m_ed
    method: flow compensation
    expr: sum(m_ed_i)
    evidence: derived
    examples:
      - given: {m_ed_i: [1.9, 2.1, 2]}
        result: 6
        source: regression value
