title: Tests of 7.8.8-omitted-points-table-4.yaml
tests:
  omission_idle:
    examples:
      - given: {n_idle: 600, M_map_max: 1000, n_ref_i: [600, 1500], M_ref_i: [0, 900], M_act: [0, 100]}
        result: [1, 1]
        source: regression value

  omission_min_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 100
          M_map_max: 1000
          n_act: [1020, 1021, 1021, 1001]
          M_act: [300, 300, 120, 100]
        result: [1, 0, 1, 1]
        source: regression value

  omission_max_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 500
          M_map_max: 1000
          n_act: [1019, 1020, 979, 979]
          M_act: [500, 500, 300, 480]
        result: [1, 0, 0, 1]
        source: regression value
