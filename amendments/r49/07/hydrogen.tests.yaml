title: Tests of hydrogen.yaml
tests:
  hydrogen_formula:
    physics:
      - {that: M_fuel == 2.01588, because: a molecule of hydrogen has two atoms}
    examples:
      - {of: alpha, given: {fuel: hydrogen}, result: 2, source: "UN R49, 07 series, Annex 4, para. 8"}

  no_carbon:
    examples:
      - {result: 0, source: "UN R49, 07 series, Annex 4, para. 8.4.1.6"}

  with_carbon:
    examples:
      - {result: 1, source: "UN R49, 07 series, Annex 4, para. 8.4.1.6"}

  fuel_molar_mass:
    physics: &whole
      - that: w_BET + w_ALF + w_EPS + w_DEL + w_GAM == 100
        given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04}
        because: the elements make up the whole fuel
      - {that: w_ALF == 100 and w_BET == 0, given: {fuel: hydrogen, alpha: 2}, because: hydrogen is one element}

  carbon_content:
    physics: *whole

  stoichiometric_ratio:
    physics:
      - that: AF_st * M_fuel / M_a * 0.20946 + epsilon / 2 == 1 + alpha / 4 + gamma
        given: {alpha: 3, epsilon: 0.5, gamma: 0.04}
        within: 0.25 %
        because: air and fuel bring the oxygen that CO2, water and SO2 take
      - that: AF_st * 2.01588 / M_a * 0.20946 == 0.5
        given: {fuel: hydrogen, alpha: 2}
        within: 0.25 %
        because: a molecule of hydrogen burns with half a molecule of oxygen

  sample_above_dew_point:
    examples:
      - {given: {T_sample: 353, T_sample_dew: 343}, result: 1, source: regression value}
      - {given: {T_sample: 352, T_sample_dew: 343}, result: 0, source: regression value}

  hydrogen_dual_fuel_type:
    examples:
      - {given: {cycle: WHTC, fuel: hydrogen, dual_fuel: none}, result: 1, source: "UN R49, 07 series, para. 3.5.1"}
