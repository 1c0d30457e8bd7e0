title: Tests of appendix-4-carbon-flow.yaml
tests:
  carbon_flow_fuel:
    physics:
      - that: q_mCf == w_BET / 100 * q_mf
        given: {alpha: 3, epsilon: 0.5}
        within: 0.1 %
        because: it is the fuel's share of carbon
    examples:
      - {given: {alpha: 2, epsilon: 0.125, q_mf: 0.008}, result: 0.006, source: regression value}

  carbon_molar_mass:
    physics:
      - that: M_e_carbon == 28.7
        given: {M_e: 28.7}
        because: it is the same exhaust
    examples:
      - {given: {M_e: 28.8}, result: 28.8, source: regression value}

  carbon_molar_mass_table:
    examples:
      - {given: {fuel: lpg}, result: 28.6, source: para. A.4.5}

  carbon_flow_exhaust:
    physics:
      - that: q_mCe == q_mCf
        within: 1 %
        because: the fuel's carbon leaves as CO2
      - that: q_mCe / 12.011 == 0.1 * q_mew / M_e_carbon
        given: {c_CO2_raw: 10.04}
        because: a tenth of the molecules then hold a carbon atom of the fuel
    examples:
      - given: {c_CO2_raw: 8.04, c_CO2_air: 0.04, q_mew: 0.289, M_e_carbon: 28.9}
        result: 0.0096088
        source: regression value

  carbon_flow_tunnel:
    physics:
      - that: q_mCp == q_mCe
        given: {c_CO2_raw: 6.04, c_CO2_tunnel: 1.04}
        because: dilution by six to one loses no carbon
    examples:
      - given: {c_CO2_tunnel: 0.54, c_CO2_air: 0.04, q_mdew: 0.0016, q_mp: 0.0001, q_mew: 0.289, M_e_carbon: 28.9}
        result: 0.0096088
        source: regression value

  carbon_flow:
    examples:
      - given: {q_mCf: 0.01, q_mCe: [0.0103, 0.01031, 0.0102], q_mCp: [0.01, 0.01, 0.0098]}
        result: [1, 0, 0]
        source: the bound of para. 9.4.6.4

  carbon_flow_load:
    examples:
      - {given: {c_CO2_raw: [4.9, 5]}, result: [0, 1], source: the bound of para. 9.4.6.4}
