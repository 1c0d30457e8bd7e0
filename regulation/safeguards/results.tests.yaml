title: Tests of results.yaml
tests:
  found_in_run:
    examples:
      - {of: e_NOx_found, given: {e_NOx: 0.3}, result: 0.3, source: regression value}

  result_detected:
    examples:
      - {of: NOx_detected, given: {e_NOx_found: [0, 0.0009, 0.005]}, result: [0, 0, 1], source: regression value}

  result_of_run:
    examples:
      - {of: e_NOx_cold_run, given: {e_NOx: 0.6}, result: 0.6, source: regression value}

  higher_when_cold:
    examples:
      - {of: CO_warms, given: {e_CO_cold_run: [0.31, 0.4], e_CO_hot_run: 0.3}, result: [0, 1], source: regression value}

  not_known_when_cold:
    examples:
      - {of: CO_warms, given: {}, result: 0, source: regression value}

  cold_run_warms_up:
    examples:
      - {given: {cycle: WHTC, e_NOx_cold_run: [0.31, 0.4], e_NOx_hot_run: 0.3, CO_warms: 0, HC_warms: 0}, result: [0, 1], source: regression value}

  cold_nox_credible:
    examples:
      - {given: {cycle: WHTC, e_NOx_cold_run: [0.05, 0.25], e_NOx_hot_run: 0.3}, result: [0, 1], source: regression value}

  upward_factor_possible:
    examples:
      - {of: k_r_u_NOx_possible, given: {regeneration: multiplicative, regenerated: "no", k_r_NOx: [0.05, 0.9]}, result: [0, 1], source: regression value}

  downward_factor_possible:
    examples:
      - {of: k_r_d_NOx_possible, given: {regeneration: multiplicative, regenerated: "yes", k_r_NOx: [0.005, 0.4]}, result: [0, 1], source: regression value}

  factors_of_one_engine:
    examples:
      - {of: k_r_NOx_consistent, given: {regeneration: multiplicative, k_r_u_NOx: [0.8, 1.2], k_r_d_NOx: 0.4}, result: [0, 1], source: regression value}

  added_factor_possible:
    examples:
      - {of: k_r_NOx_added_possible, given: {regeneration: additive, regenerated: "no", k_r_NOx: [-0.4, -0.05], e_NOx: 0.5, L_NOx: 0.46}, result: [0, 1], source: regression value}

  found_on_road:
    examples:
      - {of: e_NOx_found, given: {cycle: PEMS, e_NOx_trip: 0.4}, result: 0.4, source: regression value}

  row_detected:
    examples:
      - {of: NOx_lot_detected, given: {e_NOx_lot: [0.3, 0, 0.31]}, result: 0, source: one engine without NOx}

  rows_alike:
    examples:
      - {of: NOx_aged_alike, given: {e_NOx_aged: [0.28, 0.29, 0.0299]}, result: 0, source: a slipped decimal point}

  deterioration_possible:
    examples:
      - {of: DF_NOx_possible, given: {deterioration: multiplicative, DF_NOx: [0.2, 0.9]}, result: [0, 1], source: regression value}

  background_clean:
    examples:
      - {given: {c_NOxb: 2.4, c_NOxe: 2.6}, result: 0, source: regression value}

  cell_detected:
    examples:
      - {given: {cycle: WNTE, e_NOx_cell: [0.3, 0, 0.4]}, result: 0, source: regression value}

  mode_read:
    examples:
      - {of: c_NOxd_in_every_mode, given: {cycle: ESC, P_m: [0, 100, 200], c_NOxd: [70, 200, 0]}, result: 0, source: no NOx at 200 kW}

  control_points_credible:
    examples:
      - {given: {cycle: ESC, NOx_diff: [-100, 2, 3], n_Z: [1300, 1450, 1700], M_Z: [900, 600, 1100]}, result: 0, source: one point without NOx}
