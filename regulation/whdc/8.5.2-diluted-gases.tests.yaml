title: Tests of 8.5.2-diluted-gases.yaml
tests:
  diluted_mass_compensated:
    physics:
      - that: m_NOx == k_h * u_NOx_dil * c_NOx_net * m_ed
        given: {m_ed_i: [2, 2, 2], m_ed: 6}
        because: at constant flow there is nothing to compensate
    examples:
      - of: m_NOx
        given: {k_h: 0.96, m_ed_i: [1.9, 2.1], m_ed: 4, c_NOxe: [40, 60], c_NOxb: 2, D: 10}
        result: 0.296968704
        source: regression value

  diluted_mass:
    examples:
      - of: m_NOx
        given: {k_h: 0.96, c_NOx_net: 45, m_ed: 3500}
        result: 240.1056
        source: regression value

  diluted_u_methane:
    physics:
      - {that: u_CH4_dil * 1293 == rho_CH4, within: 0.1 %, because: diluted exhaust has the density of air}
    examples:
      - given: {fuel: e85}
        result: 0.000554
        source: UN R49, 07 series, Annex 4, Table 6

  diluted_u_values:
    physics:
      - that: >-
          u_NOx_dil * 1293 == rho_NOx and u_CO_dil * 1293 == rho_CO and u_CO2_dil * 1293 == rho_CO2
          and u_O2_dil * 1293 == rho_O2 and u_CH4_dil * 1293 == rho_CH4
        within: 0.15 %
        because: diluted exhaust has the density of air
    examples:
      - of: u_NOx_dil
        result: 0.00158757533
        within: 0.05 %
        source: the ratio of densities

  diluted_u_hydrocarbons:
    physics:
      - that: u_HC_dil * 1.293 == u_HC * rho_e_tab and u_NMHC_dil * 1.293 == u_NMHC * rho_e_tab
        within: 0.6 %
        because: the same gas, over the density of air in place of the raw exhaust's
      - that: u_HC_dil == if(fuel is cng, u_CH4_dil, u_NMHC_dil)
        because: total HC has the density of NMHC, but with natural gas that of methane
    examples:
      - of: u_HC_dil
        given: {fuel: propane}
        result: 0.000507
        source: UN R49, Supplement 9 to the 05 series, para. 9.5.5

  diluted_u_exact:
    physics:
      - that: u_NOx_dil == u_NOx_exact
        given: {M_d: 28.9, M_e: 28.9}
        because: a diluent as heavy as the exhaust changes nothing
    examples:
      - of: u_NOx_dil
        given: {M_d: 28.8, M_e: 29.1, D: 10}
        result: 1.59590704
        source: regression value

  diluent_molar_mass:
    physics:
      - {that: M_d == M_a, because: the diluent counts as dry air}
    examples:
      - result: 28.965
        source: UN R49, 07 series, Annex 4, para. 8.5.2.3.1

  background_correction:
    physics:
      - that: c_NOx_net == 400 / D
        given: {D: 4, c_NOxb: 8, c_NOxe: 106}
        because: one part of exhaust at 400 ppm in three of diluent
    examples:
      - of: c_HC_net
        given: {c_HCe: 105.8, c_HCb: 12.1, D: 9.116}
        result: 95.03
        within: 0.005
        source: 40 CFR 86.144-94
      - of: c_CO2_net
        given: {c_CO2e: [0.7, 0.9], c_CO2b: 0.04, D: 16}
        result: 7625
        source: regression value

  dilution_factor_gas:
    physics:
      - that: D == 4
        given: {F_S: 10, c_CO2e: 2.2, c_NMHCe: 1000, c_COe: 2000}
        because: the carbon is a quarter of that in undiluted exhaust
    examples:
      - given: {F_S: 9.5, c_CO2e: 0.72, c_NMHCe: 9, c_COe: 44}
        result: 13.0980284
        source: regression value

  dilution_factor:
    physics:
      - that: D == 4
        given: {F_S: 10, c_CO2e: 2.2, c_HCe: 1000, c_COe: 2000}
        because: the carbon is a quarter of that in undiluted exhaust
    examples:
      - given: {F_S: 13.4, c_CO2e: 1.43, c_HCe: 105.8, c_COe: 293.4}
        result: 9.116
        within: 0.0005
        source: 40 CFR 86.144-94

  stoichiometric_factor:
    physics:
      - that: 100 / F_S == (1 + alpha / 4) / 0.21 + alpha / 4
        within: 0.05 %
        because: the wet moles per carbon atom, burnt in air with 21 % oxygen
    examples:
      - given: {alpha: 1.86}
        result: 13.4437513
        source: regression value

  stoichiometric_defaults:
    examples:
      - given: {fuel: cng}
        result: 9.50570342
        within: 0.1 %
        source: the stoichiometry of methane
