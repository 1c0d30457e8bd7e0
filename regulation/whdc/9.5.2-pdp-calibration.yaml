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
  - id: pdp_calibration
    title: Pump volume per revolution
    defines: V_0
    expr: q_CVS / n_pump * T / 273[K] * 101.3[kPa] / p_p
    evidence: derived
    physics:
      - that: p_p * V_0 * n_pump / T == 8.31446 * q_CVS / 22.414
        within: 0.04 %
        because: the pump moves the moles that the meter counts
    examples:
      - given: {q_CVS: 1.5, n_pump: 25, T: 310, p_p: 98}
        result: 0.0704261045
        source: regression value

  - id: pdp_correlation
    title: Correlation function of the pump
    defines: X_0
    expr: 1 / n_pump * sqrt(dp_p / p_out)
    evidence: inferred
    physics:
      - that: (X_0 * n_pump)^2 * p_out == dp_p
        because: slip goes with the root of the pressure rise, and is shared among the revolutions
    examples:
      - given: {n_pump: 25, dp_p: 4, p_out: 100}
        result: 0.008
        source: regression value

  - id: pdp_setting_volume
    title: Pump volume per revolution at each setting
    defines: V_0_cal
    expr: q_cal_PDP / n_pump * T / 273[K] * 101.3[kPa] / p_p
    refers_to: pdp_calibration
    evidence: derived
    physics:
      - that: p_p * V_0_cal * n_pump / T == 8.31446 * q_cal_PDP / 22.414
        given: {q_cal_PDP: [1.5, 1.4]}
        within: 0.04 %
        because: the pump moves the moles that the meter counts
    examples:
      - {given: {q_cal_PDP: [1.5, 3], n_pump: [25, 50], T: 310, p_p: 98}, result: [0.0704261, 0.0704261], source: regression value}

  - id: pdp_setting_correlation
    title: Correlation function of the pump at each setting
    defines: X_0_cal
    expr: 1 / n_pump * sqrt(dp_p_cal / p_out_cal)
    refers_to: pdp_correlation
    evidence: inferred
    physics:
      - {that: X_0_cal == X_0, given: {dp_p_cal: [4], p_out_cal: 102}, because: a setting is a point like any other}
    examples:
      - {given: {n_pump: 25, dp_p_cal: [4, 9], p_out_cal: 100}, result: [0.008, 0.012], source: regression value}

  - id: pdp_slope
    title: Fall of the pump's calibration line, by least squares
    defines: m_slip
    expr: sum((mean(V_0_cal) - V_0_cal) * (X_0_cal - mean(X_0_cal))) / sum((X_0_cal - mean(X_0_cal))^2)
    evidence: derived
    physics: &own_fit
      - that: m_slip == 0.5 and D_0 == 0.08 and V_0_line_cal == V_0_cal
        given: {X_0_cal: [0.004, 0.006, 0.012], V_0_cal: [0.078, 0.077, 0.074]}
        because: a straight line is its own fit
    examples:
      - {given: {X_0_cal: [0.004, 0.006, 0.008], V_0_cal: [0.078, 0.0772, 0.0762]}, result: 0.45, source: regression value}

  - id: pdp_intercept
    title: Intercept of the pump's calibration line, by least squares
    defines: D_0
    expr: mean(V_0_cal) + m_slip * mean(X_0_cal)
    evidence: derived
    physics: *own_fit
    examples:
      - {given: {X_0_cal: [0.004, 0.008], V_0_cal: [0.078, 0.0762]}, result: 0.0798, source: regression value}

  - id: pdp_line
    title: The pump's calibration line
    defines: V_0_line_{setting}
    expr: D_0 - m_slip * X_0_{setting}
    note: The text calls the slope m. Its sign here is that of slip, which lessens the volume.
    evidence: recalled
    physics: *own_fit
    examples:
      - {given: {D_0: 0.08, m_slip: 0.45, X_0: 0.008}, result: 0.0764, source: regression value}

  - id: pdp_line_error
    title: Distance of the line from the measured volumes
    defines: V_0_error
    expr: max(abs(V_0_line_cal - V_0_cal) / V_0_cal) * 100
    evidence: derived
    physics:
      - that: V_0_error == 2
        given: {V_0_cal: [0.05, 0.08], V_0_line_cal: [0.049, 0.0812]}
        because: the worst point counts by its share, whichever its side
    examples:
      - {given: {V_0_cal: [0.08, 0.07], V_0_line_cal: [0.0802, 0.07]}, result: 0.25, source: regression value}

  - id: pdp_tolerance
    title: The pump's line is within 0.5 % of six settings or more
    if_given: [q_cal_PDP, V_0_cal, dp_p_cal, n_p, n_p_i]
    require: V_0_error <= 0.5 and count(V_0_cal) >= 6
    seen_in: r49/07/s4
    examples:
      - {given: {V_0_error: 0.5, V_0_cal: &six [0.08, 0.08, 0.08, 0.08, 0.08, 0.08]}, result: 1, source: regression value}
      - {given: {V_0_error: 0.51, V_0_cal: *six}, result: 0, source: regression value}

  - id: pdp_leak
    title: Leaks are under 0.3 % of the lowest calibration flow
    if_given: q_leak_PDP
    require: q_leak_PDP < 0.003 * min(q_cal_PDP)
    seen_in: r49/07/s4
    examples:
      - {given: {q_leak_PDP: 0.0029, q_cal_PDP: [1, 2]}, result: 1, source: regression value}
      - {given: {q_leak_PDP: 0.003, q_cal_PDP: [1, 2]}, result: 0, source: regression value}
