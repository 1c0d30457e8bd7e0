title: Tests of 7.8.7-omitted-points.yaml
tests:
  load_at_1hz_given:
    examples:
      - {given: {M_ref_i: 7, M_f: 12, M_r: 5}, result: 0, source: idle is no load whatever the auxiliaries take}

  load_at_1hz:
    examples:
      - {given: {t_val: [0, 1], t_ref: [0, 2], M_load: [600, 800]}, result: [600, 700], source: the start and the middle}

  per_cent_of_set_points:
    examples:
      - of: zero_torque
        given: {M_ref_i: [0, 10, 11], M_f: 10.3}
        result: [0, 1, 0]
        source: at 0 % only the auxiliaries' torque is set

  per_cent_of_schedule:
    examples:
      - of: negative_torque
        given: {t_val: [1, 2, 3], M_norm: [0, m, 0.1], n_norm: [0, 5, 9]}
        result: [0, 1, 0]
        source: the schedule marks the motoring points

  omission_idle:
    examples:
      - given:
          n_idle: 600
          M_map_max: 1000
          n_ref_i: [600, 600, 600, 600, 600, 700]
          M_ref_i: [0, 0, 0, 0, 1, 0]
          M_act: [19.9, -19.9, 20, -20, 0, 0]
        result: [1, 1, 0, 0, 0, 0]
        source: each side of Table 4's bounds

  omission_motoring:
    physics:
      - {that: omit_motoring == (M_norm < 0), because: the schedule marks the same points}
    examples:
      - given: {M_ref_i: [-0.5, 0, 0.5]}
        result: [1, 0, 0]
        source: each side of Table 4's bounds

  omission_min_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 100
          M_map_max: 1000
          n_act: [1020, 1021, 1021, 1001, 1000, 1021]
          M_act: [300, 300, 120, 100, 100, 121]
        result: [1, 0, 1, 1, 0, 0]
        source: each side of Table 4's bounds

  omission_max_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 500
          M_map_max: 1000
          n_act: [999, 1000, 980, 979, 979, 979]
          M_act: [500, 500, 300, 300, 480, 479]
        result: [1, 0, 1, 0, 1, 0]
        source: each side of Table 4's bounds

  omission_at_demand:
    examples:
      - given:
          t_val: [0, 1, 2, 3]
          t_lag: 1
          t: [1, 2, 3, 4]
          demand: [0, 0.5, 99.5, 100]
          omit_min_demand: 1
          omit_max_demand: 1
        result: [1, 0, 0, 1]
        source: each side of the least and the greatest demand, recorded a second late

  omission_demand_signal:
    examples:
      - of: omit_demand_torque
        given: {demand_omits: torque, omit_demand: 1}
        result: 1
        source: regression value

  no_demand_omissions:
    examples:
      - of: omit_demand
        result: 0
        source: regression value

  points_kept:
    examples:
      - of: keep_power
        given: {omit_idle: [1, 0, 0], omit_motoring: [0, 1, 0]}
        result: [0, 0, 1]
        source: each side of Table 4's bounds
