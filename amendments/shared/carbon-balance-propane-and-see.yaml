title: Change set A
reason: Restated; the earlier wording is not known.
changes:
  - amend: carbon_factor
    expr: (c_CO2d - c_CO2d_a) * 0.5441[1/%] + c_COd / 18522[ppm] + c_HCw / 17355[ppm]
    reason: The divisors of CO and HC were a thousand times too small.
    correction: true
    examples:
      - given: {c_CO2d: 7.4, c_CO2d_a: 0.04, c_COd: 3000, c_HCw: 1000}
        result: 4.22416583
        source: regression value
  - amend: fuel_factor_dry
    expr: >-
      -0.055586[m^3/(kg %)] * w_ALF + 0.0080021[m^3/(kg %)] * w_DEL + 0.0070046[m^3/(kg %)] * w_EPS
    reason: The coefficient of hydrogen is revised.
    correction: true
    examples:
      - given: {w_ALF: 13, w_DEL: 2, w_EPS: 35}
        result: -0.4614528
        source: regression value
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
  - include: appendix-3-standard-error.yaml
  - restate: [flow_carbon_balance, regression_slope, regression_intercept, determination]
  - restate: [
      drift_verification, drift_check_time, dryer, dilution_provision, filter_temperature,
      diluent_temperature, dilution_ratios, residence_partial_flow, residence_full_flow,
      secondary_residence_time]
    seen_in: r49/05/s9
