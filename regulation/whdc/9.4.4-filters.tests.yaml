title: Tests of 9.4.4-filters.yaml
tests:
  filter_efficiency:
    examples:
      - {given: {E_filter: [98.9, 99]}, result: [0, 1], source: the bound of para. 9.4.4.1}

  filter_size:
    examples:
      - given: {d_filter: [45.8, 45.9, 47.1, 47.2, 47], d_stain: [38, 38, 38, 38, 37.9]}
        result: [0, 1, 1, 0, 0]
        source: the bound of para. 9.4.4.2
