title: Tests of 8.4.2-raw-gases.yaml
tests:
  corrected_concentration:
    examples:
      - of: c_NOxh
        given: {k_h: 0.96, c_NOxw: 500}
        result: 480
        source: regression value
      - of: c_CO2h
        given: {c_CO2w: 7}
        result: 70000
        source: regression value

  raw_mass_tabulated:
    physics: &mass_balance
      - that: m_CO2 / M_CO2 == q_mf / M_fuel * 1000 * 3 / f
        given: {q_mew: [0.208454, 0.208454, 0.208454], f: 2}
        within: 1.5 %
        because: the fuel's carbon leaves as CO2
    examples:
      - of: m_NOx
        given: {u_NOx: 0.001586, c_NOxh: [400, 500, 450], q_mew: [0.1, 0.2, 0.15], f: 2}
        result: 0.1645475
        source: regression value

  raw_mass_exact:
    physics: *mass_balance
    examples:
      - of: m_NOx
        given: {u_NOx_exact: [0.00158, 0.0016], c_NOxh: [400, 500], q_mew: [0.1, 0.2], f: 2}
        result: 0.1116
        source: regression value

  raw_u_values:
    physics:
      - that: >-
          u_NOx * rho_e_tab * 1000 == rho_NOx and u_CO * rho_e_tab * 1000 == rho_CO
          and u_CO2 * rho_e_tab * 1000 == rho_CO2 and u_O2 * rho_e_tab * 1000 == rho_O2
          and u_CH4 * rho_e_tab * 1000 == rho_CH4
        within: 0.15 %
        because: u is a ratio of densities
      - that: u_HC == if(fuel is cng, u_CH4, u_NMHC)
        because: total HC has the density of NMHC, but with natural gas that of methane
    examples:
      - of: u_NOx
        given: {fuel: diesel}
        result: 0.00158598076
        within: 0.05 %
        source: the ratio of densities

  exact_u_molar:
    examples:
      - of: u_NOx_exact
        given: {M_e: 28.9}
        result: 0.00159204152
        source: regression value

  exact_u_density:
    examples:
      - of: u_NOx_exact
        given: {rho_NOx: 2.053, rho_e: 1.29}
        result: 0.00159147287
        source: regression value

  gas_density:
    physics:
      - {that: rho_CO2 == 101.325 * M_CO2 / (8.31446 * 273.15), within: 0.001 %, because: the ideal gas law}
    examples:
      - of: rho_CO2
        result: 1.96350495
        source: regression value

  exhaust_molar_mass:
    physics:
      - that: >-
          (q_maw + q_mf) / M_e == q_mad / M_a + q_mad * H_a / 18015.28
          + q_mf / M_fuel * (alpha + 2 * epsilon + 2 * delta) / 4
        given: {epsilon: 0.5, delta: 0.2}
        because: the moles of air, of its water and those that combustion adds
    examples:
      - given: {q_mf: 0.01, q_maw: 0.15, alpha: 3, epsilon: 0.5, delta: 0.2, M_fuel: 25.8, H_a: 20}
        result: 28.2349379
        source: regression value

  exhaust_density:
    physics:
      - {that: rho_e == M_e / 22.414, given: {H_a: 30, q_mf: 0.013}, within: 0.07 %, because: the ideal gas law}
    examples:
      - given: {H_a: 8, q_mf: 0.005, q_mad: 0.15, k_f_w: 0.75}
        result: 1.28822532
        source: regression value

  exhaust_density_tabulated:
    examples:
      - given: {rho_e_tab: 1.2943}
        result: 1.2943
        source: regression value

  raw_mass_flow:
    examples:
      - of: q_mCO
        given: {u_CO: 0.000966, c_COw: 40, q_mew: 0.15}
        result: 20.8656
        source: regression value
