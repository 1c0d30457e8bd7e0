title: Calibration of the subsonic venturi

symbols:
  C_d_cal: {meaning: measured discharge coefficient at each setting, plausible: [0.7, 1.1]}
  C_d_fit: {meaning: discharge coefficient by the fitted curve at each setting, shape: series, plausible: [0.7, 1.1]}
  C_d_error: {meaning: "greatest distance of the curve from a measured C_d, of that C_d", unit: "%"}
  Re: {meaning: Reynolds number at the throat, plausible: [10000, 10000000]}
  A_1: {meaning: constants and unit conversions of the Reynolds number, unit: (kg/m^3) (min/s) (mm/m)}
  mu: {meaning: dynamic viscosity of the gas, unit: kg/(m s), plausible: [0.000015, 0.00003]}
  b: {meaning: Sutherland's coefficient, unit: kg/(m s K^0.5)}
  S: {meaning: Sutherland's temperature, unit: K}

rules:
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
