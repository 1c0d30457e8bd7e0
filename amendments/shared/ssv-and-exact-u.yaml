title: Change set C
changes:
  - amend: raw_mass_tabulated
    expr: u_{gas} * sum((c_{gas}h * q_mew * 1 / f))
    reason: Brackets show that the sum covers the whole product.
  - amend: raw_mass_exact
    expr: sum((u_{gas}_exact * c_{gas}h * q_mew * 1 / f))
    reason: Brackets show that the sum covers the whole product.
  - amend: ssv_flow
    expr: >-
      A_0 / 60[s/min] * d_V^2 * C_d * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286)))
    takes: {}
    reason: A_0 gives a flow per minute, from a diameter in mm.
    correction: true
    examples:
      - given: {A_0: 0.005692, d_V: 80, C_d: 0.98, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 0.534872159
        source: regression value
  - amend: ssv_constant
    value: 0.005692
    reason: The constant was that for 20 degC, where the flow is stated at 0 degC.
    correction: true
    examples:
      - result: 0.005692
        source: UN R49, Supplement 7 to the 06 series, para. 8.5.1.4
  - amend: diluted_u_exact
    expr: M_{gas} / (M_d * (1 - 1 / D) + M_e * (1 / D)) * 1 / 1000
    reason: The factor 1/1000 was missing.
    correction: true
    examples:
      - of: u_NOx_dil
        given: {M_d: 28.8, M_e: 29.1, D: 10}
        result: 0.00159590704
        source: regression value
  - amend: drift_provision
    refers_to: [raw_mass_tabulated, raw_mass_exact, diluted_mass, background_correction, diluted_mass_compensated]
    reason: It referred to an equation that holds no concentration.
    correction: true
  - amend: ssv_discharge
    expr: >-
      Q_SSV / (A_0 / 60[s/min] * d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    takes: {}
    reason: The factor A_0/60 was missing, and the diameter is in mm.
    correction: true
    examples:
      - given: {A_0: 0.005692, Q_SSV: 0.5, d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 0.916106758
        source: regression value
  - amend: reynolds_number
    expr: A_1 * 60[s/min] * Q_SSV / (d_V * mu)
    takes: {}
    reason: The factor 60 was missing, and the diameter is in mm.
    correction: true
    examples:
      - given: {A_1: 27.43831, Q_SSV: 0.5, d_V: 80, mu: 0.000019}
        result: 541545.592
        source: regression value
  - amend: reynolds_constant
    value: 27.43831
    reason: The constant was that for 20 degC, and its unit lacked kg.
    correction: true
    examples:
      - result: 27.43831
        source: UN R49, Supplement 7 to the 06 series, para. 9.5.4.1
  - amend: sampling_probe
    text: The list of components calls the probe SP1.
    reason: The figure labels it SP1.
