title: Tests of appendices-1-and-2-validity.yaml
tests:
  atmosphere_4a:
    examples:
      - {given: {f_a: [0.959, 0.96, 1.06, 1.061]}, result: [0, 1, 1, 0], source: regression value}

  esc_declared_speeds:
    examples:
      - given:
          n_lo: 1000
          n_hi: 2200
          n_A_declared: [1263, 1262, 1300, 1300]
          n_B_declared: [1649, 1600, 1650, 1600]
          n_C_declared: [1845, 1900, 1900, 1844]
        result: [1, 0, 0, 0]
        source: regression value

  esc_set_speed_numbered:
    physics:
      - that: first(n_ESC_set) == n_C and last(n_ESC_set) == n_idle
        given: {mode: [13, 1], n_C: 1820, n_A: 1180, n_B: 1500}
        because: the last mode is at speed C, and the first at idle
    examples:
      - {given: {mode: [2, 3], n_idle: 600, n_A: 1180, n_B: 1500, n_C: 1820}, result: [1180, 1500], source: regression value}

  esc_set_speed_in_order:
    physics:
      - that: first(n_ESC_set) == n_idle and last(n_ESC_set) == n_C
        given: {n_C: 1820, n_A: 1180, n_B: 1500}
        because: the first mode is at idle, and the last at speed C
    examples:
      - {given: {n_ESC: [600, 1180]}, result: [600, 1180], source: regression value}

  esc_full_load:
    physics:
      - that: first(M_ESC_max) == 700 and last(M_ESC_max) == 1300
        given: {n_ESC_set: [450, 1750]}
        because: half way between two mapped speeds lies the mean of their torques
    examples:
      - {given: {n_ESC_set: 1500, n_map: [1000, 2000], M_map: [1400, 1000]}, result: 1200, source: regression value}

  esc_set_torque:
    physics:
      - {that: M_ESC_set == 750, given: {load: 50, M_ESC_max: 1500}, because: half load is half the torque}
    examples:
      - {given: {load: 75, M_ESC_max: 1200}, result: 900, source: regression value}

  esc_speed:
    examples:
      - {given: {n: [550, 1230], n_ESC_set: [600, 1180]}, result: 1, source: regression value}
      - {given: {n: [600, 1129], n_ESC_set: [600, 1180]}, result: 0, source: regression value}

  esc_torque:
    examples:
      - {given: {M: [780, 1470], load: [50, 100], M_ESC_set: [750, 1500], M_ESC_max: 1500}, result: 1, source: regression value}
      - {given: {M: [750, 1469], load: [50, 100], M_ESC_set: [750, 1500], M_ESC_max: 1500}, result: 0, source: regression value}

  esc_validation:
    examples:
      - {given: {cycle: ESC, f_a: [1, 1.1], n: 600, n_ESC_set: 600, M: 0, load: 0, M_ESC_set: 0, M_ESC_max: 800}, result: [1, 0], source: regression value}

  etc_full_speed:
    physics:
      - that: (n_hi - n_ETC) * 20 == n_hi - n_lo
        because: it lies a twentieth of the range below the high speed
    examples:
      - {given: {n_lo: 1000, n_hi: 2200}, result: 2140, source: regression value}

  etc_reference_speed:
    physics:
      - that: first(n_ref) == n_idle and last(n_ref) == n_ETC
        given: {n_norm: [0, 100]}
        because: the scale runs from idle to that speed
    examples:
      - {given: {n_norm: 43, n_ETC: 2200, n_idle: 600}, result: 1288, source: regression value}

  etc_tolerances:
    examples:
      - {of: SEE_max_torque, given: {cycle: ETC, M_map_max: 1500}, result: 195, source: regression value}

  etc_duration:
    examples:
      - {given: {t_run: [1800, 1799, 1800], t_uncovered: [2, 0, 3]}, result: [1, 0, 0], source: regression value}

  etc_work:
    examples:
      - {given: {W_ratio: [84.9, 85, 105, 105.1]}, result: [0, 1, 1, 0], source: regression value}

  etc_regression:
    examples:
      - of: etc_speed
        given: {cycle: ETC, SEE_speed: 100, a_1_speed: 0.95, r2_speed: 0.97, a_0_speed: -50}
        result: 1
        source: regression value
      - of: etc_speed
        given: {cycle: ETC, SEE_speed: 100, a_1_speed: 0.95, r2_speed: 0.97, a_0_speed: -51}
        result: 0
        source: regression value

  etc_validation:
    examples:
      - given: {
          cycle: ETC, f_a: 1, t_run: 1800, t_uncovered: 0, W_ratio: [100, 50], M_map_max: 1500, P_max: 250,
          SEE_speed: 9, a_1_speed: 1, r2_speed: 1, a_0_speed: 0, SEE_torque: 9, a_1_torque: 1, r2_torque: 1,
          a_0_torque: 0, SEE_power: 9, a_1_power: 1, r2_power: 1, a_0_power: 0}
        result: [1, 0]
        source: regression value

  esc_speeds_as_declared:
    examples:
      - {of: n_A, given: {n_A_declared: 1180}, result: 1180, source: regression value}

  etc_points_kept:
    examples:
      - {of: keep_torque, given: {M_ref_i: [-1, 0, 1]}, result: [0, 1, 1], source: regression value}
