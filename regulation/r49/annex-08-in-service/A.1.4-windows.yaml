title: Moving averaging windows
annex: Annex 8

sets:
  # The work method decides conformity, so its symbols have no suffix. Those of the CO2 method end in _CO2.
  window:
    _: {of: work, sum: W_sum, ref: W_ref}
    CO2: {of: CO2, sum: m_CO2_kg, ref: m_CO2_ref}

symbols:
  m_CO2_ref: {meaning: CO2 that the engine emits over the WHTC, unit: kg, shape: single, plausible: [1, 100]}
  t_sum: {meaning: time counted so far, unit: s}
  W_sum: {meaning: work counted so far, unit: kWh}
  "m_{emitted}_sum": {meaning: "{emitted} counted so far", unit: "{emitted.mass}"}
  m_CO2_kg: {meaning: CO2 counted so far, unit: kg}
  "i_1_{window}": {meaning: "sample at which each {window.of} window starts", may_be_empty: true}
  "i_2_{window}": {meaning: "sample at which each {window.of} window ends", may_be_empty: true}
  "windows_{window}": {meaning: "number of {window.of} windows"}
  "t_window_{window}": {meaning: "duration of each {window.of} window", unit: s, may_be_empty: true}
  W_window: {meaning: work of each window, unit: kWh, may_be_empty: true}
  "m_{on_road}_i_{window}": {meaning: "{on_road} in each {window.of} window", unit: "{on_road.mass}"}
  m_CO2_window: {meaning: CO2 in each CO2 window, unit: kg}
  P_window: {meaning: "mean power of each window, of the maximum power", unit: "%", may_be_empty: true}
  P_tried: {meaning: "the power thresholds, in the order in which they are tried", unit: "%"}
  "P_threshold_{window}": {meaning: "power threshold of the {window.of} windows", unit: "%", shape: single}
  D_max: {meaning: longest valid CO2 window, unit: s}
  "valid_{window}": {meaning: "whether each {window.of} window is valid", unit: flag, may_be_empty: true}
  "windows_valid_{window}": {meaning: "share of the {window.of} windows that are valid", unit: "%"}

rules:
  #: regcalc's own step, for R49 Annex 8, A.1.4.1
  - id: time_so_far
    title: Running total of the time, over the samples that are evaluated
    at: {paragraph: A.1.4.1*}
    nature: internal
    defines: t_sum
    expr: running_sum(counted) / f
    note: The text leaves open whether a window's duration holds its invalid samples. Here it does not.
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.4.2
  - id: work_so_far
    title: Running total of the work, over the samples that are evaluated
    at: {paragraph: A.1.4.2*}
    nature: internal
    defines: W_sum
    expr: running_sum(counted * max(P_m, 0)) / f / 3600[s/h]
    note: Negative power counts as zero, as on the test bed.
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.4.1
  - id: mass_so_far
    title: Running total of an emission, over the samples that are evaluated
    at: {paragraph: A.1.4.1*}
    nature: internal
    defines: m_{emitted}_sum
    expr: running_sum(counted * q_{emitted}_i) / f
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.4.3
  - id: co2_so_far
    title: Running total of CO2, in kg
    at: {paragraph: A.1.4.3*}
    nature: internal
    defines: m_CO2_kg
    expr: m_CO2_sum
    takes: {m_CO2_sum: kg}
    evidence: derived

  #: R49 Annex 8, A.1.4.1
  - id: window_start
    title: A window starts at each evaluated sample, while enough of the trip is left
    at: {paragraph: A.1.4.1*}
    defines: i_1_{window}
    expr: select(index(counted), counted and last({window.sum}) - {window.sum} >= {window.ref})
    evidence: derived

  #: R49 Annex 8, A.1.4.2
  - id: window_end
    title: A window ends once it holds the reference work or the reference mass of CO2
    at: {paragraph: A.1.4.2*}
    defines: i_2_{window}
    expr: first_reaching(at({window.sum}, i_1_{window}) + {window.ref}, {window.sum})
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.4.1
  - id: window_count
    title: Number of windows
    at: {paragraph: A.1.4.1*}
    nature: internal
    defines: windows_{window}
    expr: count(i_1_{window})
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.4.2
  - id: window_duration
    title: Duration of a window
    at: {paragraph: A.1.4.2*}
    nature: internal
    defines: t_window_{window}
    expr: at(t_sum, i_2_{window}) - at(t_sum, i_1_{window})
    evidence: derived

  #: R49 Annex 8, A.1.4.2.1
  - id: window_work
    title: Work of a window
    at: {paragraph: A.1.4.2.1*}
    defines: W_window
    expr: at(W_sum, i_2) - at(W_sum, i_1)
    seen_in: r49/07/s0

  #: R49 Annex 8, A.1.4.1
  - id: window_mass
    title: Emission of a window
    at: {paragraph: A.1.4.1*}
    defines: m_{on_road}_i_{window}
    expr: at(m_{on_road}_sum, i_2_{window}) - at(m_{on_road}_sum, i_1_{window})
    evidence: derived

  #: R49 Annex 8, A.1.4.3.2
  - id: window_co2
    title: CO2 of a window
    at: {paragraph: A.1.4.3.2*}
    defines: m_CO2_window
    expr: at(m_CO2_kg, i_2_CO2) - at(m_CO2_kg, i_1_CO2)
    seen_in: r49/07/s0

  #: regcalc's own step, for R49 Annex 8, A.1.4.2.2
  - id: window_power
    title: Mean power of a window
    at: {paragraph: A.1.4.2.2*}
    nature: internal
    defines: P_window
    expr: (W_window * 3600[s/h]) / t_window / P_max * 100
    evidence: derived

  #: R49 Annex 8, A.1.4.2.2
  - id: thresholds_to_try
    title: The power threshold is lowered from 20 per cent, in steps of one, to no less than 15
    at: {paragraph: A.1.4.2.2*}
    defines: P_tried
    when: {character: [A, B, C]}
    expr: steps(20[%], 15[%], -1[%])
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.4.2.2
  - id: power_threshold
    title: Power threshold, as the first that half of the windows exceed
    at: {paragraph: A.1.4.2.2*}
    defines: P_threshold
    expr: search(P_tried, sum(P_window > P_tried) >= 0.5 * count(P_window))
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.4.2.2
  - id: valid_work_windows
    title: A work window is valid if its mean power is above the threshold
    at: {paragraph: A.1.4.2.2*}
    defines: valid
    expr: P_window > P_threshold
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.4.3.1
  - id: duration_threshold
    title: The first threshold at which half of the CO2 windows are short enough
    at: {paragraph: A.1.4.3.1*}
    defines: P_threshold_CO2
    expr: search(P_tried, sum(t_window_CO2 <= 3600[s/h] * W_ref / (P_tried / 100 * P_max)) >= 0.5 * count(t_window_CO2))
    evidence: recalled

  #: R49 Annex 8, A.1.4.3.1
  - id: longest_window
    title: The longest valid CO2 window
    at: {paragraph: A.1.4.3.1*}
    defines: D_max
    expr: 3600[s/h] * W_ref / (P_threshold_CO2 / 100 * P_max)
    evidence: recalled

  #: R49 Annex 8, A.1.4.3.1
  - id: valid_co2_windows
    title: A CO2 window is valid if it lasts no longer than the maximum duration
    at: {paragraph: A.1.4.3.1*}
    defines: valid_CO2
    expr: t_window_CO2 <= D_max
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.4.2.2
  - id: valid_share
    title: Share of valid windows
    at: {paragraph: A.1.4.2.2*}
    nature: internal
    defines: windows_valid_{window}
    expr: sum(valid_{window}) / max(count(valid_{window}), 1) * 100
    evidence: derived

  #: R49 Annex 8, A.1.4.2.2
  - id: enough_windows
    title: At least half of the work windows are valid
    at: {paragraph: A.1.4.2.2*}
    require: windows_valid >= 50
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.4.3.1
  - id: enough_co2_windows
    title: At least half of the CO2 windows are valid
    at: {paragraph: A.1.4.3.1*}
    require: windows_valid_CO2 >= 50
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: r49/07/s4
