title: Tests of set-points.yaml
tests:
  top_speed:
    examples:
      - {of: n_top_set, given: {n_ref: [600, 1550, 1600], n_idle: 600}, result: [0, 50, 100], source: what lies above 1500 1/min}

  top_speed_time:
    examples:
      - of: t_top_set
        given: {t_ref: [1, 8, 10, 58, 59], n_top_set: [0, 0.5, 1, 0.5, 90]}
        result: 21.5
        source: half of the weight at 10 s, and a quarter each at 8 s and 58 s

  set_point_offset:
    examples:
      - given: {t_ref: [4.5, 5, 5.5], t_second: [1, 2], t_top_set: 106.4, t_top_due: 100}
        result: 6.5
        source: a recording at 2 Hz that is 6.4 s late

  set_point_times:
    examples:
      - given: {t_second: [1, 2, 3, 4], t_set_offset: 5, t_ref: [6.5, 8.5]}
        result: [6.5, 7, 8, 8.5]
        source: shifted by 5 s, and kept within the recording

  set_points_lacking:
    examples:
      - given: {t_second: [1, 2, 3, 4, 5], t_set_offset: 5, t_ref: [6.5, 8.5]}
        result: 3
        source: one before the recording, and two after it

  set_points_each_second:
    examples:
      - of: M_set
        given: {t_set: [0, 1], t_ref: [0, 2], M_ref: [610, 810], M_f: 10}
        result: [600, 700]
        source: the start and the middle, less the auxiliaries

  set_point_allowances:
    examples:
      - {of: M_set_base, given: {cycle: WHTC, M_map_max: 1500}, result: 30, source: 2 % of 1500}

  due_earlier:
    examples:
      - of: n_earlier
        given: {t_set_slack: 0.5, t_second: [1, 2, 3, 4], n_due: [600, 600, 800, 700]}
        result: [600, 600, 700, 750]
        source: halfway back to the second before

  due_later:
    examples:
      - of: n_later
        given: {t_set_slack: 0.5, t_second: [1, 2, 3, 4], n_due: [600, 600, 800, 700]}
        result: [600, 700, 750, 700]
        source: halfway on to the next second

  set_point_tolerance:
    examples:
      - of: n_set_tol
        given: {n_set_base: 10, t_set_slack: 0.5, t_second: [1, 2, 3, 4, 5], n_due: [600, 600, 800, 700, 700]}
        result: [10, 110, 110, 60, 10]
        source: half of the larger step beside each second

  set_speed_error:
    examples:
      - given: {cycle: WHTC, t_second: [1, 2, 3, 4], n_second: [0, 0, 0.5, 0], n_set: [0, 603, 590, 595], n_due: 600}
        result: [0, 3, 10, 5]
        source: only the first seconds may be set lower
      - given: {cycle: WHSC, t_second: [1, 2], n_second: [0, 10], n_set: [0, 700], n_due: [600, 700]}
        result: [600, 0]
        source: the WHSC begins with a running engine

  set_torque_error:
    examples:
      - {given: {M_second: [0.5, -1], M_set: [-5, -5], M_due: [7, 0]}, result: [12, 0], source: only a motoring point may be set lower}
      - given: {M_second: [50, 0, -1, -1], M_set: [680, 5, -90, 50], M_due: [700, 0, -560, -560]}
        result: [20, 5, 0, 50]
        source: two driven points and two motoring points

  motored_share:
    examples:
      - {given: {M_second: [-1, -1, -1, -1, 0, 0.5], M_set: [-90, -0.5, -90, 0, 0, 5]}, result: 75, source: three of four}
      - {given: {M_second: [-1, 20], M_set: [0, 300]}, result: 0, source: none of one}
      - {given: {M_second: [0, 20], M_set: [0, 300]}, result: 100, source: a cycle without motoring lacks none}

  set_points:
    examples:
      - given: {cycle: WHTC, n_set_error: 19, n_set_tol: 19, M_set_error: 30, M_set_tol: 30, motored: 80, t_set_lacking: 2}
        result: 1
        source: at the bounds
      - given: {cycle: WHTC, n_set_error: 20, n_set_tol: 19, M_set_error: 30, M_set_tol: 30, motored: 80, t_set_lacking: 2}
        result: 0
        source: the speed is beyond its bound

  wnte_set_points:
    examples:
      - of: wnte_set_points_n
        given:
          {cycle: WNTE, t_ref: [70, 670, 1800], n_ref: [1100, 1300, 1900],
           n_point: [1100, 1100, 1100, 1100, 1100, 1500, 1500, 1500, 1500, 1500, 1900, 1900, 1900, 1900, 1900]}
        result: [1, 0, 1]
        source: regression value

  wnte_preconditioning_length:
    examples:
      - {given: {cycle: WNTE, t_mode_9: [3.5, 3.6]}, result: [1, 0], source: regression value}

  wnte_ramps_early:
    examples:
      - of: n_wnte_early
        given: {t_ref: [130, 1800], n_point: [1000, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400]}
        result: [1220, 1400]
        source: regression value

  wnte_ramps_late:
    examples:
      - of: n_wnte_late
        given: {t_ref: [130, 1800], n_point: [1000, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400, 1400]}
        result: [1180, 1400]
        source: regression value
