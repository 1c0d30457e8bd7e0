title: Particulate filters

symbols:
  E_filter: {meaning: collection efficiency of the filter at 0.3 um, unit: "%"}
  d_filter: {meaning: diameter of the filter, unit: mm}
  d_stain: {meaning: exposed diameter of the filter, unit: mm}

rules:
  - id: filter_efficiency
    title: The filter collects at least 99 %
    require: E_filter >= 99
    seen_in: r49/07/s4
    examples:
      - {given: {E_filter: [98.9, 99]}, result: [0, 1], source: the bound of para. 9.4.4.1}

  - id: filter_size
    title: The filter is 45.9 to 47.1 mm across, with at least 38 mm exposed
    require: 45.9 <= d_filter <= 47.1 and d_stain >= 38
    seen_in: r49/07/s4
    examples:
      - given: {d_filter: [45.8, 45.9, 47.1, 47.2, 47], d_stain: [38, 38, 38, 38, 37.9]}
        result: [0, 1, 1, 0, 0]
        source: the bound of para. 9.4.4.2
