title: The carbon flow check of a partial-flow system

symbols:
  c_CO2_raw: {meaning: "carbon flow check: CO2 in the raw exhaust, wet", unit: "%", ratio: amount, plausible: [1, 16], typical: 6.87}
  c_CO2_tunnel: {meaning: "carbon flow check: CO2 at the tunnel's outlet, wet", unit: "%", ratio: amount, plausible: [0.05, 6], typical: 1.178}
  c_CO2_air: {meaning: "carbon flow check: CO2 in the ambient air, wet", unit: "%", ratio: amount, plausible: [0, 0.2], typical: 0.04}
  M_e_carbon: {meaning: "carbon flow check: molar mass of the exhaust", unit: g/mol, plausible: [26, 31], methods_agree: 0.5 %}
  q_mCf: {meaning: carbon flow into the engine, unit: kg/s}
  q_mCe: {meaning: carbon flow in the raw exhaust, unit: kg/s}
  q_mCp: {meaning: carbon flow that the partial-flow system finds, unit: kg/s}

rules:
  #: R49 Annex 4, A.4.2, eq. 112 | GTR 4, 9.4*
  - id: carbon_flow_fuel
    title: Carbon flow into the engine
    serves: carbon_flow
    defines: q_mCf
    expr: 12 / (12 + alpha + 16 * epsilon) * q_mf
    evidence: recalled

  #: R49 Annex 4, A.4.5 | GTR 4, 9.4*
  - id: carbon_molar_mass
    title: Molar mass of the exhaust, calculated
    serves: carbon_flow
    defines: M_e_carbon
    method: calculated
    expr: M_e
    evidence: derived

  #: R49 Annex 4, A.4.5 | GTR 4, 9.4*
  - id: carbon_molar_mass_table
    title: Molar masses of the exhaust that the carbon flow check may take
    serves: carbon_flow
    method: tabulated
    by: fuel
    columns: [M_e_carbon]
    rows:
      diesel: [28.9]
      lpg: [28.6]
      cng: [28.3]
    seen_in: r49/07/s4

  #: R49 Annex 4, A.4.3, eq. 113 | GTR 4, 9.4*
  - id: carbon_flow_exhaust
    title: Carbon flow in the raw exhaust
    serves: carbon_flow
    defines: q_mCe
    expr: (c_CO2_raw - c_CO2_air) / 100 * q_mew * 12.011[g/mol] / M_e_carbon
    evidence: recalled

  #: R49 Annex 4, A.4.4, eq. 114 | GTR 4, 9.4*
  - id: carbon_flow_tunnel
    title: Carbon flow that the partial-flow system finds
    serves: carbon_flow
    defines: q_mCp
    expr: (c_CO2_tunnel - c_CO2_air) / 100 * q_mdew * 12.011[g/mol] / M_e_carbon * q_mew / q_mp
    note: >-
      The legend of the equation does not list q_mdew, but without it the result would not be a mass
      flow.
    evidence: recalled

  #: R49 Annex 4, 9.4.6.4 | GTR 4, 9.4*
  - id: carbon_flow
    title: The three carbon flows agree within 3 %
    advisory: true
    require: max(q_mCf, q_mCe, q_mCp) - min(q_mCf, q_mCe, q_mCp) <= 0.03 * q_mCf
    note: >-
      The difference between the greatest and the least of the three is compared with the carbon
      flow of the fuel.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.4 | GTR 4, 9.4*
  - id: carbon_flow_load
    title: The carbon flow is checked with 5 % of CO2 or more
    advisory: true
    require: c_CO2_raw >= 5
    seen_in: r49/07/s4
