title: Tests of 8.5.1-diluted-exhaust-flow.yaml
tests:
  cycle_time:
    physics:
      - {that: t_cycle * f == count(t), given: {t: [0, 0.5, 1], f: 2}, because: each sample stands for one interval}
    examples:
      - given: {t: [0.5, 1, 1.5, 2]}
        result: 2
        source: regression value

  pdp_mass:
    physics:
      - {that: m_ed == p_p * V_0 * n_p * M_a / (8.31446 * T), within: 0.03 %, because: the ideal gas law}
    examples:
      - given: {V_0: 0.07, n_p: 45000, p_p: 98, T: 310}
        result: 3469.97753
        source: regression value

  pdp_mass_interval:
    physics:
      - that: m_ed_i == p_p * V_0 * n_p_i * M_a / (8.31446 * T)
        given: {n_p_i: [25, 24]}
        within: 0.03 %
        because: the ideal gas law
    examples:
      - given: {V_0: 0.07, n_p_i: [25, 24], p_p: 98, T: 310}
        result: [1.92776529, 1.85065468]
        source: regression value

  cfv_mass:
    examples:
      - given: {t_cycle: 1800, K_v: 0.27, p_p: 98, T: 310}
        result: 3497.67959
        source: regression value

  cfv_mass_interval:
    physics:
      - that: m_ed_i * f == q_CVS * M_a / 22.414
        given: {T: [310, 310], f: 2}
        within: 0.07 %
        because: the venturi passes the flow that it was calibrated with
    examples:
      - given: {f: 2, K_v: 0.27, p_p: 98, T: [310, 320]}
        result: [0.971577664, 0.956276272]
        source: regression value

  ssv_mass:
    examples:
      - given: {Q_SSV: 1.5, t_cycle: 1800}
        result: 3491.1
        source: regression value

  ssv_flow:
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

  ssv_constant:
    physics:
      - that: A_0 == 60 * pi / 4 * 1e-3 * sqrt(7 / 287.05) / 1.293
        within: 0.02 %
        because: isentropic flow of air, as a volume at 273 K and 101.3 kPa
    examples:
      - result: 0.006111
        source: the proposed corrigendum to GTR 4 Amendment 3, struck-out value

  ssv_mass_interval:
    physics:
      - that: m_ed_i * f == Q_SSV * M_a / 22.414
        given: {Q_SSV: [1.5, 1.4], f: 2}
        within: 0.07 %
        because: the density of air
    examples:
      - given: {Q_SSV: [1.5, 1.4], f: 2}
        result: [0.96975, 0.9051]
        source: regression value

  compensated_mass:
    examples:
      - given: {m_ed_i: [1.9, 2.1, 2]}
        result: 6
        source: regression value
