title: Tests of 9.3.10-probes-and-bags.yaml
tests:
  gas_probe_place:
    examples:
      - given: {l_gas_probe: [0.5, 0.49, 0.6, 0.59], d_gas_probe_pipe: [0.1, 0.1, 0.2, 0.2]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.10

  gas_probe_temperature:
    examples:
      - given: {T_gas_probe: [343, 342.9]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.10

  hc_bag_temperature:
    examples:
      - given: {T_HC_bag: [452.9, 453, 475, 475.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.11

  sample_bag_time:
    examples:
      - given: {t_sample_bag: [30, 30.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.5

  background_bag_time:
    examples:
      - given: {t_background_bag: [60, 60.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.5
