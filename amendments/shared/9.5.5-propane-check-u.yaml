title: The propane check takes the u value of propane
summary: >-
  The verification of the whole CVS takes a u value of 0.000507, in place of 0.000472. It now names
  0.000483 for HC, so that is taken to be the value for diesel in diluted exhaust.

changes:
  - amend: propane_u
    value: 0.000507
    note: It takes the place of 0.000483 for HC.
    reason: The u value becomes that of propane.
    seen_in: [r49/05/s9, r49/07/s4]
    correction: true
    examples:
      - result: 0.000507
        source: UN R49, Supplement 9 to the 05 series, para. 9.5.5

  - amend: diluted_u_hydrocarbons
    rows:
      diesel: [0.000483, 0.000483]
    reason: Inferred from the propane check, which now names 0.000483 for HC. The table is not reprinted.
    seen_in: r49/07/s4
    physics:
      - that: u_HC_dil * 1.293 == u_HC * rho_e_tab and u_NMHC_dil * 1.293 == u_NMHC * rho_e_tab
        within: 0.2 %
        because: the same gas, over the density of air in place of the raw exhaust's
      - that: u_HC_dil == if(fuel is cng, u_CH4_dil, u_NMHC_dil)
        because: total HC has the density of NMHC, but with natural gas that of methane
