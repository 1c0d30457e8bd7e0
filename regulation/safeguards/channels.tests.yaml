title: Tests of channels.yaml
tests:
  channel_not_coded:
    examples:
      - {of: c_NOxw_not_coded, given: {c_NOxw: [20, 3076.75, 25]}, result: 0, source: "0xFFFF at 0.05 ppm a bit, less 200 ppm"}

  channel_varies:
    examples:
      - {of: c_NOxd_varies, given: {c_NOxd: [0, 14, 14], P_m: [0, 50, 200]}, result: 0, source: one reading at 50 and at 200 kW}

  reading_on_scale:
    examples:
      - {of: c_NOxd_on_scale, given: {c_NOxd: [40, 100, 100], c_FS_NOx: 100}, result: 0, source: two of three samples at full scale}

  channel_not_clipped:
    examples:
      - {of: c_NOxd_not_clipped, given: {c_NOxd: [9.9, 10, 50, 50, 50, 50], P_m: [5, 5, 80, 120, 160, 200]}, result: 0, source: the highest value from 80 to 200 kW}

  channel_moves:
    examples:
      - {of: c_NOxd_moves, given: {t: [0, 20, 40, 60, 80], c_NOxd: [13.7, 13.8, 13.8, 13.8, 20], P_m: [5, 50, 200, 50, 5]}, result: 0, source: still for 40 s while the power quadruples}

  reading_resolved:
    examples:
      - {of: c_COd_resolved, given: {c_COd: [0.002, 0.03]}, result: 0, source: "20 and 300 ppm, written in per cent"}

  nox_above_noise:
    examples:
      - {of: c_NOxd_above_noise, given: {c_NOxd: [0.3, -0.3, 0.3, -0.3], P_m: [10, 10, 200, 200]}, result: 0, source: noise that does not follow the power}

  little_below_zero:
    examples:
      - {of: c_NOxw_not_negative, given: {cycle: WHTC, fuel: diesel, L_NOx: 0.46, c_NOxw: [20, -20], q_mew: [0.2, 0.2], P_m: [100, 100]}, result: 0, source: 114 mg/kWh below zero}

  rate_moves:
    examples:
      - {given: {cycle: PEMS, f: 0.01, t: [0, 100, 200, 300], t_start: 0, counted: [1, 1, 1, 1], q_NOx_i: [0.01, 0.02, 0.03, 0.02], q_mew: [0.1, 0.2, 0.3, 0.2]}, result: 0, source: a rate that is a tenth of the flow}

  rate_credible:
    examples:
      - {of: q_NOx_i_not_negative, given: {cycle: PEMS, f: 1, counted: [1, 1], q_NOx_i: [0.1, -0.2], L_NOx: 0.46, W_sum: [0.5, 1]}, result: 0, source: 200 mg/kWh below zero}

  checks_switched_on:
    examples:
      - {given: {cycle: WHTC, still_readings: confirmed}, result: 0, source: regression value}

  checks_switched_on_road:
    examples:
      - {given: {cycle: PEMS, still_readings: confirmed}, result: 0, source: regression value}
