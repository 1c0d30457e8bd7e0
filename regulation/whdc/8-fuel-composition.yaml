title: Fuel composition and molar masses

symbols:
  alpha: {meaning: hydrogen atoms per carbon atom, measured: true, plausible: [1, 4.5], typical: 1.86}
  gamma: {meaning: sulphur atoms per carbon atom, measured: true, plausible: [0, 0.05], typical: 0}
  delta: {meaning: nitrogen atoms per carbon atom, measured: true, plausible: [0, 0.5], typical: 0}
  epsilon: {meaning: oxygen atoms per carbon atom, measured: true, plausible: [0, 1.1], typical: 0}
  w_ALF: {meaning: "hydrogen in the fuel, by mass", unit: "%", ratio: mass, measured: true, plausible: [5, 30]}
  w_BET: {meaning: "carbon in the fuel, by mass", unit: "%", ratio: mass, measured: true, plausible: [30, 95]}
  w_GAM: {meaning: "sulphur in the fuel, by mass", unit: "%", ratio: mass, measured: true, plausible: [0, 6]}
  w_DEL: {meaning: "nitrogen in the fuel, by mass", unit: "%", ratio: mass, measured: true, plausible: [0, 30]}
  w_EPS: {meaning: "oxygen in the fuel, by mass", unit: "%", ratio: mass, measured: true, plausible: [0, 55]}
  M_fuel: {meaning: molar mass of the fuel per carbon atom, unit: g/mol, plausible: [12, 35]}
  M_a: {meaning: molar mass of dry air, unit: g/mol}
  "M_{gas}": {meaning: "molar mass of {gas}", unit: g/mol, plausible: [12, 50]}

rules:
  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  - id: hydrogen_ratio
    title: Hydrogen to carbon ratio
    nature: internal
    serves: stoichiometric_ratio
    defines: alpha
    expr: 11.9164 * w_ALF / w_BET
    seen_in: r49/06/s1
    inverts: hydrogen_content
    examples:
      - given: {w_ALF: 13.45, w_BET: 86.50}
        result: 1.8529
        source: UN R49, 07 series, Annex 4, para. A.5.3

  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  - id: oxygen_ratio
    title: Oxygen to carbon ratio
    nature: internal
    serves: stoichiometric_ratio
    defines: epsilon
    expr: 0.75072 * w_EPS / w_BET
    seen_in: r49/06/s1

  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  - id: nitrogen_ratio
    title: Nitrogen to carbon ratio
    nature: internal
    serves: stoichiometric_ratio
    defines: delta
    expr: 12.011 / 14.0067 * w_DEL / w_BET
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  - id: sulphur_ratio
    title: Sulphur to carbon ratio
    nature: internal
    serves: stoichiometric_ratio
    defines: gamma
    expr: 12.011 / 32.065 * w_GAM / w_BET
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  #: Reworded by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: fuel_molar_mass
    title: Molar mass of the fuel
    nature: internal
    serves: stoichiometric_ratio
    defines: M_fuel
    expr: >-
      12.011[g/mol] + 1.00794[g/mol] * alpha + 15.9994[g/mol] * epsilon + 14.0067[g/mol] * delta
      + 32.065[g/mol] * gamma
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.1.7 | GTR 4, 8.4.1.7
  #: Reworded by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: carbon_content
    title: Carbon content
    nature: internal
    serves: flow_carbon_balance
    defines: w_BET
    expr: 100 * 12.011[g/mol] / M_fuel
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.1.1 | GTR 4, 8.1.1
  - id: hydrogen_content
    title: Hydrogen content
    nature: internal
    serves: fuel_factor_wet
    defines: w_ALF
    expr: 100 * 1.00794[g/mol] * alpha / M_fuel
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.1.1 | GTR 4, 8.1.1
  - id: oxygen_content
    title: Oxygen content
    nature: internal
    serves: fuel_factor_wet
    defines: w_EPS
    expr: 100 * 15.9994[g/mol] * epsilon / M_fuel
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.1.1 | GTR 4, 8.1.1
  - id: nitrogen_content
    title: Nitrogen content
    nature: internal
    serves: fuel_factor_wet
    defines: w_DEL
    expr: 100 * 14.0067[g/mol] * delta / M_fuel
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.1.7 | GTR 4, 8.4.1.7
  - id: sulphur_content
    title: Sulphur content
    nature: internal
    serves: flow_carbon_balance
    defines: w_GAM
    expr: 100 * 32.065[g/mol] * gamma / M_fuel
    evidence: derived

  #: R49 Annex 4, 8.4.2.4 | GTR 4, 8.4.2*
  - id: air_molar_mass
    title: Molar mass of dry air
    defines: M_a
    value: 28.965
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, A.5.2 | GTR 4, 8.4.2.4
  - id: gas_molar_masses
    title: Molar masses of the gases
    serves: exact_u_molar
    columns: [M_NOx, M_CO, M_CO2, M_O2, M_CH4]
    rows:
      any: [46.01, 28.011, 44.01, 31.9988, 16.0425]
    seen_in: r49/07/s4

  #: R49 Annex 4, 8 | GTR 4, 8.4.2.3
  #: Reworded by Supplement 2 to the 07 series: see
  #:   amendments/r49/07/8-and-9.3.1.8-hydrocarbons.yaml
  - id: prescribed_molar_masses
    title: Molar masses of hydrocarbons of a prescribed composition, per carbon atom
    serves: raw_u_values
    method: prescribed
    if_given: fuel
    by: fuel
    columns: [M_HC, M_NMHC]
    rows:
      cng: [12.011 + 4 * 1.00794, 12.011 + 2.93 * 1.00794]
    note: The nitrogen in natural gas is no part of its hydrocarbons. Table 5 takes NMHC as CH2.93.
    evidence: derived
    examples:
      - {of: M_HC, given: {fuel: cng}, result: 16.04, source: "UN R49, 07 series, Annex 4, para. A.5.2"}

  #: regcalc's own step, for R49 Annex 4, 8.4.2.4 | GTR 4, 8.4.2.4
  - id: hydrocarbon_molar_mass
    title: Molar mass of hydrocarbons, per carbon atom
    nature: internal
    serves: exact_u_molar
    defines: M_HC
    expr: M_fuel
    note: Unburnt hydrocarbons are taken to have the fuel's composition, as the tabulated u values do.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.2.4 | GTR 4, 8.4.2.4
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: non_methane_molar_mass
    title: Molar mass of non-methane hydrocarbons, per carbon atom
    nature: internal
    serves: exact_u_molar
    defines: M_NMHC
    when: {fuel: [diesel, ed95, propane, butane, lpg, petrol, e85]}
    expr: M_fuel
    evidence: derived
