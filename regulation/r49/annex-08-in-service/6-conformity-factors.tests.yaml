title: Tests of 6-conformity-factors.yaml
tests:
  whtc_limit:
    examples:
      - {of: L_NOx_WHTC, given: {cycle: PEMS, ignition: compression}, result: 0.46, source: "UN R49, 07 series, para. 5.3"}

  trip_limits:
    examples:
      - of: L_HC
        given: {cycle: PEMS, ignition: positive, fuel: cng, HC_measurement: total}
        result: 0.5
        source: UN R49, 07 series, Annex 8, para. A.1.1

  window_emission:
    examples:
      - {of: e_NOx_i, given: {m_NOx_i: 12, W_window: 30}, result: 0.4, source: regression value}

  work_factor:
    examples:
      - {of: CF_NOx_i, given: {e_NOx_i: 0.69, L_NOx: 0.46}, result: 1.5, source: regression value}

  co2_factor:
    physics:
      - that: CF_NOx_i_CO2 == 1
        given: {m_NOx_i_CO2: 13.8, m_CO2_window: 20, L_NOx: 0.46, W_ref: 30, m_CO2_ref: 20}
        because: a window that is the WHTC at the limit has the factor 1
    examples:
      - of: CF_NOx_i_CO2
        given: {m_NOx_i_CO2: 20.7, m_CO2_window: 25, L_NOx: 0.46, W_ref: 30, m_CO2_ref: 20}
        result: 1.2
        source: regression value

  valid_factors:
    examples:
      - {of: CF_NOx_valid, given: {CF_NOx_i: [1, 2, 3], valid: [1, 0, 1]}, result: [1, 3], source: regression value}

  conformity_factor:
    physics:
      - {that: CF_NOx == 9, given: {CF_NOx_valid: [10, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]}, because: a tenth of the span lies above it}
    examples:
      - {of: CF_NOx, given: {character: C, CF_NOx_valid: [1, 3, 2]}, result: 2.8, source: regression value}

  factor_rounding:
    examples:
      - {of: CF_NOx_rounded, given: {CF_NOx: 1.5005}, result: 1.5, within: 0.00001, source: "ASTM E 29, half to even"}

  greatest_factors:
    examples:
      - {of: CF_NOx_max, result: 1.50, source: "UN R49, 07 series, Annex 8, Table 2"}

  factor_limit:
    examples:
      - of: limit_CF_NOx
        given: {cycle: PEMS, CF_NOx_rounded: [1.5, 1.501]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 8, para. 6.3
