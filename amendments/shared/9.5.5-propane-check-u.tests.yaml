title: Tests of 9.5.5-propane-check-u.yaml
tests:
  propane_u:
    examples:
      - result: 0.000507
        source: UN R49, Supplement 9 to the 05 series, para. 9.5.5

  diluted_u_hydrocarbons:
    physics:
      - that: u_HC_dil * 1.293 == u_HC * rho_e_tab and u_NMHC_dil * 1.293 == u_NMHC * rho_e_tab
        within: 0.2 %
        because: the same gas, over the density of air in place of the raw exhaust's
      - that: u_HC_dil == if(fuel is cng, u_CH4_dil, u_NMHC_dil)
        because: total HC has the density of NMHC, but with natural gas that of methane
