title: Tests of A.1.4-windows.yaml
tests:
  time_so_far:
    examples:
      - {given: {counted: [1, 0, 1], f: 2}, result: [0.5, 0.5, 1], source: regression value}

  work_so_far:
    physics:
      - {that: last(W_sum) == 1, given: {counted: [1, 1], P_m: [3600, 3600], f: 2}, because: 3600 kW for a second is 1 kWh}
    examples:
      - {given: {counted: [1, 0, 1, 1], P_m: [180, 90, -36, 360], f: 1}, result: [0.05, 0.05, 0.05, 0.15], source: regression value}

  mass_so_far:
    physics:
      - {that: last(m_NOx_sum) == 3, given: {counted: [1, 1], q_NOx_i: [3, 3], f: 2}, because: 3 g/s for a second is 3 g}
    examples:
      - {of: m_NOx_sum, given: {counted: [1, 0, 1], q_NOx_i: [2, 5, 4], f: 2}, result: [1, 1, 3], source: regression value}

  co2_so_far:
    examples:
      - {given: {m_CO2_sum: [500, 1500]}, result: [0.5, 1.5], source: regression value}

  window_start:
    examples:
      - {given: {counted: [1, 0, 1, 1, 1], W_sum: [1, 1, 2, 3, 4], W_ref: 2}, result: [1, 3], source: regression value}

  window_end:
    physics:
      - that: at(W_sum, i_2 - 1) - at(W_sum, i_1) < W_ref <= at(W_sum, i_2) - at(W_sum, i_1)
        given: {i_1: [1, 2], W_sum: [1, 1.5, 2.9, 3.2, 4], W_ref: 2}
        because: one sample less falls short of the reference
    examples:
      - {given: {i_1: [1, 3], W_sum: [1, 1, 2, 3, 4], W_ref: 2}, result: [4, 5], source: regression value}

  window_count:
    examples:
      - {given: {i_1: [1, 3]}, result: 2, source: regression value}

  window_duration:
    physics:
      - {that: t_window == i_2 - i_1, given: {t_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: at 1 Hz each sample is a second}
    examples:
      - {given: {t_sum: [1, 1, 2, 3, 4], i_1: [1, 3], i_2: [4, 5]}, result: [2, 2], source: regression value}

  window_work:
    physics:
      - {that: W_window == i_2 - i_1, given: {W_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: each sample adds 1 kWh}
    examples:
      - {given: {W_sum: [1, 2, 4, 7], i_1: [1, 2], i_2: [3, 4]}, result: [3, 5], source: regression value}

  window_mass:
    physics:
      - {that: m_NOx_i == i_2 - i_1, given: {m_NOx_sum: [1, 2, 3, 4], i_1: [1, 2], i_2: [4, 4]}, because: each sample adds 1 g}
    examples:
      - {of: m_NOx_i, given: {m_NOx_sum: [1, 2, 4, 7], i_1: [1, 2], i_2: [3, 4]}, result: [3, 5], source: regression value}

  window_co2:
    physics:
      - {that: m_CO2_window == i_2_CO2 - i_1_CO2, given: {m_CO2_kg: [1, 2, 3, 4], i_1_CO2: [1, 2], i_2_CO2: [4, 4]}, because: each sample adds 1 kg}
    examples:
      - {given: {m_CO2_kg: [1, 2, 4, 7], i_1_CO2: [1, 2], i_2_CO2: [3, 4]}, result: [3, 5], source: regression value}

  window_power:
    physics:
      - {that: P_window == 100, given: {W_window: 150, t_window: 1800, P_max: 300}, because: 300 kW for half an hour is 150 kWh}
    examples:
      - {given: {W_window: 30, t_window: 1800, P_max: 300}, result: 20, source: regression value}

  thresholds_to_try:
    examples:
      - {given: {character: C}, result: [20, 19, 18, 17, 16, 15], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2.1"}

  power_threshold:
    examples:
      - given: {P_tried: [20, 19, 18, 17, 16, 15], P_window: [25, 18, 16.5, 12]}
        result: 17
        source: UN R49, 07 series, Annex 8, para. A.1.4.2.2.1

  valid_work_windows:
    examples:
      - {given: {P_window: [20.1, 20], P_threshold: 20}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2"}

  duration_threshold:
    physics:
      - that: P_threshold_CO2 == 18
        given: {P_tried: [20, 19, 18, 17], t_window_CO2: [1500, 2000, 2001, 4000], W_ref: 30, P_max: 300}
        because: 30 kWh in 2000 s is 18 per cent of 300 kW
    examples:
      - {given: {P_tried: [20, 15], t_window_CO2: [1700, 1800], W_ref: 30, P_max: 300}, result: 20, source: regression value}

  longest_window:
    physics:
      - {that: D_max == 1800, given: {W_ref: 30, P_threshold_CO2: 20, P_max: 300}, because: 60 kW takes half an hour for 30 kWh}
    examples:
      - {given: {W_ref: 30, P_threshold_CO2: 10, P_max: 300}, result: 3600, source: regression value}

  valid_co2_windows:
    examples:
      - {given: {t_window_CO2: [1800, 1801], D_max: 1800}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.3.1"}

  valid_share:
    physics:
      - {that: windows_valid == 100, given: {valid: [1]}, because: the only window is valid}
    examples:
      - {given: {valid: [1, 0, 0, 0]}, result: 25, source: regression value}

  enough_windows:
    examples:
      - {given: {cycle: PEMS, windows_valid: [50, 49.9]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2"}

  enough_co2_windows:
    examples:
      - {given: {cycle: PEMS, windows_valid_CO2: [50, 49.9]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.4.3.1"}
