title: Linearity of instruments

symbols:
  instrument:
    meaning: the measurement system that was calibrated
    options: [
      engine_speed, engine_torque, fuel_flow, airflow, exhaust_gas_flow, diluent_flow,
      diluted_exhaust_gas_flow, sample_flow, gas_analyzer, gas_divider, temperature, pressure,
      pm_balance, humidity]
    typical: gas_analyzer
  x_max: {meaning: "the greatest value expected in testing, in the unit of x", unit: any}
  lin_offset: {meaning: "error at the lowest point, of the maximum", unit: "%"}
  lin_SEE: {meaning: "standard error, of the maximum", unit: "%"}
  lin_offset_max: {meaning: greatest error at the lowest point, unit: "%"}
  lin_slope_min: {meaning: least slope}
  lin_slope_max: {meaning: greatest slope}
  lin_SEE_max: {meaning: greatest standard error, unit: "%"}
  lin_r2_min: {meaning: least r2}
  lin_points_min: {meaning: least number of reference values}
  months_since_linearity: {meaning: months from a gas analyser's last linearity check to the test}

rules:
  #: R49 Annex 4, 9.2, Table 7 | GTR 4, 9.2, Table 7*
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series;
  #:   Supplement 7 to the 06 series; Supplement 2 to the 07 series: see
  #:   amendments/shared/9.2-humidity-linearity-table-7.yaml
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
    evidence: inferred

  #: regcalc's own step, for R49 Annex 4, 9.2 | GTR 4, 9.2
  - id: linearity_maximum
    title: Greatest value that a linearity check refers to
    nature: internal
    serves: linearity
    defines: x_max
    expr: max(abs(x))
    assumes: The greatest reference value is taken to be the greatest expected in testing; give x_max for another.
    evidence: derived

  #: R49 Annex 4, 9.2 | GTR 4, 9.2
  - id: linearity_offset
    title: Error at the lowest point of a linearity check
    defines: lin_offset
    expr: abs(min(x) * (a_1 - 1) + a_0) / x_max * 100
    seen_in: [r49/06/s7, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 9.2 | GTR 4, 9.2
  - id: linearity_error
    title: Standard error, as a share of the maximum
    nature: internal
    serves: linearity
    defines: lin_SEE
    expr: SEE / x_max * 100
    evidence: derived

  #: R49 Annex 4, 9.2 | GTR 4, 9.2
  - id: linearity
    title: The instrument is linear
    require: >-
      lin_offset <= lin_offset_max and lin_slope_min <= a_1 <= lin_slope_max
      and lin_SEE <= lin_SEE_max and r2 >= lin_r2_min
    per: calibration
    seen_in: [r49/06/s7, r49/07/s4]

  #: R49 Annex 4, 9.2.1.1 | GTR 4, 9.2
  - id: linearity_least_points
    title: Least number of reference values in a linearity check
    method: by instrument
    columns: [lin_points_min]
    rows:
      any: ["if(instrument is temperature or instrument is pressure, 3, 10)"]
    note: A temperature or a pressure is taken to be verified by itself, as the three points require.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.2.1.1 | GTR 4, 9.2
  - id: linearity_points
    title: The linearity check has enough reference values
    if_given: x
    require: count(x) >= lin_points_min
    guards:
      - {check: min(abs(x)) == 0, message: the reference values of a gas analyser should include zero, when: {instrument: gas_analyzer}, warn: true, nature: law}
    per: calibration
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.2 | GTR 4, 9.2
  - id: linearity_interval
    title: A gas analyser's linearity is checked every three months
    if_given: months_since_linearity
    when: {instrument: gas_analyzer}
    assumes: The instrument is taken to be a gas analyser; set `instrument`.
    require: months_since_linearity <= 3
    seen_in: r49/07/s4
