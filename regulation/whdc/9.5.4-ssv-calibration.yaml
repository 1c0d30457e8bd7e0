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
  #: R49 Annex 4, 9.5.4.1, eq. 89 | GTR 4, 9.5.4.1, eq. 93
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/9.5.4.1-ssv-calibration-eq-89-90.yaml
  - id: ssv_discharge
    title: Discharge coefficient of the subsonic venturi
    defines: C_d
    expr: >-
      Q_SSV / (d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    takes: {d_V: m}
    evidence: inferred
    inverts: ssv_flow

  #: regcalc's own step, for R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  - id: ssv_setting_discharge
    title: Discharge coefficient of the subsonic venturi at each setting
    nature: internal
    serves: ssv_discharge
    defines: C_d_cal
    expr: >-
      q_cal_SSV / (A_0 / 60[s/min] * d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    note: This uses the corrected form of the equation for the discharge coefficient, in every version.
    refers_to: ssv_discharge
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4*
  - id: ssv_curve_error
    title: Greatest deviation of the fitted curve from the measured discharge coefficients
    nature: internal
    serves: ssv_tolerance
    defines: C_d_error
    expr: max(abs(C_d_fit - C_d_cal) / C_d_cal) * 100
    note: The text leaves the form of the curve open, so its values are given.
    evidence: derived

  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4*
  - id: ssv_tolerance
    title: The subsonic venturi's curve is within 0.5 % of the measured coefficient, at sixteen settings or more
    if_given: [q_cal_SSV, C_d_cal, C_d_fit, d_V]
    require: C_d_error <= 0.5 and count(C_d_cal) >= 16
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.5.4.1, eq. 90 | GTR 4, 9.5.4.1, eq. 94
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/9.5.4.1-ssv-calibration-eq-89-90.yaml
  - id: reynolds_number
    title: Reynolds number at the throat
    defines: Re
    expr: A_1 * Q_SSV / (d_V * mu)
    takes: {d_V: m}
    evidence: inferred

  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/9.5.4.1-ssv-calibration-eq-89-90.yaml
  - id: reynolds_constant
    title: Constant of the Reynolds number
    defines: A_1
    value: 25.55152
    published: {unit: (1/m^3) (min/s) (mm/m), why: "The printed unit lacks kg, without which Re has a dimension."}
    evidence: inferred

  #: R49 Annex 4, 9.5.4.1, eq. 91 | GTR 4, 9.5.4.1, eq. 95
  - id: viscosity
    title: Viscosity of the gas
    defines: mu
    expr: (b * T^1.5) / (S + T)
    evidence: inferred

  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  #: Amended by Supplement 4 to the 07 series: see amendments/r49/07/gases-as-printed.yaml
  - id: sutherland_coefficient
    title: Sutherland's coefficient
    defines: b
    value: 1.458e-6
    evidence: inferred

  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  - id: sutherland_temperature
    title: Sutherland's temperature
    defines: S
    value: 110.4
    seen_in: r49/07/s4
