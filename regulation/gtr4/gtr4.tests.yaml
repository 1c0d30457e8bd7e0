title: Tests of gtr4.yaml
tests:
  omission_min_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 100
          M_map_max: 1000
          n_act: [1020, 1021, 1001]
          M_act: [300, 120, 100]
        result: [0, 0, 0]
        source: regression value

  omission_max_demand:
    examples:
      - given:
          n_ref_i: 1000
          M_ref_i: 500
          M_map_max: 1000
          n_act: [999, 980, 979]
          M_act: [500, 300, 480]
        result: [0, 0, 0]
        source: regression value
