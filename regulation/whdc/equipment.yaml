title: Linearity, gases and the dilution system
printed_in: r49/06

symbols:
  instrument:
    meaning: the measurement system that was calibrated
    options: [
      engine_speed, engine_torque, fuel_flow, airflow, exhaust_gas_flow, diluent_flow,
      diluted_exhaust_gas_flow, sample_flow, gas_analyzer, gas_divider, temperature, pressure,
      pm_balance, humidity]
    typical: gas_analyzer
  x_max: {meaning: "the maximum that the percentages refer to, in the unit of x", unit: any}
  lin_offset: {meaning: "error at the lowest point, of the maximum", unit: "%"}
  lin_SEE: {meaning: "standard error, of the maximum", unit: "%"}
  lin_offset_max: {meaning: greatest error at the lowest point, unit: "%"}
  lin_slope_min: {meaning: least slope}
  lin_slope_max: {meaning: greatest slope}
  lin_SEE_max: {meaning: greatest standard error, unit: "%"}
  lin_r2_min: {meaning: least r2}
  FID_balance: {meaning: the balance gas of the FID fuel, options: [helium, nitrogen]}
  c_FID_H2: {meaning: hydrogen in the FID fuel, unit: "%"}
  c_FID_HC: {meaning: "hydrocarbons in the FID fuel, as C1", unit: ppm}
  c_FID_CO2: {meaning: CO2 in the FID fuel, unit: ppm}
  dilution: {meaning: the kind of dilution system, options: [partial, full]}
  T_filter: {meaning: temperature of the diluted exhaust within 20 cm of the filter holder, unit: K, plausible: [270, 400]}
  T_diluent: {meaning: temperature of the diluent at the tunnel's entrance, unit: K, plausible: [260, 400]}
  r_d_min: {meaning: overall dilution ratio at the greatest exhaust flow}
  r_d_primary: {meaning: primary dilution ratio at the greatest exhaust flow}
  t_residence: {meaning: residence time from the diluent's entry to the filter, unit: s}
  t_secondary: {meaning: residence time in the secondary dilution system, unit: s}
  u_propane: {meaning: density ratio of propane to diluted exhaust, unit: g/(kg ppm)}
  m_propane: {meaning: propane that the system measured, unit: g}
  m_propane_in: {meaning: propane that was injected, unit: g}
  c_propane: {meaning: "mean HC in the propane check, less background", unit: ppm, typical: 60}
  m_ed_propane: {meaning: diluted gas in the propane check, unit: kg, typical: 600}

rules:
  - id: linearity_table
    title: Linearity requirements
    by: instrument
    columns: [lin_offset_max, lin_slope_min, lin_slope_max, lin_SEE_max, lin_r2_min]
    rows:
      engine_speed: [0.05, 0.98, 1.02, 2, 0.990]
      engine_torque: [1, 0.98, 1.02, 2, 0.990]
      fuel_flow: [1, 0.98, 1.02, 2, 0.990]
      airflow: [1, 0.98, 1.02, 2, 0.990]
      exhaust_gas_flow: [1, 0.98, 1.02, 2, 0.990]
      diluent_flow: [1, 0.98, 1.02, 2, 0.990]
      diluted_exhaust_gas_flow: [1, 0.98, 1.02, 2, 0.990]
      sample_flow: [1, 0.98, 1.02, 2, 0.990]
      gas_analyzer: [0.5, 0.99, 1.01, 1, 0.998]
      gas_divider: [0.5, 0.98, 1.02, 2, 0.990]
      temperature: [1, 0.99, 1.01, 1, 0.998]
      pressure: [1, 0.99, 1.01, 1, 0.998]
      pm_balance: [1, 0.99, 1.01, 1, 0.998]
    evidence: printed
    examples:
      - of: lin_offset_max
        given: {instrument: engine_speed}
        result: 0.05
        source: UN R49, Supplement 7 to the 06 series, Table 7

  - id: linearity_maximum
    title: The maximum of a calibration
    defines: x_max
    expr: max(abs(x))
    assumes: Percentages of the maximum refer to the greatest reference value; give x_max for another.
    evidence: derived
    examples:
      - given: {x: [0, 50, 100]}
        result: 100
        source: separate calculation

  - id: linearity_offset
    title: Error at the lowest point
    defines: lin_offset
    expr: abs(min(x) * (a_1 - 1) + a_0) / x_max * 100
    evidence: printed
    physics:
      - that: lin_offset == 1
        given: {x: [10, 50, 100], y: [11, 51.4, 101.9]}
        because: this line reads one too high at its lowest point, and a hundred is the maximum
    examples:
      - given: {x: [10, 200], a_1: 1.01, a_0: -0.5}
        result: 0.2
        source: separate calculation

  - id: linearity_error
    title: Standard error, as a share of the maximum
    defines: lin_SEE
    expr: SEE / x_max * 100
    evidence: derived
    examples:
      - given: {SEE: 0.5, x_max: 200}
        result: 0.25
        source: separate calculation

  - id: linearity
    title: The instrument is linear
    require: >-
      lin_offset <= lin_offset_max and lin_slope_min <= a_1 <= lin_slope_max
      and lin_SEE <= lin_SEE_max and r2 >= lin_r2_min
    per: calibration
    evidence: printed
    examples:
      - given: {instrument: gas_analyzer, lin_offset: 0.5, a_1: 0.99, lin_SEE: 1, r2: 0.998}
        result: 1
        source: separate calculation
      - given: {instrument: gas_analyzer, lin_offset: 0.5, a_1: 1.011, lin_SEE: 1, r2: 0.998}
        result: 0
        source: separate calculation

  - id: fid_fuel
    title: The FID fuel has the right composition
    require: 39 <= c_FID_H2 <= 41 and c_FID_HC <= 1 and c_FID_CO2 <= 400 and FID_balance is helium
    evidence: printed
    examples:
      - given: {c_FID_H2: 41, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: helium}
        result: 1
        source: separate calculation
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 0
        source: separate calculation

  - id: dilution_provision
    title: The dilution system
    text: >-
      The diluent is filtered air, synthetic air or nitrogen, and may be dried. No water may
      condense in the dilution and sampling systems.
    evidence: inferred

  - id: filter_temperature
    title: The diluted exhaust at the filter is at 315 to 325 K
    require: 315 <= T_filter <= 325
    note: The text also writes the bounds as 42 and 52 degC, which lie 0.15 K higher.
    per: run
    evidence: inferred
    examples:
      - given: {T_filter: 315}
        result: 1
        source: separate calculation
      - given: {T_filter: 325.2}
        result: 0
        source: separate calculation

  - id: diluent_temperature
    title: The diluent is at 293 to 325 K
    require: 293 <= T_diluent <= 325
    per: run
    evidence: inferred
    examples:
      - given: {T_diluent: 293}
        result: 1
        source: separate calculation
      - given: {T_diluent: 292}
        result: 0
        source: separate calculation

  - id: dilution_ratios
    title: The least dilution ratio is 5 to 7, and at least 2 in the primary stage
    require: 5 <= r_d_min <= 7 and r_d_primary >= 2
    evidence: inferred
    examples:
      - given: {r_d_min: 7, r_d_primary: 2}
        result: 1
        source: separate calculation
      - given: {r_d_min: 6, r_d_primary: 1.9}
        result: 0
        source: separate calculation

  - id: residence_partial_flow
    title: Residence time in a partial-flow system
    defines: residence_time
    when: {dilution: partial}
    require: 0.5 <= t_residence <= 5
    evidence: inferred
    examples:
      - given: {t_residence: 0.5}
        result: 1
        source: separate calculation
      - given: {t_residence: 5.1}
        result: 0
        source: separate calculation

  - id: residence_full_flow
    title: Residence time in a full-flow system
    defines: residence_time
    when: {dilution: full}
    require: 1 <= t_residence <= 5
    evidence: inferred
    examples:
      - given: {t_residence: 1}
        result: 1
        source: separate calculation
      - given: {t_residence: 0.9}
        result: 0
        source: separate calculation

  - id: secondary_residence_time
    title: Residence time in a secondary dilution system
    if_given: [t_secondary, m_ssd]
    require: t_secondary >= 0.5
    evidence: inferred
    examples:
      - given: {t_secondary: 0.5}
        result: 1
        source: separate calculation
      - given: {t_secondary: 0.4}
        result: 0
        source: separate calculation

  - id: propane_u
    title: u value of the propane check
    defines: u_propane
    value: 0.000472
    note: It takes the place of 0.000480 for HC.
    evidence: recalled
    physics:
      - that: u_propane == (12.011 + 8 / 3 * 1.00794) / 22.414 / 1293
        within: 0.1 %
        because: the density of propane, per carbon atom, over that of air
    examples:
      - result: 0.000472
        source: model-recalled

  - id: propane_mass
    title: Propane that the system measured
    defines: m_propane
    expr: u_propane * c_propane * m_ed_propane
    evidence: inferred
    examples:
      - given: {u_propane: 0.000507, c_propane: 60, m_ed_propane: 600}
        result: 18.252
        source: separate calculation

  - id: propane_check
    title: The system finds the injected propane within 3 %
    require: 0.97 * m_propane_in <= m_propane <= 1.03 * m_propane_in
    note: The held paragraph gives the u value only; the 3 % is model-recalled.
    evidence: recalled
    examples:
      - given: {m_propane_in: 20, m_propane: 20.6}
        result: 1
        source: separate calculation
      - given: {m_propane_in: 20, m_propane: 19.3}
        result: 0
        source: separate calculation

  - id: sampling_probe
    title: The raw exhaust probe of Figure 9
    text: The list of components calls the probe SP.
    evidence: inferred
