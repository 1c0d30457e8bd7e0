title: Gas masses from full-flow dilution

symbols:
  D: {meaning: dilution factor, plausible: [1, 300]}
  F_S: {meaning: "CO2 in stoichiometric wet exhaust", unit: "%", ratio: amount, plausible: [8, 16], methods_agree: 0.5 %}
  "u_{gas}_dil":
    also_printed: u_gas
    meaning: density ratio of {gas} to diluted exhaust
    unit: g/(kg ppm)
    plausible: [0.0004, 0.0018]
    methods_agree: 1.2 %
  "c_{gas}_net": {meaning: "mean {gas} in the diluted exhaust, less background", unit: ppm, ratio: "{gas.ratio}", also_printed: c_gas}
  M_d: {meaning: molar mass of the diluent, unit: g/mol, measured: true, plausible: [27, 30]}

rules:
  - id: diluted_mass_compensated
    title: Gas mass, with flow compensation
    defines: m_{gas}
    method: diluted, flow compensation
    expr: >-
      k_{gas} * (sum(m_ed_i * c_{gas}e * u_{gas}_dil)
      - m_ed * mean(c_{gas}b) * (1 - 1 / D) * mean(u_{gas}_dil))
    takes: {"c_{gas}e": ppm, "c_{gas}b": ppm}
    guards: &one_humidity
      - {check: "count(k_{gas}) == 1", message: "diluted exhaust takes one humidity for the run; give the mean H_a"}
    evidence: inferred
    physics:
      - that: m_NOx == k_h * u_NOx_dil * c_NOx_net * m_ed
        given: {m_ed_i: [2, 2, 2], m_ed: 6}
        because: at constant flow there is nothing to compensate
    examples:
      - of: m_NOx
        given: {k_h: 0.96, m_ed_i: [1.9, 2.1], m_ed: 4, c_NOxe: [40, 60], c_NOxb: 2, D: 10}
        result: 0.296968704
        source: regression value

  - id: diluted_mass
    title: Gas mass, at constant diluted flow
    defines: m_{gas}
    method: diluted, constant flow
    expr: k_{gas} * mean(u_{gas}_dil) * c_{gas}_net * m_ed
    guards: *one_humidity
    seen_in: r49/07/s4
    examples:
      - of: m_NOx
        given: {k_h: 0.96, c_NOx_net: 45, m_ed: 3500}
        result: 240.1056
        source: regression value

  - id: diluted_u_methane
    title: Diluted exhaust u value of methane, with E10 and E85
    method: tabulated by fuel
    if_given: fuel
    by: fuel
    columns: [u_CH4_dil]
    rows:
      petrol|e85: [0.000554]
    seen_in: r49/07/s4
    physics:
      - {that: u_CH4_dil * 1293 == rho_CH4, within: 0.1 %, because: diluted exhaust has the density of air}
    examples:
      - given: {fuel: e85}
        result: 0.000554
        source: UN R49, 07 series, Annex 4, Table 6

  - id: diluted_u_values
    title: Diluted exhaust u values
    method: tabulated
    columns: [u_NOx_dil, u_CO_dil, u_CO2_dil, u_O2_dil, u_CH4_dil]
    rows:
      any: [0.001588, 0.000967, 0.001519, 0.001104, 0.000553]
    seen_in: r49/07/s4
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

  - id: diluted_u_hydrocarbons
    title: Diluted exhaust u values of hydrocarbons
    method: tabulated
    by: fuel
    columns: [u_HC_dil, u_NMHC_dil]
    rows:
      diesel: [0.000480, 0.000480]
      ed95: [0.000770, 0.000770]
      cng: [0.000553, 0.000517]
      propane: [0.000507, 0.000507]
      butane: [0.000501, 0.000501]
      lpg: [0.000505, 0.000505]
      petrol: [0.000499, 0.000499]
      e85: [0.000722, 0.000722]
    note: The text has one HC column. For cng it is for NMHC, and total HC takes the CH4 value.
    evidence: inferred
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

  - id: diluted_u_exact
    title: Exact u of diluted exhaust
    defines: u_{gas}_dil
    method: exact
    expr: M_{gas} / (M_d * (1 - 1 / D) + M_e * (1 / D))
    evidence: inferred
    physics:
      - that: u_NOx_dil == u_NOx_exact
        given: {M_d: 28.9, M_e: 28.9}
        because: a diluent as heavy as the exhaust changes nothing
    examples:
      - of: u_NOx_dil
        given: {M_d: 28.8, M_e: 29.1, D: 10}
        result: 1.59590704
        source: regression value

  - id: diluent_molar_mass
    title: Molar mass of the diluent
    defines: M_d
    value: 28.965
    note: The text fixes it, whatever the diluent's humidity.
    seen_in: r49/07/s4
    physics:
      - {that: M_d == M_a, because: the diluent counts as dry air}
    examples:
      - result: 28.965
        source: UN R49, 07 series, Annex 4, para. 8.5.2.3.1

  - id: background_correction
    title: Background correction
    defines: c_{gas}_net
    expr: mean(c_{gas}e) - mean(c_{gas}b) * (1 - 1 / D)
    takes: {"c_{gas}e": ppm, "c_{gas}b": ppm}
    seen_in: r49/07/s4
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

  - id: dilution_factor_gas
    title: Dilution factor, natural gas
    defines: D
    method: natural gas
    if_given: fuel
    when: {fuel: cng}
    expr: F_S / (mean(c_CO2e) + (mean(c_NMHCe) + mean(c_COe)) * 1e-4)
    start: 10
    evidence: recalled
    physics:
      - that: D == 4
        given: {F_S: 10, c_CO2e: 2.2, c_NMHCe: 1000, c_COe: 2000}
        because: the carbon is a quarter of that in undiluted exhaust
    examples:
      - given: {F_S: 9.5, c_CO2e: 0.72, c_NMHCe: 9, c_COe: 44}
        result: 13.0980284
        source: regression value

  - id: dilution_factor
    title: Dilution factor
    defines: D
    method: total hydrocarbons
    when: {fuel: [diesel, ed95, propane, butane, lpg, petrol, e85]}
    assumes: The fuel is taken not to be natural gas; give `fuel`.
    expr: F_S / (mean(c_CO2e) + (mean(c_HCe) + mean(c_COe)) * 1e-4)
    start: 10
    note: It takes wet concentrations, so dry ones make a loop, which is solved by substitution.
    evidence: inferred
    physics:
      - that: D == 4
        given: {F_S: 10, c_CO2e: 2.2, c_HCe: 1000, c_COe: 2000}
        because: the carbon is a quarter of that in undiluted exhaust
    examples:
      - given: {F_S: 13.4, c_CO2e: 1.43, c_HCe: 105.8, c_COe: 293.4}
        result: 9.116
        within: 0.0005
        source: 40 CFR 86.144-94

  - id: stoichiometric_factor
    title: Stoichiometric factor
    defines: F_S
    method: from alpha
    expr: 100 / (1 + alpha / 2 + 3.76 * (1 + alpha / 4))
    evidence: inferred
    physics:
      - that: 100 / F_S == (1 + alpha / 4) / 0.21 + alpha / 4
        within: 0.05 %
        because: the wet moles per carbon atom, burnt in air with 21 % oxygen
    examples:
      - given: {alpha: 1.86}
        result: 13.4437513
        source: regression value

  - id: stoichiometric_defaults
    title: Default stoichiometric factors
    method: default
    by: fuel
    columns: [F_S]
    rows:
      diesel: [13.4]
      lpg: [11.6]
      cng: [9.5]
      petrol: [13.3]
      e85: [11.5]
    seen_in: r49/07/s4
    examples:
      - given: {fuel: cng}
        result: 9.50570342
        within: 0.1 %
        source: the stoichiometry of methane
