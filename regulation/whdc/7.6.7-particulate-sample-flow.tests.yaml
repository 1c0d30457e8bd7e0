title: Tests of 7.6.7-particulate-sample-flow.yaml
tests:
  sample_flow_steady:
    examples:
      - given: {q_probe_set: 0.001, q_probe: [0.000974, 0.000975, 0.001025, 0.001026]}
        result: [0, 1, 1, 0]
        source: the bound of para. 7.6.7

  sample_ratio_steady:
    examples:
      - given: {r_probe_set: 1000, t: [1, 10, 11, 12], r_probe: [0, 500, 976, 1024]}
        result: 1
        source: the bound of para. 7.6.7
      - given: {r_probe_set: 1000, t: [1, 10, 11, 12], r_probe: [1000, 1000, 974, 1000]}
        result: 0
        source: the bound of para. 7.6.7
