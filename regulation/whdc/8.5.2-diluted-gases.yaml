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
  #: R49 Annex 4, 8.5.2.3.3, eq. 62 | GTR 4, 8.5.2.3.3*, eq. 64
  #: Amended by Supplement 3 to the 07 series: see
  #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
  - id: diluted_mass_compensated
    title: Gas mass, with flow compensation
    defines: m_{gas}
    method: diluted, flow compensation
    expr: >-
      k_{gas} * (sum(m_ed_i * c_{gas}e * u_{gas}_dil)
      - m_ed * mean(c_{gas}b) * (1 - 1 / D) * mean(u_{gas}_dil))
    takes: {"c_{gas}e": ppm, "c_{gas}b": ppm}
    guards: &one_humidity
      - {check: "count(k_{gas}) == 1", message: "diluted exhaust takes one humidity for the run; give the mean H_a", nature: internal}
    evidence: inferred

  #: R49 Annex 4, 8.5.2.3.1, eq. 56 | GTR 4, 8.5.2.3.1, eq. 58
  #: Amended by Supplement 3 to the 07 series: see
  #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
  - id: diluted_mass
    title: Gas mass, at constant diluted flow
    defines: m_{gas}
    method: diluted, constant flow
    expr: k_{gas} * mean(u_{gas}_dil) * c_{gas}_net * m_ed
    guards: *one_humidity
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.5.2.3.1, Table 6 | GTR 4, 8.5.2*
  - id: diluted_u_methane
    title: Diluted exhaust u value of methane, with E10 and E85
    method: tabulated by fuel
    if_given: fuel
    by: fuel
    columns: [u_CH4_dil]
    rows:
      petrol|e85: [0.000554]
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.5.2.3.1, Table 6 | GTR 4, 8.5.2.3.1
  - id: diluted_u_values
    title: Diluted exhaust u values
    method: tabulated
    columns: [u_NOx_dil, u_CO_dil, u_CO2_dil, u_O2_dil, u_CH4_dil]
    rows:
      any: [0.001588, 0.000967, 0.001519, 0.001104, 0.000553]
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.5.2.3.1, Table 6 | GTR 4, 8.5.2.3.1
  #: Reworded by the base text of UN GTR 4; Supplement 9 to the 05 series; Supplement 5 to the 06
  #:   series: see amendments/shared/9.5.5-propane-check-u.yaml
  #: Reworded by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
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

  #: R49 Annex 4, 8.5.2.3.1, eq. 57 | GTR 4, 8.5.2.3.1, eq. 59
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/8.5.2.3.1-exact-u-eq-57.yaml
  - id: diluted_u_exact
    title: Exact u of diluted exhaust
    defines: u_{gas}_dil
    method: exact
    expr: M_{gas} / (M_d * (1 - 1 / D) + M_e * (1 / D))
    evidence: inferred

  #: R49 Annex 4, 8.5.2.3.1 | GTR 4, 8.5.2*
  - id: diluent_molar_mass
    title: Molar mass of the diluent
    defines: M_d
    value: 28.965
    note: The text fixes it, whatever the diluent's humidity.
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.5.2.3.2, eq. 58 | GTR 4, 8.5.2.3.2*, eq. 60
  - id: background_correction
    title: Background correction
    defines: c_{gas}_net
    expr: mean(c_{gas}e) - mean(c_{gas}b) * (1 - 1 / D)
    takes: {"c_{gas}e": ppm, "c_{gas}b": ppm}
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.5.2.3.2, eq. 60 | GTR 4, 8.5.2.3.2*, eq. 62*
  - id: dilution_factor_gas
    title: Dilution factor, natural gas
    defines: D
    method: natural gas
    if_given: fuel
    when: {fuel: cng}
    expr: F_S / (mean(c_CO2e) + (mean(c_NMHCe) + mean(c_COe)) * 1e-4)
    start: 10
    evidence: recalled

  #: R49 Annex 4, 8.5.2.3.2, eq. 59 | GTR 4, 8.5.2.3.2*, eq. 61*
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

  #: R49 Annex 4, 8.5.2.3.2, eq. 61 | GTR 4, 8.5.2.3.2*, eq. 63*
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: stoichiometric_factor
    title: Stoichiometric factor
    defines: F_S
    method: from alpha
    expr: 100 / (1 + alpha / 2 + 3.76 * (1 + alpha / 4))
    evidence: inferred

  #: R49 Annex 4, 8.5.2.3.2 | GTR 4, 8.5.2.3.2*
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
