title: Tests of 9.3.2.8-infrared-analysers.yaml
tests:
  infrared_path:
    examples:
      - given: {T_infrared_path: [109, 110, 191, 192]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.2.8

  infrared_resolving_power:
    examples:
      - given: {infrared_resolution: [0.5, 0.51]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.9.5

  infrared_interference:
    examples:
      - given: {c_infrared_interference: [1.9, -2, 9.9, 10], c_infrared_read: [50, 50, 500, 500]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.9.5.1.5
