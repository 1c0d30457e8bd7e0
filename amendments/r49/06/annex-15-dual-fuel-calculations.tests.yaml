title: Tests of annex-15-dual-fuel-calculations.yaml
tests:
  dual_fuel_quench:
    examples:
      - {given: {dual_fuel: 2A, fuel: lpg, c_water_A: 12}, result: 15, source: "UN R49, 07 series, Annex 15, para. A.4.5.3"}

  mixed_content:
    physics:
      - that: w_ALF_mix * 4000 == 25 * 3000 + 13 * 1000
        given: {w_ALF_gas: 25, w_ALF_diesel: 13, m_fuel_gas: 3000, m_fuel_diesel: 1000}
        because: the mixture holds the hydrogen of both
    examples:
      - {of: w_ALF_mix, given: {w_ALF_gas: 25, w_ALF_diesel: 13, m_fuel_gas: 1000, m_fuel_diesel: 1000}, result: 19, source: regression value}

  mixed_ratios:
    examples:
      - {of: alpha_mix, given: {w_ALF_mix: 25.132, w_BET_mix: 74.868, w_GAM_mix: 0, w_DEL_mix: 0, w_EPS_mix: 0}, result: 4.000, source: methane}

  ratios_when_diluted:
    examples:
      - {of: alpha, given: {dual_fuel: 2A, c_CO2e: 0.7, alpha_mix: 3.1}, result: 3.1, source: regression value}

  reference_mixture_ratios:
    examples:
      - {of: delta, given: {dual_fuel: 2A, fuel: cng, reference_gas: G25}, result: 0.1319, source: "UN R49, 07 series, Annex 15, Table A6.1"}

  mixture_ratios:
    examples:
      - {of: alpha, given: {dual_fuel: 2A, fuel: butane}, result: 2.1837, source: "UN R49, 07 series, Annex 15, Table A6.1"}

  type_3_ratios:
    examples:
      - {of: alpha, given: {dual_fuel: 3B}, result: 1.86, source: "UN R49, 07 series, Annex 4, para. 8"}

  dual_fuel_u_non_methane:
    examples:
      - {given: {dual_fuel: 1A, fuel: lpg}, result: 0.000528, source: "UN R49, 07 series, Annex 15, Table A6.2"}

  mixture_u_values:
    physics:
      - that: u_NOx * rho_e_tab == 2.053e-3 and u_CO * rho_e_tab == 1.250e-3 and u_CO2 * rho_e_tab == 1.9636e-3 and u_O2 * rho_e_tab == 1.4277e-3 and u_CH4 * rho_e_tab == 0.716e-3
        within: 0.1 %
        because: each u is the gas's density over the exhaust's
    examples:
      - {of: u_NOx, given: {dual_fuel: 2A, fuel: cng}, result: 0.001606, source: "UN R49, 07 series, Annex 15, Table A6.2"}

  type_3_u_values:
    examples:
      - {of: u_NOx, given: {dual_fuel: 3B, fuel: cng}, result: 0.001586, source: "UN R49, 07 series, Annex 4, Table 5"}

  type_3_density:
    examples:
      - {given: {dual_fuel: 3B, fuel: cng}, result: 1.2943, source: "UN R49, 07 series, Annex 4, Table 5"}

  corrected_fuel_mass:
    physics:
      - that: m_fuel_corr == 1000 - 10 - 16.0426 - 60
        given: {m_fuel: 1000, m_HC: 10, m_CO: 28.011, alpha_mix: 4, w_GAM_mix: 1, w_DEL_mix: 2, w_EPS_mix: 3}
        because: a mole of CO took a mole of methane, and sulphur, nitrogen and oxygen give no CO2
    examples:
      - given: {m_fuel: 6000, m_HC: 12, m_CO: 0, alpha_mix: 3, w_GAM_mix: 0, w_DEL_mix: 0, w_EPS_mix: 0.5}
        result: 5958
        source: regression value

  co2_from_fuel:
    physics:
      - {that: m_CO2_fuel == 44.01, given: {m_fuel_corr: 16.0426, alpha_mix: 4}, because: a mole of methane gives a mole of CO2}
    examples:
      - {given: {m_fuel_corr: 6000, alpha_mix: 3}, result: 17563.4, source: regression value}

  co2_from_urea:
    physics:
      - {that: m_CO2_urea == 44.01, given: {c_urea: 50, m_urea: 120.112}, because: a mole of urea gives a mole of CO2}
    examples:
      - {given: {c_urea: 32.5, m_urea: 300}, result: 71.4496, source: regression value}

  dual_fuel_co2:
    examples:
      - {given: {dual_fuel: 2A, m_CO2_fuel: 17000, m_CO2_urea: 70}, result: 17070, source: regression value}

  dual_fuel_atmosphere:
    examples:
      - {given: {dual_fuel: 2A, aspiration: natural, p_s: 96, T_a: 298}, result: 1.02177, source: regression value}

  gas_stoichiometric_factor:
    examples:
      - {given: {dual_fuel: 2A, fuel: lpg, F_S_fuel: gas}, result: 11.6, source: "UN R49, 07 series, Annex 4, para. 8.5.2.3.2"}

  flow_not_from_air:
    examples:
      - {given: {q_mew: 0.2}, result: 0, source: regression value}

  flow_is_from_air:
    examples:
      - {given: {q_maw: 0.2}, result: 1, source: regression value}

  no_zirconia_sensor:
    examples:
      - {given: {dual_fuel: 2A, lambda: 2, lambda_sensor: zirconia, flow_from_air: [0, 1]}, result: [1, 0], source: "UN R49, 07 series, Annex 15, para. A.4.4.3.1"}

  dual_fuel_look_ahead:
    examples:
      - {given: {dual_fuel: 2A, r_d: 5, flow_control: online, flow_from_air: [0, 1]}, result: [1, 0], source: "UN R49, 07 series, Annex 15, para. A.4.4.3.3"}

  dual_fuel_proportionality:
    examples:
      - {given: {dual_fuel: 2A, q_mp_max: 0.001, r2_sample: [0.95, 0.949], SEE_sample: 0, a_0_sample: 0}, result: [1, 0], source: "UN R49, 07 series, Annex 4, para. 9.4.6.1"}
