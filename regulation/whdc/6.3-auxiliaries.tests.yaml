title: Tests of 6.3-auxiliaries.yaml
tests:
  auxiliary_torque_mapped:
    examples:
      - of: M_f
        given: {n_ref: 1500, n_aux: [1000, 2000], P_f_map: [0, 3.14159265]}
        result: 10
        source: 10 N m at 50 pi rad/s take 500 pi W

  no_auxiliaries:
    examples:
      - of: M_f
        result: 0
        source: UN R49, 07 series, Annex 4, 7.4.7

  auxiliary_power_mapped:
    examples:
      - of: P_f
        given: {n: [0, 1500, 2100], n_aux: [1000, 2000], P_f_map: [2, 6]}
        result: [2, 4, 6]
        source: the ends of the curve, and its middle

  auxiliary_power:
    examples:
      - of: P_f
        given: {n: 1500, M_f: 10}
        result: 1.57079633
        source: 10 N m at 50 pi rad/s take 500 pi W

  auxiliary_power_steady:
    examples:
      - {of: P_f_steady, given: {P_f: 4}, result: 4, source: its definition}

  auxiliary_power_held:
    examples:
      - {of: P_f_given, given: {P_f: 4}, result: 4, source: its definition}

  auxiliary_power_recorded:
    examples:
      - of: P_f_given
        given: {t_ref: [0, 2, 6], t_lag: 1, t: [2, 6], P_f: [10, 50]}
        result: [10, 20, 50]
        source: the ends of the recording, and a quarter of the way

  reference_auxiliary_power_given:
    examples:
      - {of: P_f_ref, given: {P_f: 4}, result: 4, source: its definition}

  reference_auxiliary_power:
    examples:
      - of: P_f_ref
        given: {n_ref: 1500, M_f: 10}
        result: 1.57079633
        source: 10 N m at 50 pi rad/s take 500 pi W

  load_torque:
    physics:
      - that: M_load == 700
        given: {M_norm: 50, M_max: 1400, M_mot: -100, M_f: 12, M_r: 5}
        because: it undoes what denormalising adds
    examples:
      - {given: {M_ref: 10, M_f: 10}, result: 0, source: idle is no load whatever the auxiliaries take}

  auxiliary_share:
    examples:
      - {given: {cycle: WHSC, n_ref: 1500, M_max: 1000, M_r: 30}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, n_ref: 1500, M_max: 1000, M_r: 30.1}, result: 0, source: beyond the bound}
