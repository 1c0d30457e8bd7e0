title: Cycle validation

sets:
  signal:
    speed: {unit: 1/min, ref: n_ref_i, act: n_act}
    torque: {unit: N m, ref: M_ref_i, act: M_act}
    power: {unit: kW, ref: P_ref_i, act: P_act}

symbols:
  "x_{signal}": {meaning: "reference {signal} at the points kept", unit: "{signal.unit}"}
  "y_{signal}": {meaning: "actual {signal} at the points kept", unit: "{signal.unit}"}
  t_lag: {meaning: time in the recording less time in the reference cycle, unit: s}
  t_1Hz: {meaning: each second of the reference cycle, unit: s}
  t_val: {meaning: the seconds of the reference cycle that the recording covers, unit: s}
  n_ref_i: {meaning: reference speed at 1 Hz, unit: 1/min}
  M_ref_i: {meaning: reference torque at 1 Hz, unit: N m}
  P_ref_i: {meaning: reference power at 1 Hz, unit: kW}
  n_act: {meaning: actual speed at 1 Hz, unit: 1/min}
  M_act: {meaning: actual torque at 1 Hz, unit: N m}
  P_act: {meaning: actual power at 1 Hz, unit: kW}
  n_test_max: {meaning: maximum test speed, unit: 1/min}
  "SEE_max_{signal}": {meaning: "greatest SEE of {signal}", unit: "{signal.unit}"}
  "a_1_min_{signal}": {meaning: "least slope of {signal}"}
  "a_1_max_{signal}": {meaning: "greatest slope of {signal}"}
  "r2_min_{signal}": {printed_as: "r²_min_{signal}", meaning: "least r2 of {signal}"}
  "a_0_max_{signal}": {meaning: "greatest intercept of {signal}", unit: "{signal.unit}"}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: time_lag
    title: Lining up the recording with the reference
    nature: internal
    serves: cycle_validation
    defines: t_lag
    expr: last(t) - last(t_ref)
    assumes: The recording is taken to end with the reference cycle; give t_lag to shift speed and torque.
    evidence: derived

  #: R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: validation_seconds
    title: Each second of the reference cycle
    serves: cycle_validation
    defines: t_1Hz
    expr: steps(first(t_ref), last(t_ref), 1[s])
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: validation_times
    title: The seconds of the reference cycle that the recording covers
    nature: internal
    serves: cycle_validation
    defines: t_val
    expr: select(t_1Hz, first(t) <= t_1Hz + t_lag <= last(t))
    guards:
      - check: count(t_val) == count(t_1Hz)
        message: the recording covers only part of the reference cycle, and only that part is validated
        warn: true
        nature: internal
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: reference_at_1hz
    title: Reference values at 1 Hz
    nature: internal
    serves: cycle_validation
    columns: [n_ref_i, M_ref_i, P_ref_i]
    rows:
      any: ["interp(t_val, t_ref, n_ref)", "interp(t_val, t_ref, M_ref)", "interp(t_val, t_ref, P_ref)"]
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: actual_at_1hz
    title: Actual values at 1 Hz
    nature: internal
    serves: cycle_validation
    columns: [n_act, M_act, P_act]
    rows:
      any: ["interp(t_val + t_lag, t, n)", "interp(t_val + t_lag, t, M)", "interp(t_val + t_lag, t, P_m)"]
    note: Power is regressed as measured and as set, before any allowance for auxiliaries.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: kept_reference
    title: Reference values of a regression
    nature: internal
    serves: cycle_validation
    defines: x_{signal}
    expr: select({signal.ref}, keep_{signal})
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: kept_actual
    title: Actual values of a regression
    nature: internal
    serves: cycle_validation
    defines: y_{signal}
    expr: select({signal.act}, keep_{signal})
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: maximum_test_speed
    title: Maximum test speed
    nature: internal
    serves: whtc_tolerances
    defines: n_test_max
    expr: max(n_ref)
    evidence: derived

  #: R49 Annex 4, 7.8.7, Table 2 | GTR 4, 7.8.8, Table 2*
  - id: whtc_tolerances
    title: Regression tolerances of the WHTC
    by: cycle
    columns: &tolerances [
      SEE_max_speed, a_1_min_speed, a_1_max_speed, r2_min_speed, a_0_max_speed,
      SEE_max_torque, a_1_min_torque, a_1_max_torque, r2_min_torque, a_0_max_torque,
      SEE_max_power, a_1_min_power, a_1_max_power, r2_min_power, a_0_max_power]
    rows:
      WHTC: [
        0.05 * n_test_max, 0.95, 1.03, 0.970, 0.10 * n_idle,
        0.10 * M_map_max, 0.83, 1.03, 0.850, "max(20[N m], 0.02 * M_map_max)",
        0.10 * P_max, 0.89, 1.03, 0.910, "max(4[kW], 0.02 * P_max)"]
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.7, Table 3 | GTR 4, 7.8.8, Table 3*
  #: Reworded by the base text of UN R49/06: see amendments/r49/06/other-annexes.yaml
  - id: whsc_tolerances
    title: Regression tolerances of the WHSC
    by: cycle
    columns: *tolerances
    rows:
      WHSC: [
        0.01 * n_test_max, 0.99, 1.01, 0.990, 0.01 * n_test_max,
        0.02 * M_map_max, 0.98, 1.02, 0.950, "max(20[N m], 0.02 * M_map_max)",
        0.02 * P_max, 0.98, 1.02, 0.950, "max(4[kW], 0.02 * P_max)"]
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  #: Amended by the base text of UN R49/06: see amendments/r49/06/other-annexes.yaml
  - id: cycle_validation
    title: The engine followed the reference cycle
    defines: validation_{signal}
    require: >-
      SEE_{signal} <= SEE_max_{signal} and a_1_min_{signal} <= a_1_{signal} <= a_1_max_{signal}
      and r2_{signal} >= r2_min_{signal} and abs(a_0_{signal}) <= a_0_max_{signal}
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    seen_in: r49/07/s4
