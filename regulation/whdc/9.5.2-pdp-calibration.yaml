title: Calibration of the positive displacement pump

sets:
  # A calibration's points have names of their own, so that a test's K_v never stands in for them.
  setting: {_: {at: ""}, cal: {at: at each setting}}
  meter: [PDP, CFV, SSV]

symbols:
  q_CVS: {meaning: calibration flow at 273 K and 101.3 kPa, unit: m^3/s, plausible: [0.01, 10], typical: 1.52713}
  "q_cal_{meter}":
    meaning: flow through the {meter} at each setting, at 273 K and 101.3 kPa
    unit: m^3/s
    shape: series
    plausible: [0.01, 10]
  n_pump: {meaning: pump speed, unit: 1/s, plausible: [1, 100], typical: 25}
  X_0: {meaning: correlation function of the pump, unit: s, plausible: [0.001, 0.1]}
  X_0_cal: {meaning: correlation function of the pump at each setting, unit: s}
  dp_p: {meaning: pressure rise across the pump, unit: kPa, typical: 4}
  dp_p_cal: {meaning: pressure rise across the pump at each setting, unit: kPa, shape: series}
  p_out: {meaning: absolute pressure at the pump outlet, unit: kPa, plausible: [50, 130], typical: 102}
  p_out_cal: {meaning: absolute pressure at the pump outlet at each setting, unit: kPa, plausible: [50, 130]}
  V_0_cal: {meaning: volume that the pump moves in a revolution at each setting, unit: m^3, plausible: [0.001, 1]}
  D_0: {meaning: intercept of the pump's calibration line, unit: m^3, shape: single}
  m_slip: {meaning: fall of the pump's calibration line, unit: m^3/s, shape: single}
  "V_0_line_{setting}": {meaning: "volume per revolution by the calibration line {setting.at}", unit: m^3}
  V_0_error: {meaning: "greatest distance of the line from a measured V_0, of that V_0", unit: "%"}
  q_leak_PDP: {meaning: leak between the calibration venturi and the pump, unit: m^3/s}

rules:
  #: R49 Annex 4, 9.5.2.1, eq. 85 | GTR 4, 9.5.2*
  - id: pdp_calibration
    title: Pump volume per revolution
    defines: V_0
    expr: q_CVS / n_pump * T / 273[K] * 101.3[kPa] / p_p
    evidence: derived

  #: R49 Annex 4, 9.5.2.1, eq. 86 | GTR 4, 9.5.2*
  - id: pdp_correlation
    title: Correlation function of the pump
    defines: X_0
    expr: 1 / n_pump * sqrt(dp_p / p_out)
    evidence: inferred

  #: regcalc's own step, for R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_setting_volume
    title: Pump volume per revolution at each setting
    nature: internal
    serves: pdp_calibration
    defines: V_0_cal
    expr: q_cal_PDP / n_pump * T / 273[K] * 101.3[kPa] / p_p
    refers_to: pdp_calibration
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_setting_correlation
    title: Correlation function of the pump at each setting
    nature: internal
    serves: pdp_correlation
    defines: X_0_cal
    expr: 1 / n_pump * sqrt(dp_p_cal / p_out_cal)
    refers_to: pdp_correlation
    evidence: inferred

  #: R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_slope
    title: Slope of the pump's calibration line, by least squares
    defines: m_slip
    expr: sum((mean(V_0_cal) - V_0_cal) * (X_0_cal - mean(X_0_cal))) / sum((X_0_cal - mean(X_0_cal))^2)
    evidence: derived

  #: R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_intercept
    title: Intercept of the pump's calibration line, by least squares
    defines: D_0
    expr: mean(V_0_cal) + m_slip * mean(X_0_cal)
    evidence: derived

  #: R49 Annex 4, 9.5.2.1, eq. 87 | GTR 4, 9.5.2*
  - id: pdp_line
    title: The pump's calibration line
    defines: V_0_line_{setting}
    expr: D_0 - m_slip * X_0_{setting}
    note: The text calls the slope m. Its sign here is that of slip, which lessens the volume.
    evidence: recalled

  #: regcalc's own step, for R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_line_error
    title: Greatest deviation of the pump's calibration line from the measured volumes
    nature: internal
    serves: pdp_tolerance
    defines: V_0_error
    expr: max(abs(V_0_line_cal - V_0_cal) / V_0_cal) * 100
    evidence: derived

  #: R49 Annex 4, 9.5.2.1 | GTR 4, 9.5.2*
  - id: pdp_tolerance
    title: The pump's calibration line is within 0.5 % of the measured volume, at six settings or more
    if_given: [q_cal_PDP, V_0_cal, dp_p_cal, n_p, n_p_i]
    require: V_0_error <= 0.5 and count(V_0_cal) >= 6
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.5.2 | GTR 4, 9.5.2*
  - id: pdp_leak
    title: Leaks are under 0.3 % of the lowest calibration flow
    if_given: q_leak_PDP
    require: q_leak_PDP < 0.003 * min(q_cal_PDP)
    seen_in: r49/07/s4
