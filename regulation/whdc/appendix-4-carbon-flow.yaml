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
  - id: carbon_flow_fuel
    title: Carbon flow into the engine
    defines: q_mCf
    expr: 12 / (12 + alpha + 16 * epsilon) * q_mf
    evidence: recalled
    physics:
      - that: q_mCf == w_BET / 100 * q_mf
        given: {alpha: 3, epsilon: 0.5}
        within: 0.1 %
        because: it is the fuel's share of carbon
    examples:
      - {given: {alpha: 2, epsilon: 0.125, q_mf: 0.008}, result: 0.006, source: regression value}

  - id: carbon_molar_mass
    title: Molar mass of the exhaust, calculated
    defines: M_e_carbon
    method: calculated
    expr: M_e
    evidence: derived
    physics:
      - that: M_e_carbon == 28.7
        given: {M_e: 28.7}
        because: it is the same exhaust
    examples:
      - {given: {M_e: 28.8}, result: 28.8, source: regression value}

  - id: carbon_molar_mass_table
    title: Molar masses of the exhaust that the carbon flow check may take
    method: tabulated
    by: fuel
    columns: [M_e_carbon]
    rows:
      diesel: [28.9]
      lpg: [28.6]
      cng: [28.3]
    seen_in: r49/07/s4
    examples:
      - {given: {fuel: lpg}, result: 28.6, source: para. A.4.5}

  - id: carbon_flow_exhaust
    title: Carbon flow in the raw exhaust
    defines: q_mCe
    expr: (c_CO2_raw - c_CO2_air) / 100 * q_mew * 12.011[g/mol] / M_e_carbon
    evidence: recalled
    physics:
      - that: q_mCe == q_mCf
        within: 1 %
        because: the fuel's carbon leaves as CO2
      - that: q_mCe / 12.011 == 0.1 * q_mew / M_e_carbon
        given: {c_CO2_raw: 10.04}
        because: a tenth of the molecules then hold a carbon atom of the fuel
    examples:
      - given: {c_CO2_raw: 8.04, c_CO2_air: 0.04, q_mew: 0.289, M_e_carbon: 28.9}
        result: 0.0096088
        source: regression value

  - id: carbon_flow_tunnel
    title: Carbon flow that the partial-flow system finds
    defines: q_mCp
    expr: (c_CO2_tunnel - c_CO2_air) / 100 * q_mdew * 12.011[g/mol] / M_e_carbon * q_mew / q_mp
    note: The legend does not list q_mdew, without which the result is no flow.
    evidence: recalled
    physics:
      - that: q_mCp == q_mCe
        given: {c_CO2_raw: 6.04, c_CO2_tunnel: 1.04}
        because: dilution by six to one loses no carbon
    examples:
      - given: {c_CO2_tunnel: 0.54, c_CO2_air: 0.04, q_mdew: 0.0016, q_mp: 0.0001, q_mew: 0.289, M_e_carbon: 28.9}
        result: 0.0096088
        source: regression value

  - id: carbon_flow
    title: The three carbon flows agree within 3 %
    advisory: true
    require: max(q_mCf, q_mCe, q_mCp) - min(q_mCf, q_mCe, q_mCp) <= 0.03 * q_mCf
    note: Their spread is held against the fuel's flow of carbon.
    seen_in: r49/07/s4
    examples:
      - given: {q_mCf: 0.01, q_mCe: [0.0103, 0.01031, 0.0102], q_mCp: [0.01, 0.01, 0.0098]}
        result: [1, 0, 0]
        source: the bound of para. 9.4.6.4

  - id: carbon_flow_load
    title: The carbon flow is checked with 5 % of CO2 or more
    advisory: true
    require: c_CO2_raw >= 5
    seen_in: r49/07/s4
    examples:
      - {given: {c_CO2_raw: [4.9, 5]}, result: [0, 1], source: the bound of para. 9.4.6.4}
