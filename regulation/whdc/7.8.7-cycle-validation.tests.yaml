title: Tests of 7.8.7-cycle-validation.yaml
tests:
  time_lag:
    physics:
      - {that: t_lag == 0, given: {t_ref: [1, 2, 3, 4, 5, 6]}, because: like times need no shift}
    examples:
      - given: {t: [4.3, 1803.3], t_ref: [1, 1800]}
        result: 3.3
        source: a recording that ends 3.3 s after the cycle

  validation_seconds:
    physics:
      - {that: count(t_1Hz) == count(n_norm), because: a schedule is at 1 Hz already}
    examples:
      - given: {t_ref: [0, 0.5, 1, 1.5, 2]}
        result: [0, 1, 2]
        source: regression value

  validation_times:
    physics:
      - {that: last(t_val) + t_lag == last(t), given: {t_lag: 2}, because: the points end with the recording}
    examples:
      - {given: {t_1Hz: [1, 2, 3, 4], t: [3, 6], t_lag: 2}, result: [1, 2, 3, 4], source: a recording that is 2 s late throughout}
      - given: {t_1Hz: [1, 2, 3, 4], t: [2, 4], t_lag: 1}
        result: [1, 2, 3]
        source: regression value

  reference_at_1hz:
    examples:
      - of: n_ref_i
        given: {t_val: [0, 1], t_ref: [0, 2], n_ref: [600, 800]}
        result: [600, 700]
        source: regression value

  actual_at_1hz:
    examples:
      - of: n_act
        given: {t_val: [0, 1], t_lag: 0.5, t: [0, 2], n: [600, 800]}
        result: [650, 750]
        source: regression value

  kept_reference:
    examples:
      - of: x_speed
        given: {n_ref_i: [600, 900, 1200], keep_speed: [0, 1, 1]}
        result: [900, 1200]
        source: the first point is left out

  kept_actual:
    examples:
      - of: y_speed
        given: {n_act: [600, 900, 1200], keep_speed: [0, 1, 1]}
        result: [900, 1200]
        source: the first point is left out

  maximum_test_speed:
    examples:
      - given: {n_ref: [600, 1900, 1200]}
        result: 1900
        source: regression value

  whtc_tolerances:
    examples:
      - of: a_0_max_torque
        given: {cycle: WHTC, M_map_max: 1500}
        result: 30
        source: 2 % of 1500 N m are more than 20

  whsc_tolerances:
    examples:
      - of: a_0_max_power
        given: {cycle: WHSC, P_max: 150}
        result: 4
        source: 2 % of 150 kW are less than 4

  cycle_validation:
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
        source: at the bounds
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
        source: beyond a bound
