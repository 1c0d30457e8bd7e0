title: Tests of 8-fuel-composition.yaml
tests:
  hydrogen_ratio:
    physics:
      - {that: alpha == 1, given: {w_ALF: 1.00794, w_BET: 12.011}, within: 0.001 %, because: equal moles}
    examples:
      - given: {w_ALF: 13.5, w_BET: 86.5}
        result: 1.85978497
        source: regression value

  oxygen_ratio:
    physics:
      - {that: epsilon == 1, given: {w_EPS: 15.9994, w_BET: 12.011}, within: 0.001 %, because: equal moles}
    examples:
      - given: {w_EPS: 34.7, w_BET: 52.1}
        result: 0.499999693
        source: regression value

  nitrogen_ratio:
    physics:
      - {that: delta == 1, given: {w_DEL: 14.0067, w_BET: 12.011}, because: equal moles}
    examples:
      - given: {w_DEL: 2, w_BET: 74}
        result: 0.0231761672
        source: regression value

  sulphur_ratio:
    physics:
      - {that: gamma == 1, given: {w_GAM: 32.065, w_BET: 12.011}, because: equal moles}
    examples:
      - given: {w_GAM: 0.2, w_BET: 86}
        result: 0.000871122973
        source: regression value

  fuel_molar_mass:
    physics: &whole
      - that: w_BET + w_ALF + w_EPS + w_DEL + w_GAM == 100
        given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04}
        because: the elements make up the whole fuel
    examples:
      - given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04}
        result: 27.11846
        source: regression value

  carbon_content:
    physics: *whole
    examples:
      - given: {M_fuel: 13.886}
        result: 86.4971914
        source: regression value

  hydrogen_content:
    physics: *whole
    examples:
      - given: {alpha: 1.86, M_fuel: 13.886}
        result: 13.5011407
        source: regression value

  oxygen_content:
    physics: *whole
    examples:
      - given: {epsilon: 0.5, M_fuel: 23.035}
        result: 34.7284567
        source: regression value

  nitrogen_content:
    physics: *whole
    examples:
      - given: {delta: 0.02, M_fuel: 16.2}
        result: 1.72922222
        source: regression value

  sulphur_content:
    physics: *whole
    examples:
      - given: {gamma: 0.001, M_fuel: 13.9}
        result: 0.230683453
        source: regression value

  air_molar_mass:
    physics:
      - that: M_a == 0.78084 * 28.0134 + 0.20946 * 31.9988 + 0.00934 * 39.948 + 0.00036 * 44.01
        within: 0.005 %
        because: air is nitrogen, oxygen, argon and CO2
    examples:
      - result: 28.9654098
        within: 0.005 %
        source: the composition of air

  gas_molar_masses:
    physics:
      - that: >-
          M_NOx == 14.0067 + 2 * 15.9994 and M_CO == 12.011 + 15.9994 and M_O2 == 2 * 15.9994
          and M_CO2 == 12.011 + 2 * 15.9994 and M_CH4 == 12.011 + 4 * 1.00794
        within: 0.01 %
        because: the atomic masses, with NOx counted as NO2
    examples:
      - of: M_CO2
        result: 44.0098
        within: 0.001 %
        source: the atomic masses

  prescribed_molar_masses:
    physics:
      - that: M_HC / (22.414 * 1000 * rho_e_tab) == u_HC and M_NMHC / M_HC == u_NMHC / u_HC
        within: 0.7 %
        because: Table 5 rests on the same compositions, and on nearly the same for LPG

  hydrocarbon_molar_mass:
    examples:
      - given: {M_fuel: 13.886}
        result: 13.886
        source: regression value

  non_methane_molar_mass:
    examples:
      - given: {M_fuel: 13.886}
        result: 13.886
        source: regression value
