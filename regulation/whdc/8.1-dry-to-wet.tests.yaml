title: Tests of 8.1-dry-to-wet.yaml
tests:
  raw_dry_to_wet:
    examples:
      - of: c_NOxw
        given: {k_w_r: 0.93, c_NOxd: 500}
        result: 465
        source: regression value

  dry_to_wet_fuel_flow:
    physics:
      - that: >-
          k_w_r / 1.008 == (q_mad / M_a - q_mf / M_fuel * alpha / 4)
          / (q_mad / M_a + q_mad * H_a / 18015.28 + q_mf / M_fuel * alpha / 4)
        given: {H_a: 30, q_mf: 0.013}
        within: 0.01 %
        because: dry over wet moles, from an atom balance
    examples:
      - given: {H_a: 8, w_ALF: 13.5, q_mf: 0.005, q_mad: 0.15, k_f_w: 0.75}
        result: 0.933194849
        source: regression value

  dry_to_wet_cooler:
    physics:
      - that: >-
          k_w_r * (p_b - p_r) / p_b == (q_mad / M_a - q_mf / M_fuel * alpha / 4)
          / (q_mad / M_a + q_mad * H_a / 18015.28 + q_mf / M_fuel * alpha / 4)
        given: {H_a: 30, q_mf: 0.013}
        within: 0.01 %
        because: dry over wet moles, from an atom balance
    examples:
      - given: {H_a: 8, w_ALF: 13.5, q_mf: 0.005, q_mad: 0.15, k_f_w: 0.75, p_r: 0.8, p_b: 99}
        result: 0.933330607
        source: regression value

  dry_to_wet_carbon:
    physics:
      - that: k_w_r / 1.008 == 100 / (100 + alpha / 2 * (c_CO2d + c_COd / 10000))
        given: {H_a: 0, c_COd: 20000}
        because: in dry air, each carbon atom burnt brings alpha/2 molecules of water
    examples:
      - given: {alpha: 1.86, c_CO2d: 8, c_COd: 400, k_w1: 0.0127}
        result: 0.925071735
        source: regression value

  fuel_factor_wet:
    physics:
      - that: k_f_w == 22.414 / 100 * (w_ALF / (4 * 1.00794) + w_DEL / 28.0134 + w_EPS / 31.9988)
        given: {w_ALF: 10, w_DEL: 20, w_EPS: 35}
        within: 0.005 %
        because: the moles that combustion adds, at 22.414 l each
    examples:
      - given: {w_ALF: 13, w_DEL: 2, w_EPS: 35}
        result: 0.9838872
        source: regression value

  intake_water:
    physics:
      - {that: k_w1 == H_a / 18.01528 / (H_a / 18.01528 + 1000 / M_a), within: 0.02 %, because: it is a mole fraction}
    examples:
      - given: {H_a: 8}
        result: 0.0127006192
        source: regression value

  diluted_dry_to_wet:
    examples:
      - of: c_COe
        given: {k_w_e: 0.98, c_COed: 50}
        result: 49
        source: regression value

  dry_to_wet_diluted:
    physics:
      - that: k_w_e / 1.008 + k_w2 + alpha / 2 * c_CO2e / 100 == 1
        because: dry gas and water make up the whole
    examples:
      - given: {alpha: 1.86, c_CO2e: 1.2, k_w2: 0.011}
        result: 0.98566272
        source: regression value

  dry_to_wet_diluted_dry:
    physics:
      - that: k_w_e / 1.008 * (1 + alpha / 2 * c_CO2ed / 100) + k_w2 == 1
        given: {c_CO2ed: 1.2}
        because: dry gas and water make up the whole
    examples:
      - given: {alpha: 1.86, c_CO2ed: 1.2, k_w2: 0.011}
        result: 0.985909253
        source: regression value

  diluted_water:
    physics:
      - {that: k_w2 == k_w1, given: {H_d: 8, D: 3}, because: mixing equally humid airs changes nothing}
      - {that: k_w2 == k_w1, given: {D: 1}, because: undiluted exhaust holds the intake air's water}
    examples:
      - given: {H_a: 8, H_d: 6, D: 10}
        result: 0.0098711882
        source: regression value

  diluent_dry_to_wet:
    examples:
      - of: c_COb
        given: {k_w_d: 0.99, c_CObd: 2}
        result: 1.98
        source: regression value

  dry_to_wet_diluent:
    physics:
      - {that: k_w_d / 1.008 + k_w3 == 1, because: dry gas and water make up the whole}
    examples:
      - given: {k_w3: 0.0096}
        result: 0.9983232
        source: regression value

  diluent_water:
    physics:
      - {that: k_w3 == H_d / 18.01528 / (H_d / 18.01528 + 1000 / M_a), within: 0.02 %, because: it is a mole fraction}
      - {that: k_w3 == k_w1, given: {H_d: 8}, because: equally humid airs hold the same share of water}
    examples:
      - given: {H_d: 6}
        result: 0.00955580559
        source: regression value

  raw_hydrocarbons_dried:
    physics:
      - {that: c_HCw / c_HCd == c_COw / c_COd, because: water dilutes every gas alike}
    examples:
      - {of: c_HCw, given: {k_w_r: 0.93, c_HCd: 50}, result: 46.5, source: regression value}

  diluted_hydrocarbons_dried:
    physics:
      - {that: c_HCe == 9, given: {k_w_e: 0.9, c_HCed: 10}, because: a tenth of water dilutes a gas by a tenth}
    examples:
      - {of: c_HCe, given: {k_w_e: 0.98, c_HCed: 50}, result: 49, source: regression value}

  diluent_hydrocarbons_dried:
    physics:
      - {that: c_HCb == 9, given: {k_w_d: 0.9, c_HCbd: 10}, because: a tenth of water dilutes a gas by a tenth}
    examples:
      - {of: c_HCb, given: {k_w_d: 0.99, c_HCbd: 2}, result: 1.98, source: regression value}
