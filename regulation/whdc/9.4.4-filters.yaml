title: Particulate filters

symbols:
  E_filter: {meaning: collection efficiency of the filter at 0.3 um, unit: "%"}
  d_filter: {meaning: diameter of the filter, unit: mm}
  d_stain: {meaning: exposed diameter of the filter, unit: mm}

rules:
  #: R49 Annex 4, 9.4.4.1 | GTR 4, 9.4*
  - id: filter_efficiency
    title: The filter collects at least 99 %
    require: E_filter >= 99
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.4.2 | GTR 4, 9.4*
  - id: filter_size
    title: The filter is 45.9 to 47.1 mm across, with at least 38 mm exposed
    require: 45.9 <= d_filter <= 47.1 and d_stain >= 38
    seen_in: r49/07/s4
