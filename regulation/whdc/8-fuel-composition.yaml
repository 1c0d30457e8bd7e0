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
  - id: hydrogen_ratio
    title: Hydrogen to carbon ratio
    defines: alpha
    expr: 11.9164 * w_ALF / w_BET
    seen_in: r49/06/s1
    inverts: hydrogen_content
    physics:
      - {that: alpha == 1, given: {w_ALF: 1.00794, w_BET: 12.011}, within: 0.001 %, because: equal moles}
    examples:
      - given: {w_ALF: 13.5, w_BET: 86.5}
        result: 1.85978497
        source: regression value
      - given: {w_ALF: 13.45, w_BET: 86.50}
        result: 1.8529
        source: UN R49, 07 series, Annex 4, para. A.5.3

  - id: oxygen_ratio
    title: Oxygen to carbon ratio
    defines: epsilon
    expr: 0.75072 * w_EPS / w_BET
    seen_in: r49/06/s1
    physics:
      - {that: epsilon == 1, given: {w_EPS: 15.9994, w_BET: 12.011}, within: 0.001 %, because: equal moles}
    examples:
      - given: {w_EPS: 34.7, w_BET: 52.1}
        result: 0.499999693
        source: regression value

  - id: nitrogen_ratio
    title: Nitrogen to carbon ratio
    defines: delta
    expr: 12.011 / 14.0067 * w_DEL / w_BET
    evidence: derived
    physics:
      - {that: delta == 1, given: {w_DEL: 14.0067, w_BET: 12.011}, because: equal moles}
    examples:
      - given: {w_DEL: 2, w_BET: 74}
        result: 0.0231761672
        source: regression value

  - id: sulphur_ratio
    title: Sulphur to carbon ratio
    defines: gamma
    expr: 12.011 / 32.065 * w_GAM / w_BET
    evidence: derived
    physics:
      - {that: gamma == 1, given: {w_GAM: 32.065, w_BET: 12.011}, because: equal moles}
    examples:
      - given: {w_GAM: 0.2, w_BET: 86}
        result: 0.000871122973
        source: regression value

  - id: fuel_molar_mass
    title: Molar mass of the fuel
    defines: M_fuel
    expr: >-
      12.011[g/mol] + 1.00794[g/mol] * alpha + 15.9994[g/mol] * epsilon + 14.0067[g/mol] * delta
      + 32.065[g/mol] * gamma
    evidence: derived
    physics: &whole
      - that: w_BET + w_ALF + w_EPS + w_DEL + w_GAM == 100
        given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04}
        because: the elements make up the whole fuel
    examples:
      - given: {alpha: 3, epsilon: 0.5, delta: 0.2, gamma: 0.04}
        result: 27.11846
        source: regression value

  - id: carbon_content
    title: Carbon content
    defines: w_BET
    expr: 100 * 12.011[g/mol] / M_fuel
    evidence: derived
    physics: *whole
    examples:
      - given: {M_fuel: 13.886}
        result: 86.4971914
        source: regression value

  - id: hydrogen_content
    title: Hydrogen content
    defines: w_ALF
    expr: 100 * 1.00794[g/mol] * alpha / M_fuel
    evidence: derived
    physics: *whole
    examples:
      - given: {alpha: 1.86, M_fuel: 13.886}
        result: 13.5011407
        source: regression value

  - id: oxygen_content
    title: Oxygen content
    defines: w_EPS
    expr: 100 * 15.9994[g/mol] * epsilon / M_fuel
    evidence: derived
    physics: *whole
    examples:
      - given: {epsilon: 0.5, M_fuel: 23.035}
        result: 34.7284567
        source: regression value

  - id: nitrogen_content
    title: Nitrogen content
    defines: w_DEL
    expr: 100 * 14.0067[g/mol] * delta / M_fuel
    evidence: derived
    physics: *whole
    examples:
      - given: {delta: 0.02, M_fuel: 16.2}
        result: 1.72922222
        source: regression value

  - id: sulphur_content
    title: Sulphur content
    defines: w_GAM
    expr: 100 * 32.065[g/mol] * gamma / M_fuel
    evidence: derived
    physics: *whole
    examples:
      - given: {gamma: 0.001, M_fuel: 13.9}
        result: 0.230683453
        source: regression value

  - id: air_molar_mass
    title: Molar mass of dry air
    defines: M_a
    value: 28.965
    seen_in: [r49/07/s3, r49/07/s4]
    physics:
      - that: M_a == 0.78084 * 28.0134 + 0.20946 * 31.9988 + 0.00934 * 39.948 + 0.00036 * 44.01
        within: 0.005 %
        because: air is nitrogen, oxygen, argon and CO2
    examples:
      - result: 28.9654098
        within: 0.005 %
        source: the composition of air

  - id: gas_molar_masses
    title: Molar masses of the gases
    columns: [M_NOx, M_CO, M_CO2, M_O2, M_CH4]
    rows:
      any: [46.01, 28.011, 44.01, 31.9988, 16.0425]
    seen_in: r49/07/s4
    physics:
      - that: >-
          M_NOx == 14.0067 + 2 * 15.9994 and M_CO == 12.011 + 15.9994 and M_O2 == 2 * 15.9994
          and M_CO2 == 12.011 + 2 * 15.9994 and M_CH4 == 12.011 + 4 * 1.00794
        within: 0.01 %
        because: the atomic masses, with NOx counted as NO2
    examples:
      - of: M_CO2
        result: 44.0098
        within: 0.001 %
        source: the atomic masses

  - id: prescribed_molar_masses
    title: Molar masses of hydrocarbons of a prescribed composition, per carbon atom
    method: prescribed
    if_given: fuel
    by: fuel
    columns: [M_HC, M_NMHC]
    rows:
      cng: [12.011 + 4 * 1.00794, 12.011 + 2.93 * 1.00794]
    note: The nitrogen in natural gas is no part of its hydrocarbons. Table 5 takes NMHC as CH2.93.
    evidence: derived
    physics:
      - that: M_HC / (22.414 * 1000 * rho_e_tab) == u_HC and M_NMHC / M_HC == u_NMHC / u_HC
        within: 0.7 %
        because: Table 5 rests on the same compositions, and on nearly the same for LPG
    examples:
      - {of: M_HC, given: {fuel: cng}, result: 16.04, source: "UN R49, 07 series, Annex 4, para. A.5.2"}

  - id: hydrocarbon_molar_mass
    title: Molar mass of hydrocarbons, per carbon atom
    defines: M_HC
    expr: M_fuel
    note: Unburnt hydrocarbons are taken to have the fuel's composition, as the tabulated u values do.
    evidence: derived
    examples:
      - given: {M_fuel: 13.886}
        result: 13.886
        source: regression value

  - id: non_methane_molar_mass
    title: Molar mass of non-methane hydrocarbons, per carbon atom
    defines: M_NMHC
    when: {fuel: [diesel, ed95, propane, butane, lpg, petrol, e85]}
    expr: M_fuel
    evidence: derived
    examples:
      - given: {M_fuel: 13.886}
        result: 13.886
        source: regression value
