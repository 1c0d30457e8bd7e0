title: Calibration of the critical-flow venturi

symbols:
  K_v_cal: {meaning: coefficient of the critical-flow venturi at each setting, unit: m^3 K^0.5/(s kPa)}
  K_v_mean: {meaning: mean coefficient of the critical-flow venturi, unit: m^3 K^0.5/(s kPa)}
  K_v_scatter: {meaning: "standard deviation of K_v, of its mean", unit: "%"}

rules:
  #: R49 Annex 4, 9.5.3.1, eq. 88 | GTR 4, 9.5.3*
  - id: cfv_calibration
    title: Calibration coefficient of the critical-flow venturi
    defines: K_v
    expr: (q_CVS * sqrt(T)) / p_p
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.5.3.1 | GTR 4, 9.5.3*
  - id: cfv_setting_coefficient
    title: Coefficient of the critical-flow venturi at each setting
    nature: internal
    serves: cfv_calibration
    defines: K_v_cal
    expr: (q_cal_CFV * sqrt(T)) / p_p
    refers_to: cfv_calibration
    evidence: derived

  #: R49 Annex 4, 9.5.3.1 | GTR 4, 9.5.3*
  - id: cfv_mean
    title: Mean coefficient of the critical-flow venturi
    defines: K_v_mean
    expr: mean(K_v_cal)
    evidence: derived

  #: R49 Annex 4, 9.5.3.1 | GTR 4, 9.5.3*
  - id: cfv_scatter
    title: Standard deviation of the critical-flow venturi's coefficient
    defines: K_v_scatter
    expr: sqrt(sum((K_v_cal - K_v_mean)^2) / (count(K_v_cal) - 1)) / K_v_mean * 100
    note: It is the standard deviation of a sample, as in the appendix on statistics.
    evidence: derived

  #: R49 Annex 4, 9.5.3.1 | GTR 4, 9.5.3*
  - id: cfv_tolerance
    title: K_v scatters by at most 0.3 % over eight settings or more
    if_given: [q_cal_CFV, K_v_cal, K_v]
    require: K_v_scatter <= 0.3 and count(K_v_cal) >= 8
    seen_in: r49/07/s4
