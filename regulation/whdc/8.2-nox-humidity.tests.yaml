title: Tests of 8.2-nox-humidity.yaml
tests:
  saturation_pressure:
    physics:
      - {that: "p_a == 0.61114", given: {T_a: 273.16}, within: 0.1 %, because: the triple point of water}
      - {that: "p_a == 101.325", given: {T_a: 373.15}, within: 0.01 %, because: water boils at one atmosphere}
    examples:
      - of: p_a
        given: {T_a: 282.65}
        result: 1.186581
        source: 40 CFR 1065.645
      - of: p_dew
        given: {T_dew: 313.15}
        result: 7.37732601
        source: regression value

  humidity_from_relative:
    examples:
      - given: {R_a: 50, p_a: 3.17, p_b: 100}
        result: 10.017477
        source: regression value
      - given: {R_a: 25, T_a: 298.15, p_b: 101.3}
        result: 5
        within: 3 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  humidity_from_dew_point:
    physics:
      - that: H_a == 1000 * 18.01528 / 28.965 * p_dew / (p_b - p_dew)
        within: 0.01 %
        because: partial pressures go by moles
    examples:
      - given: {p_dew: 1.2, p_b: 100}
        result: 7.55465587
        source: regression value
      - given: {T_dew: 277.05, p_b: 101.3}
        result: 5
        within: 0.1 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  humidity_factor_compression:
    physics:
      - that: k_h_D == 1
        given: {H_a: 10.71}
        within: 0.02 %
        because: the factor is neutral at the reference humidity
    examples:
      - given: {H_a: 8}
        result: 0.957584
        source: regression value

  humidity_factor_positive:
    physics:
      - that: k_h_G == 1
        given: {H_a: 10.71}
        within: 0.02 %
        because: the factor is neutral at the reference humidity
    examples:
      - given: {H_a: 8}
        result: 0.924272
        source: regression value

  humidity_factor:
    examples:
      - given: {ignition: positive, k_h_D: 0.96, k_h_G: 0.92}
        result: 0.92
        source: regression value

  humidity_on_nox:
    examples:
      - given: {k_h: 0.96}
        result: 0.96
        source: regression value

  humidity_on_others:
    examples:
      - of: k_CO
        result: 1
        source: regression value
