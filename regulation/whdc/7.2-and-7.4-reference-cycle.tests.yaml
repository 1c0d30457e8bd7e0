title: Tests of 7.2-and-7.4-reference-cycle.yaml
tests:
  whsc_modes:
    examples:
      - of: t_mode
        result: [210, 50, 250, 75, 50, 200, 75, 150, 125, 50, 200, 250, 210]
        source: UN R49, 07 series, Annex 4, Table 1

  whsc_ramp:
    examples:
      - result: 20
        source: UN R49, 07 series, Annex 4, 7.2.2

  reference_times_recorded:
    examples:
      - given: {t: [4, 5, 6]}
        result: [4, 5, 6]
        source: regression value

  reference_times_whsc:
    physics:
      - {that: count(t_ref) == 1895 and first(t_ref) == 1, because: the WHSC has a point for each of its 1895 seconds}
    examples:
      - given: {t_mode: [1, 3]}
        result: [1, 2, 3, 4]
        source: regression value

  reference_times_scheduled:
    physics:
      - that: count(t_ref) == count(n_norm) and last(t_ref) == count(n_norm)
        because: a schedule has a row for each second
    examples:
      - given: {n_norm: [0, 5, 9]}
        result: [1, 2, 3]
        source: regression value

  whsc_speed:
    examples:
      - given: {cycle: WHSC, t_ref: [210, 215, 230, 520]}
        result: [0, 13.75, 55, 55]
        source: the start of the first ramp, a quarter of it, its end, and a steady stretch

  whsc_torque:
    examples:
      - given: {cycle: WHSC, t_ref: [210, 215, 230, 520]}
        result: [0, 25, 100, 47.5]
        source: the start of the first ramp, a quarter of it, its end, and half of the third

  whtc_speed:
    examples:
      - {given: {cycle: WHTC, n_WHTC: [0, 15.8]}, result: [0, 15.8], source: its definition}

  whtc_torque:
    examples:
      - {given: {cycle: WHTC, M_WHTC: [0, 15.8]}, result: [0, 15.8], source: its definition}

  reference_speed:
    physics:
      - {that: n_ref == n_idle, given: {n_norm: 0}, because: 0 % is idle}
      - that: n_ref == n_idle
        given: {n_norm: 50, n_lo: 600, n_pref: 600, n_hi: 600}
        because: the three weights sum to one
      - that: n_ref - n_idle == 2.0327 * 1000
        given: {n_norm: 100, n_lo: 1500, n_pref: 1700, n_hi: 1600, n_idle: 600}
        because: n_lo and n_pref weigh alike
    examples:
      - given: {n_norm: 43, n_lo: 1015, n_pref: 1300, n_hi: 2200, n_idle: 600}
        result: 1178.40987
        source: regression value

  full_load_torque_steep:
    examples:
      - given: {governor: steep, n_ref: [980, 1250, 2000, 2001], n_map: [1000, 2000], M_map: [1500, 1100]}
        result: [1500, 1400, 1100, 0]
        source: the first point, a quarter of the way, the last point, and the cut-off

  full_load_torque:
    examples:
      - {given: {n_ref: 980, n_map: [1000, 2000], M_map: [1500, 1100]}, result: 1500, source: the first point}
      - given: {n_ref: 1250, n_map: [1000, 2000], M_map: [1500, 1100]}
        result: 1400
        source: a quarter of the way along a straight line

  motoring_torque_mapped:
    examples:
      - given: {n_ref: 1250, n_drag: [2000, 1000], M_drag: [-200, -100]}
        result: -125
        source: a quarter of the way along a straight line

  motoring_torque_two_points:
    examples:
      - given: {n_ref: [600, 1000, 2200], n_idle: 600, n_hi: 2200, M_drag_idle: -80, M_drag_hi: -240}
        result: [-80, -120, -240]
        source: the two points, and a quarter of the way

  motoring_torque_fraction:
    physics:
      - {that: -M_max < M_mot < 0, because: a motored engine takes torque and less than it can give}
      - {that: M_mot / M_max * 100 == -40, because: the text gives the share in per cent}
    examples:
      - given: {M_max: 1400}
        result: -560
        source: regression value

  reference_torque:
    physics:
      - that: M_ref - M_f + M_r == M_max
        given: {M_norm: 100, M_max: 1400, M_mot: -100, M_f: 12, M_r: 5}
        because: 100 % is full load
      - that: M_ref == 0
        given: {M_norm: 0, M_max: 1400, M_mot: -100}
        because: 0 % is no load, not motoring
    examples:
      - given: {M_norm: [82, 0, -1], M_max: 700, M_mot: -90, M_f: 12, M_r: 5}
        result: [581, 7, -90]
        source: regression value
