title: Regression and cycle validation

sets:
  signal:
    speed: {unit: 1/min, ref: n_ref_i, act: n_act}
    torque: {unit: N m, ref: M_ref_i, act: M_act}
    power: {unit: kW, ref: P_ref_i, act: P_act}
  fit:
    _: {unit: any, of: ""}
    speed: {unit: 1/min, of: of speed}
    torque: {unit: N m, of: of torque}
    power: {unit: kW, of: of power}

symbols:
  x: {meaning: reference values, unit: any, shape: series, typical: [0, 20, 40, 60, 80, 100]}
  y: {meaning: measured values, unit: any, shape: series, typical: [0.4, 20.1, 40.9, 60.2, 81.0, 100.6]}
  "x_{signal}": {meaning: "reference {signal} at the points kept", unit: "{signal.unit}"}
  "y_{signal}": {meaning: "actual {signal} at the points kept", unit: "{signal.unit}"}
  "a_1_{fit}": {meaning: "slope of the regression {fit.of}", shape: single}
  "a_0_{fit}": {meaning: "intercept of the regression {fit.of}", unit: "{fit.unit}", shape: single}
  "SEE_{fit}": {meaning: "standard error of estimate {fit.of}", unit: "{fit.unit}"}
  "r2_{fit}": {printed_as: "r²_{fit}", meaning: "coefficient of determination {fit.of}", plausible: [0, 1]}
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
  demand: {meaning: "operator demand, from 0 at its minimum to 100 at its maximum", unit: "%", plausible: [-5, 105], typical: [0, 30, 100, 60, 0, 10]}
  demand_omits: {meaning: what a demand point leaves out beside power, options: [torque, speed], typical: torque}
  omit_idle: {meaning: an idle point that may be left out, unit: flag}
  omit_motoring: {meaning: a motoring point that may be left out, unit: flag}
  omit_min_demand: {meaning: the conditions for leaving out a point at minimum demand, unit: flag}
  omit_max_demand: {meaning: the conditions for leaving out a point at maximum demand, unit: flag}
  omit_demand: {meaning: a point left out at minimum or maximum demand, unit: flag}
  "omit_demand_{signal}": {meaning: "a demand point left out of {signal}", unit: flag, for: {signal: [speed, torque]}}
  "keep_{signal}": {meaning: "a point that stays in the regression of {signal}", unit: flag}
  "SEE_max_{signal}": {meaning: "greatest SEE of {signal}", unit: "{signal.unit}"}
  "a_1_min_{signal}": {meaning: "least slope of {signal}"}
  "a_1_max_{signal}": {meaning: "greatest slope of {signal}"}
  "r2_min_{signal}": {printed_as: "r²_min_{signal}", meaning: "least r2 of {signal}"}
  "a_0_max_{signal}": {meaning: "greatest intercept of {signal}", unit: "{signal.unit}"}

rules:
  - id: regression_slope
    title: Slope of the regression
    defines: a_1_{fit}
    expr: >-
      sum((y_{fit} - mean(y_{fit})) * (x_{fit} - mean(x_{fit})))
      / sum((x_{fit} - mean(x_{fit}))^2)
    evidence: inferred
    physics:
      - {that: a_1 == 3, given: {x: [1, 2, 5], y: [5, 8, 17]}, because: a straight line is its own fit}
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 1.96904762
        source: regression value

  - id: regression_intercept
    title: Intercept of the regression
    defines: a_0_{fit}
    expr: mean(y_{fit}) - (a_1_{fit} * mean(x_{fit}))
    evidence: inferred
    physics:
      - {that: a_0 == 2, given: {x: [1, 2, 5], y: [5, 8, 17]}, because: a straight line is its own fit}
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.133333333
        source: regression value

  - id: standard_error
    title: Standard error of estimate
    defines: SEE_{fit}
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)) / (count(x_{fit}) - 2)
    evidence: inferred
    physics:
      - that: SEE^2 * (count(x) - 2) == (1 - r2) * sum((y - mean(y))^2)
        because: its square is the unexplained variance per degree of freedom
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.178452341
        source: regression value

  - id: determination
    title: Coefficient of determination
    defines: r2_{fit}
    expr: >-
      1 - sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)
      / sum((y_{fit} - mean(y_{fit}))^2)
    evidence: inferred
    physics:
      - that: r2 == a_1^2 * sum((x - mean(x))^2) / sum((y - mean(y))^2)
        because: it is the share of the variance that the line explains
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.998437954
        source: regression value

  - id: time_lag
    title: Lining up the recording with the reference
    defines: t_lag
    expr: last(t) - last(t_ref)
    assumes: The recording is taken to end with the reference cycle; give t_lag to shift speed and torque.
    evidence: derived
    physics:
      - {that: t_lag == 0, given: {t_ref: [1, 2, 3, 4, 5, 6]}, because: like times need no shift}
    examples:
      - given: {t: [4.3, 1803.3], t_ref: [1, 1800]}
        result: 3.3
        source: regression value

  - id: validation_seconds
    title: Each second of the reference cycle
    defines: t_1Hz
    expr: steps(first(t_ref), last(t_ref), 1[s])
    evidence: inferred
    physics:
      - {that: count(t_1Hz) == count(n_norm), because: a schedule is at 1 Hz already}
    examples:
      - given: {t_ref: [0, 0.5, 1, 1.5, 2]}
        result: [0, 1, 2]
        source: regression value

  - id: validation_times
    title: The seconds that the recording covers
    defines: t_val
    expr: select(t_1Hz, first(t) <= t_1Hz + t_lag <= last(t))
    guards:
      - check: count(t_val) == count(t_1Hz)
        message: the recording covers only part of the reference cycle, and only that part is validated
        warn: true
    evidence: derived
    physics:
      - {that: last(t_val) + t_lag == last(t), given: {t_lag: 2}, because: the points end with the recording}
    examples:
      - given: {t_1Hz: [1, 2, 3, 4], t: [2, 4], t_lag: 1}
        result: [1, 2, 3]
        source: regression value

  - id: reference_at_1hz
    title: Reference values at 1 Hz
    columns: [n_ref_i, M_ref_i, P_ref_i]
    rows:
      any: ["interp(t_val, t_ref, n_ref)", "interp(t_val, t_ref, M_ref)", "interp(t_val, t_ref, P_ref)"]
    evidence: derived
    examples:
      - of: n_ref_i
        given: {t_val: [0, 1], t_ref: [0, 2], n_ref: [600, 800]}
        result: [600, 700]
        source: regression value

  - id: actual_at_1hz
    title: Actual values at 1 Hz
    columns: [n_act, M_act, P_act]
    rows:
      any: ["interp(t_val + t_lag, t, n)", "interp(t_val + t_lag, t, M)", "interp(t_val + t_lag, t, P_m)"]
    evidence: derived
    examples:
      - of: n_act
        given: {t_val: [0, 1], t_lag: 0.5, t: [0, 2], n: [600, 800]}
        result: [650, 750]
        source: regression value

  - id: omission_idle
    title: Idle points that may be left out of speed and power
    defines: omit_idle
    expr: >-
      n_ref_i == n_idle and M_ref_i == 0 and M_act > (M_ref_i - 0.02 * M_map_max)
      and M_act < (M_ref_i + 0.02 * M_map_max)
    evidence: inferred
    examples:
      - given:
          n_idle: 600
          M_map_max: 1000
          n_ref_i: [600, 600, 600, 600, 600, 700]
          M_ref_i: [0, 0, 0, 0, 1, 0]
          M_act: [19.9, -19.9, 20, -20, 0, 0]
        result: [1, 1, 0, 0, 0, 0]
        source: regression value

  - id: omission_motoring
    title: Motoring points that may be left out of torque and power
    defines: omit_motoring
    expr: M_ref_i < 0
    evidence: inferred
    physics:
      - {that: omit_motoring == (M_norm < 0), because: the schedule marks the same points}
    examples:
      - given: {M_ref_i: [-0.5, 0, 0.5]}
        result: [1, 0, 0]
        source: regression value

  - id: omission_min_demand
    title: Points at minimum operator demand that may be left out
    defines: omit_min_demand
    expr: >-
      (n_act <= 1.02 * n_ref_i and M_act > M_ref_i) or (n_act > n_ref_i and M_act <= M_ref_i)
      or (n_act > 1.02 * n_ref_i and M_ref_i < M_act <= (M_ref_i + 0.02 * M_map_max))
    evidence: inferred
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 100
          M_map_max: 1000
          n_act: [1020, 1021, 1021, 1001, 1000, 1021]
          M_act: [300, 300, 120, 100, 100, 121]
        result: [1, 0, 1, 1, 0, 0]
        source: regression value

  - id: omission_max_demand
    title: Points at maximum operator demand that may be left out
    defines: omit_max_demand
    expr: >-
      (n_act < n_ref_i and M_act >= M_ref_i) or (n_act >= 0.98 * n_ref_i and M_act < M_ref_i)
      or (n_act < 0.98 * n_ref_i and M_ref_i > M_act >= (M_ref_i - 0.02 * M_map_max))
    evidence: inferred
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 500
          M_map_max: 1000
          n_act: [999, 1000, 980, 979, 979, 979]
          M_act: [500, 500, 300, 300, 480, 479]
        result: [1, 0, 1, 0, 1, 0]
        source: regression value

  - id: omission_at_demand
    title: Points left out at minimum or maximum demand
    defines: omit_demand
    method: recorded demand
    if_given: demand
    expr: >-
      (interp(t_val + t_lag, t, demand) <= 0 and omit_min_demand)
      or (interp(t_val + t_lag, t, demand) >= 100 and omit_max_demand)
    evidence: derived
    examples:
      - given:
          t_val: [0, 1, 2, 3]
          t_lag: 1
          t: [1, 2, 3, 4]
          demand: [0, 0.5, 99.5, 100]
          omit_min_demand: 1
          omit_max_demand: 1
        result: [1, 0, 0, 1]
        source: regression value

  - id: omission_demand_signal
    title: Which signal a demand point leaves
    method: recorded demand
    if_given: demand
    by: demand_omits
    columns: [omit_demand_speed, omit_demand_torque]
    rows:
      speed: [omit_demand, 0]
      torque: [0, omit_demand]
    evidence: derived
    examples:
      - of: omit_demand_torque
        given: {demand_omits: torque, omit_demand: 1}
        result: 1
        source: regression value

  - id: no_demand_omissions
    title: Without a demand signal, no demand point is left out
    method: no demand signal
    columns: [omit_demand, omit_demand_speed, omit_demand_torque]
    rows:
      any: [0, 0, 0]
    assumes: Table 4's demand rows leave no point out; record `demand` to use them.
    evidence: derived
    examples:
      - of: omit_demand
        result: 0
        source: regression value

  - id: points_kept
    title: Points that stay in each regression
    columns: [keep_speed, keep_torque, keep_power]
    rows:
      any:
        - not (omit_idle or omit_demand_speed)
        - not (omit_motoring or omit_demand_torque)
        - not (omit_idle or omit_motoring or omit_demand)
    note: Points are left out of the regressions only, never out of work or emissions.
    evidence: inferred
    examples:
      - of: keep_power
        given: {omit_idle: [1, 0, 0], omit_motoring: [0, 1, 0]}
        result: [0, 0, 1]
        source: regression value

  - id: kept_reference
    title: Reference values of a regression
    defines: x_{signal}
    expr: select({signal.ref}, keep_{signal})
    evidence: derived
    examples:
      - of: x_speed
        given: {n_ref_i: [600, 900, 1200], keep_speed: [0, 1, 1]}
        result: [900, 1200]
        source: regression value

  - id: kept_actual
    title: Actual values of a regression
    defines: y_{signal}
    expr: select({signal.act}, keep_{signal})
    evidence: derived
    examples:
      - of: y_speed
        given: {n_act: [600, 900, 1200], keep_speed: [0, 1, 1]}
        result: [900, 1200]
        source: regression value

  - id: maximum_test_speed
    title: Maximum test speed
    defines: n_test_max
    expr: max(n_ref)
    evidence: derived
    examples:
      - given: {n_ref: [600, 1900, 1200]}
        result: 1900
        source: regression value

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
    evidence: inferred
    examples:
      - of: a_0_max_torque
        given: {cycle: WHTC, M_map_max: 1500}
        result: 30
        source: regression value

  - id: whsc_tolerances
    title: Regression tolerances of the WHSC
    by: cycle
    columns: *tolerances
    rows:
      WHSC: [
        0.01 * n_test_max, 0.99, 1.01, 0.990, 0.01 * n_test_max,
        0.02 * M_map_max, 0.98, 1.02, 0.950, "max(20[N m], 0.02 * M_map_max)",
        0.02 * P_max, 0.98, 1.02, 0.950, "max(4[kW], 0.02 * P_max)"]
    evidence: recalled
    examples:
      - of: a_0_max_power
        given: {cycle: WHSC, P_max: 150}
        result: 4
        source: regression value

  - id: cycle_validation
    title: The engine followed the reference cycle
    defines: validation_{signal}
    require: >-
      SEE_{signal} <= SEE_max_{signal} and a_1_min_{signal} <= a_1_{signal} <= a_1_max_{signal}
      and r2_{signal} >= r2_min_{signal} and abs(a_0_{signal}) <= a_0_max_{signal}
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    evidence: inferred
    examples:
      - of: validation_speed
        given:
          cycle: WHTC
          n_test_max: 2000
          n_idle: 600
          SEE_speed: 100
          a_1_speed: 0.95
          r2_speed: 0.97
          a_0_speed: -60
        result: 1
        source: regression value
      - of: validation_speed
        given:
          cycle: WHTC
          n_test_max: 2000
          n_idle: 600
          SEE_speed: 100
          a_1_speed: 0.95
          r2_speed: 0.97
          a_0_speed: -61
        result: 0
        source: regression value
