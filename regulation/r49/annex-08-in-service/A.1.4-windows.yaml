title: Moving averaging windows
annex: Annex 8

sets:
  # The work method decides, so its symbols are bare. Those of the CO2 method end in _CO2.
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
  - id: time_so_far
    title: Time of the samples that count
    at: {paragraph: A.1.4.1*}
    defines: t_sum
    expr: running_sum(counted) / f
    note: The text leaves open whether a window's duration holds its invalid samples. Here it does not.
    evidence: derived
    examples:
      - {given: {counted: [1, 0, 1], f: 2}, result: [0.5, 0.5, 1], source: regression value}

  - id: work_so_far
    title: Work of the samples that count
    at: {paragraph: A.1.4.2*}
    defines: W_sum
    expr: running_sum(counted * max(P_m, 0)) / f / 3600[s/h]
    note: Negative power counts as none, as on the test bed.
    evidence: derived
    physics:
      - {that: last(W_sum) == 1, given: {counted: [1, 1], P_m: [3600, 3600], f: 2}, because: 3600 kW for a second is 1 kWh}
    examples:
      - {given: {counted: [1, 0, 1, 1], P_m: [180, 90, -36, 360], f: 1}, result: [0.05, 0.05, 0.05, 0.15], source: regression value}

  - id: mass_so_far
    title: Emission of the samples that count
    at: {paragraph: A.1.4.1*}
    defines: m_{emitted}_sum
    expr: running_sum(counted * q_{emitted}_i) / f
    evidence: derived
    physics:
      - {that: last(m_NOx_sum) == 3, given: {counted: [1, 1], q_NOx_i: [3, 3], f: 2}, because: 3 g/s for a second is 3 g}
    examples:
      - {of: m_NOx_sum, given: {counted: [1, 0, 1], q_NOx_i: [2, 5, 4], f: 2}, result: [1, 1, 3], source: regression value}

  - id: co2_so_far
    title: CO2 so far, in the unit of its reference
    at: {paragraph: A.1.4.3*}
    defines: m_CO2_kg
    expr: m_CO2_sum
    takes: {m_CO2_sum: kg}
    evidence: derived
    examples:
      - {given: {m_CO2_sum: [500, 1500]}, result: [0.5, 1.5], source: regression value}

  - id: window_start
    title: A window starts at each sample that counts, while enough of the trip is left
    at: {paragraph: A.1.4.1*}
    defines: i_1_{window}
    expr: select(index(counted), counted and last({window.sum}) - {window.sum} >= {window.ref})
    evidence: derived
    examples:
      - {given: {counted: [1, 0, 1, 1, 1], W_sum: [1, 1, 2, 3, 4], W_ref: 2}, result: [1, 3], source: regression value}

  - id: window_end
    title: A window ends at the first sample at which it holds the reference
    at: {paragraph: A.1.4.2*}
    defines: i_2_{window}
    expr: first_reaching(at({window.sum}, i_1_{window}) + {window.ref}, {window.sum})
    evidence: derived
    physics:
      - that: at(W_sum, i_2 - 1) - at(W_sum, i_1) < W_ref <= at(W_sum, i_2) - at(W_sum, i_1)
        given: {i_1: [1, 2], W_sum: [1, 1.5, 2.9, 3.2, 4], W_ref: 2}
        because: one sample less falls short of the reference
    examples:
      - {given: {i_1: [1, 3], W_sum: [1, 1, 2, 3, 4], W_ref: 2}, result: [4, 5], source: regression value}

  - id: window_count
    title: Number of windows
    at: {paragraph: A.1.4.1*}
    defines: windows_{window}
    expr: count(i_1_{window})
    evidence: derived
    examples:
      - {given: {i_1: [1, 3]}, result: 2, source: regression value}

  - id: window_duration
    title: Duration of a window
    at: {paragraph: A.1.4.2*}
    defines: t_window_{window}
    expr: at(t_sum, i_2_{window}) - at(t_sum, i_1_{window})
    evidence: derived
    physics:
      - {that: t_window == i_2 - i_1, given: {t_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: at 1 Hz each sample is a second}
    examples:
      - {given: {t_sum: [1, 1, 2, 3, 4], i_1: [1, 3], i_2: [4, 5]}, result: [2, 2], source: regression value}

  - id: window_work
    title: Work of a window
    at: {paragraph: A.1.4.2.1*}
    defines: W_window
    expr: at(W_sum, i_2) - at(W_sum, i_1)
    seen_in: r49/07/s0
    physics:
      - {that: W_window == i_2 - i_1, given: {W_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: each sample adds 1 kWh}
    examples:
      - {given: {W_sum: [1, 2, 4, 7], i_1: [1, 2], i_2: [3, 4]}, result: [3, 5], source: regression value}

  - id: window_mass
    title: Emission of a window
    at: {paragraph: A.1.4.1*}
    defines: m_{on_road}_i_{window}
    expr: at(m_{on_road}_sum, i_2_{window}) - at(m_{on_road}_sum, i_1_{window})
    evidence: derived
    physics:
      - {that: m_NOx_i == i_2 - i_1, given: {m_NOx_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: each sample adds 1 g}
    examples:
      - {of: m_NOx_i, given: {m_NOx_sum: [1, 2, 4, 7], i_1: [1, 2], i_2: [3, 4]}, result: [3, 5], source: regression value}

  - id: window_co2
    title: CO2 of a window
    at: {paragraph: A.1.4.3.2*}
    defines: m_CO2_window
    expr: at(m_CO2_kg, i_2_CO2) - at(m_CO2_kg, i_1_CO2)
    seen_in: r49/07/s0
    physics:
      - {that: m_CO2_window == i_2_CO2 - i_1_CO2, given: {m_CO2_kg: [1, 2, 3, 4], i_1_CO2: [1, 2], i_2_CO2: [4, 4]}, because: each sample adds 1 kg}
    examples:
      - {given: {m_CO2_kg: [1, 2, 4, 7], i_1_CO2: [1, 2], i_2_CO2: [3, 4]}, result: [3, 5], source: regression value}

  - id: window_power
    title: Mean power of a window
    at: {paragraph: A.1.4.2.2*}
    defines: P_window
    expr: (W_window * 3600[s/h]) / t_window / P_max * 100
    evidence: derived
    physics:
      - {that: P_window == 100, given: {W_window: 150, t_window: 1800, P_max: 300}, because: 300 kW for half an hour is 150 kWh}
    examples:
      - {given: {W_window: 30, t_window: 1800, P_max: 300}, result: 20, source: regression value}

  - id: thresholds_to_try
    title: From 20 per cent, in steps of one, to no less than 15
    at: {paragraph: A.1.4.2.2*}
    defines: P_tried
    when: {character: [A, B, C]}
    expr: steps(20[%], 15[%], -1[%])
    seen_in: r49/07/s4
    examples:
      - {given: {character: C}, result: [20, 19, 18, 17, 16, 15], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2.1"}

  - id: power_threshold
    title: The first threshold that half of the windows exceed
    at: {paragraph: A.1.4.2.2*}
    defines: P_threshold
    expr: search(P_tried, sum(P_window > P_tried) >= 0.5 * count(P_window))
    seen_in: r49/07/s4
    examples:
      - given: {P_tried: [20, 19, 18, 17, 16, 15], P_window: [25, 18, 16.5, 12]}
        result: 17
        source: UN R49, 07 series, Annex 8, para. A.1.4.2.2.1

  - id: valid_work_windows
    title: A work window is valid above the threshold
    at: {paragraph: A.1.4.2.2*}
    defines: valid
    expr: P_window > P_threshold
    seen_in: r49/07/s4
    examples:
      - {given: {P_window: [20.1, 20], P_threshold: 20}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2"}

  - id: duration_threshold
    title: The first threshold at which half of the CO2 windows are short enough
    at: {paragraph: A.1.4.3.1*}
    defines: P_threshold_CO2
    expr: search(P_tried, sum(t_window_CO2 <= 3600[s/h] * W_ref / (P_tried / 100 * P_max)) >= 0.5 * count(t_window_CO2))
    evidence: recalled
    physics:
      - that: P_threshold_CO2 == 18
        given: {P_tried: [20, 19, 18, 17], t_window_CO2: [1500, 2000, 2001, 4000], W_ref: 30, P_max: 300}
        because: 30 kWh in 2000 s is 18 per cent of 300 kW
    examples:
      - {given: {P_tried: [20, 15], t_window_CO2: [1700, 1800], W_ref: 30, P_max: 300}, result: 20, source: regression value}

  - id: longest_window
    title: The longest valid CO2 window
    at: {paragraph: A.1.4.3.1*}
    defines: D_max
    expr: 3600[s/h] * W_ref / (P_threshold_CO2 / 100 * P_max)
    evidence: recalled
    physics:
      - {that: D_max == 1800, given: {W_ref: 30, P_threshold_CO2: 20, P_max: 300}, because: 60 kW takes half an hour for 30 kWh}
    examples:
      - {given: {W_ref: 30, P_threshold_CO2: 10, P_max: 300}, result: 3600, source: regression value}

  - id: valid_co2_windows
    title: A CO2 window is valid up to that duration
    at: {paragraph: A.1.4.3.1*}
    defines: valid_CO2
    expr: t_window_CO2 <= D_max
    seen_in: r49/07/s4
    examples:
      - {given: {t_window_CO2: [1800, 1801], D_max: 1800}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.3.1"}

  - id: valid_share
    title: Share of valid windows
    at: {paragraph: A.1.4.2.2*}
    defines: windows_valid_{window}
    expr: sum(valid_{window}) / max(count(valid_{window}), 1) * 100
    evidence: derived
    physics:
      - {that: windows_valid == 100, given: {valid: [1]}, because: the only window is valid}
    examples:
      - {given: {valid: [1, 0, 0, 0]}, result: 25, source: regression value}

  - id: enough_windows
    title: Half of the work windows are valid
    at: {paragraph: A.1.4.2.2*}
    require: windows_valid >= 50
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: r49/07/s4
    examples:
      - {given: {cycle: PEMS, windows_valid: [50, 49.9]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2"}

  - id: enough_co2_windows
    title: Half of the CO2 windows are valid
    at: {paragraph: A.1.4.3.1*}
    require: windows_valid_CO2 >= 50
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: r49/07/s4
    examples:
      - {given: {cycle: PEMS, windows_valid_CO2: [50, 49.9]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.3.1"}
