title: Gas probes and sample bags

symbols:
  l_gas_probe: {meaning: distance from the raw gas probe to the exhaust's outlet, unit: m}
  d_gas_probe_pipe: {meaning: diameter of the exhaust pipe at the raw gas probe, unit: m}
  T_gas_probe: {meaning: temperature of the exhaust at the raw gas probe, unit: K}
  T_HC_bag: {meaning: temperature of a sample bag for HC, unit: K}
  t_sample_bag: {meaning: time from the end of the last run to the analysis of the sample bags, unit: min}
  t_background_bag: {meaning: time from the end of the last run to the analysis of the background, unit: min}

rules:
  #: R49 Annex 4, 9.3.10 | GTR 4, 9.3*
  - id: gas_probe_place
    title: The raw gas probe is 0.5 m and three diameters before the outlet
    if_given: [l_gas_probe, d_gas_probe_pipe]
    require: l_gas_probe >= 0.5 and l_gas_probe >= 3 * d_gas_probe_pipe
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.10 | GTR 4, 9.3*
  - id: gas_probe_temperature
    title: The exhaust at the raw gas probe is at 343 K or more
    if_given: T_gas_probe
    require: T_gas_probe >= 343
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.11 | GTR 4, 9.3*
  - id: hc_bag_temperature
    title: A sample bag for HC is at 453 to 475 K
    if_given: T_HC_bag
    require: 453 <= T_HC_bag <= 475
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.5 | GTR 4, 7.8*
  - id: sample_bag_time
    title: The sample bags are analysed within 30 minutes
    if_given: [t_sample_bag, c_COe, c_COed]
    require: t_sample_bag <= 30
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.5 | GTR 4, 7.8*
  - id: background_bag_time
    title: The background is analysed within 60 minutes
    if_given: [t_background_bag, c_COb, c_CObd]
    require: t_background_bag <= 60
    seen_in: r49/07/s4
