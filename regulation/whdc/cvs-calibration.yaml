title: Calibration of the CVS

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
  K_v_cal: {meaning: coefficient of the critical-flow venturi at each setting, unit: m^3 K^0.5/(s kPa)}
  K_v_mean: {meaning: mean coefficient of the critical-flow venturi, unit: m^3 K^0.5/(s kPa)}
  K_v_scatter: {meaning: "standard deviation of K_v, of its mean", unit: "%"}
  C_d_cal: {meaning: measured discharge coefficient at each setting, plausible: [0.7, 1.1]}
  C_d_fit: {meaning: discharge coefficient by the fitted curve at each setting, shape: series, plausible: [0.7, 1.1]}
  C_d_error: {meaning: "greatest distance of the curve from a measured C_d, of that C_d", unit: "%"}
  Re: {meaning: Reynolds number at the throat, plausible: [10000, 10000000]}
  A_1: {meaning: constants and unit conversions of the Reynolds number, unit: (kg/m^3) (min/s) (mm/m)}
  mu: {meaning: dynamic viscosity of the gas, unit: kg/(m s), plausible: [0.000015, 0.00003]}
  b: {meaning: Sutherland's coefficient, unit: kg/(m s K^0.5)}
  S: {meaning: Sutherland's temperature, unit: K}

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

  - id: cfv_calibration
    title: Calibration coefficient of the critical-flow venturi
    defines: K_v
    expr: (q_CVS * sqrt(T)) / p_p
    evidence: derived
    physics:
      - {that: K_v * p_p / sqrt(T) == q_CVS, because: choked flow goes with pressure over the root of temperature}
    examples:
      - given: {q_CVS: 1.5, T: 324, p_p: 100}
        result: 0.27
        source: regression value

  - id: cfv_setting_coefficient
    title: Coefficient of the critical-flow venturi at each setting
    defines: K_v_cal
    expr: (q_cal_CFV * sqrt(T)) / p_p
    refers_to: cfv_calibration
    evidence: derived
    physics:
      - {that: K_v_cal == K_v, given: {q_cal_CFV: [1.52713]}, within: 0.01 %, because: a setting is a point like any other}
    examples:
      - {given: {q_cal_CFV: [1.5, 1.4], T: 324, p_p: 100}, result: [0.27, 0.252], source: regression value}

  - id: cfv_mean
    title: Mean coefficient of the critical-flow venturi
    defines: K_v_mean
    expr: mean(K_v_cal)
    evidence: derived
    examples:
      - {given: {K_v_cal: [0.27, 0.28]}, result: 0.275, source: regression value}

  - id: cfv_scatter
    title: Standard deviation of the coefficient
    defines: K_v_scatter
    expr: sqrt(sum((K_v_cal - K_v_mean)^2) / (count(K_v_cal) - 1)) / K_v_mean * 100
    note: It is the standard deviation of a sample, as in the appendix on statistics.
    evidence: derived
    physics:
      - that: K_v_scatter == 4
        given: {K_v_cal: [0.24, 0.25, 0.26]}
        because: three evenly spaced values deviate by their spacing
    examples:
      - {given: {K_v_cal: [0.27, 0.28]}, result: 2.5712974, source: regression value}

  - id: cfv_tolerance
    title: K_v scatters by at most 0.3 % over eight settings or more
    if_given: [q_cal_CFV, K_v_cal, K_v]
    require: K_v_scatter <= 0.3 and count(K_v_cal) >= 8
    seen_in: r49/07/s4
    examples:
      - {given: {K_v_scatter: 0.3, K_v_cal: &eight [1, 1, 1, 1, 1, 1, 1, 1]}, result: 1, source: regression value}
      - {given: {K_v_scatter: 0.31, K_v_cal: *eight}, result: 0, source: regression value}

  - id: ssv_discharge
    title: Discharge coefficient of the subsonic venturi
    defines: C_d
    expr: >-
      Q_SSV / (d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    takes: {d_V: m}
    evidence: inferred
    inverts: ssv_flow
    examples:
      - given: {Q_SSV: 0.5, d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 86.9079945
        source: regression value

  - id: ssv_setting_discharge
    title: Discharge coefficient of the subsonic venturi at each setting
    defines: C_d_cal
    expr: >-
      q_cal_SSV / (A_0 / 60[s/min] * d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    note: It has the corrected form of the equation in every version.
    refers_to: ssv_discharge
    evidence: derived
    physics:
      - that: >-
          q_cal_SSV * 1.293 / (C_d_cal * pi / 4 * (d_V / 1000)^2 * p_p * 1000)
          == sqrt(7 / (287.05 * T) * (r_p^(10 / 7) - r_p^(12 / 7)) / (1 - r_D^4 * r_p^(10 / 7)))
        given: {q_cal_SSV: [1.6], r_D: 0.7, A_0: 0.005692}
        within: 0.03 %
        because: isentropic flow of air through a nozzle
    examples:
      - given: {A_0: 0.005692, q_cal_SSV: [0.5, 0.52], d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: [0.916106758, 0.952751028]
        source: regression value

  - id: ssv_curve_error
    title: Distance of the curve from the measured discharge coefficients
    defines: C_d_error
    expr: max(abs(C_d_fit - C_d_cal) / C_d_cal) * 100
    note: The text leaves the form of the curve open, so its values are given.
    evidence: derived
    physics:
      - that: C_d_error == 2
        given: {C_d_cal: [0.9, 1], C_d_fit: [0.882, 1.019]}
        because: the worst point counts by its share, whichever its side
    examples:
      - {given: {C_d_cal: [0.8, 1], C_d_fit: [0.802, 1]}, result: 0.25, source: regression value}

  - id: ssv_tolerance
    title: The venturi's curve is within 0.5 % of sixteen settings or more
    if_given: [q_cal_SSV, C_d_cal, C_d_fit, d_V]
    require: C_d_error <= 0.5 and count(C_d_cal) >= 16
    seen_in: r49/07/s4
    examples:
      - given: {C_d_error: 0.5, C_d_cal: &sixteen [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        result: 1
        source: regression value
      - {given: {C_d_error: 0.51, C_d_cal: *sixteen}, result: 0, source: regression value}

  - id: reynolds_number
    title: Reynolds number at the throat
    defines: Re
    expr: A_1 * Q_SSV / (d_V * mu)
    takes: {d_V: m}
    evidence: inferred
    physics:
      - that: Re == 4 * 1.293 * Q_SSV / (pi * d_V / 1000 * mu)
        within: 0.001 %
        because: the Reynolds number of a round pipe
    examples:
      - given: {A_1: 25.55152, Q_SSV: 0.5, d_V: 80, mu: 0.000019}
        result: 8405105.26
        source: regression value

  - id: reynolds_constant
    title: Constant of the Reynolds number
    defines: A_1
    value: 25.55152
    published: {unit: (1/m^3) (min/s) (mm/m), why: "The printed unit lacks kg, without which Re has a dimension."}
    evidence: inferred
    physics:
      - that: A_1 == 4 * 1.293 / pi * 1000 / 60
        within: 0.0001 %
        because: a round pipe, and the density of air at 273 K and 101.3 kPa
    examples:
      - result: 25.55152
        source: the proposed corrigendum to GTR 4 Amendment 3, struck-out value

  - id: viscosity
    title: Viscosity of the gas
    defines: mu
    expr: (b * T^1.5) / (S + T)
    evidence: inferred
    physics: &sea_level
      - {that: mu == 1.7894e-5, given: {T: 288.15}, within: 0.005 %, because: the standard atmosphere at sea level}
    examples:
      - given: {T: 310}
        result: 1.89294222e-05
        source: regression value

  - id: sutherland_coefficient
    title: Sutherland's coefficient
    defines: b
    value: 1.458e-6
    evidence: inferred
    physics: *sea_level
    examples:
      - result: 1.458e-06
        source: U.S. Standard Atmosphere, 1976

  - id: sutherland_temperature
    title: Sutherland's temperature
    defines: S
    value: 110.4
    seen_in: r49/07/s4
    physics: *sea_level
    examples:
      - result: 110.4
        source: U.S. Standard Atmosphere, 1976
