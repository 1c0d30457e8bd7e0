title: Tests of appendix-1-esc.yaml
tests:
  low_speed_4a:
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 585.786438
        source: regression value

  esc_speeds:
    examples:
      - of: n_C
        given: {n_lo: 1000, n_hi: 2200}
        result: 1900
        source: regression value

  esc_modes:
    physics:
      - {that: sum(WF_ESC) == 1, because: the weights make up the whole}
    examples:
      - of: load_ESC
        result: [0, 100, 50, 75, 50, 75, 25, 100, 25, 100, 25, 75, 50]
        source: regression value

  esc_rows_numbered:
    examples:
      - of: WF
        given: {mode: [13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]}
        result: [0.05, 0.05, 0.05, 0.08, 0.1, 0.09, 0.05, 0.05, 0.05, 0.1, 0.1, 0.08, 0.15]
        source: regression value

  esc_rows_in_order:
    examples:
      - of: WF
        given: {WF_ESC: [0.4, 0.6]}
        result: [0.4, 0.6]
        source: regression value

  humidity_factor_4a:
    physics:
      - {that: k_h_D == 1, given: {H_a: 10.71, T_a: 298}, because: the factor is neutral in the reference air}
    examples:
      - given: {H_a: 7.81, T_a: 294.8}
        result: 0.963038579
        source: regression value

  humidity_range:
    examples:
      - given: {H_a: 25}
        result: 1
        source: regression value
      - given: {H_a: 25.1}
        result: 0
        source: regression value

  esc_u_values:
    physics:
      - that: u_NOx * 1293 == rho_NOx and u_CO * 1293 == rho_CO and u_HC * 1293 == rho_HC
        within: 0.15 %
        because: u is a ratio of densities, with the exhaust as dense as air
    examples:
      - of: u_NOx
        given: {annex: 4A}
        result: 0.00158757533
        within: 0.05 %
        source: the ratio of densities

  control_emission:
    examples:
      - given: {q_mNOx_Z: 300, n_Z: 1500, M_Z: 1000}
        result: 1.90985932
        source: regression value

  control_interpolation:
    physics:
      - that: E_Z == 5
        given:
          n_Z: 1300
          M_Z: 600
          n: [1200, 1600, 1200, 1600]
          M: [500, 450, 750, 700]
          load: [50, 50, 75, 75]
          P: [60, 70, 90, 110]
          q_mNOx: [300, 350, 450, 550]
        because: between like values lies that value
    examples:
      - given:
          n_Z: 1300
          M_Z: 600
          n: [1200, 1600, 1200, 1600]
          M: [500, 460, 750, 710]
          load: [50, 50, 75, 75]
          P: [60, 70, 90, 110]
          q_mNOx: [300, 420, 360, 550]
        result: 4.81
        source: regression value

  control_excess:
    physics:
      - {that: NOx_diff == 100, given: {e_NOx_Z: 8, E_Z: 4}, because: twice as much is 100 % more}
    examples:
      - given: {e_NOx_Z: 5.5, E_Z: 5}
        result: 10
        source: regression value

  nox_control:
    examples:
      - given: {NOx_diff: 10}
        result: 1
        source: regression value
      - given: {NOx_diff: 10.1}
        result: 0
        source: regression value

  control_points:
    examples:
      - {given: {n_Z: [1300, 1450, 1700]}, result: 1, source: at the bound}
      - {given: {n_Z: [1300, 1450]}, result: 0, source: beyond the bound}

  non_methane_measured:
    physics:
      - {that: e_NMHC * W_act == m_NMHC, given: {m_NMHC: 6, W_act: 30}, because: it is the mass per work}
    examples:
      - {given: {m_NMHC: 6, W_act: 40}, result: 0.15, source: regression value}

  total_for_non_methane:
    physics:
      - {that: e_NMHC == 0.3, given: {e_HC: 0.3}, because: no methane is taken off}
    examples:
      - {given: {cycle: ETC, e_HC: 0.2}, result: 0.2, source: regression value}

  esc_emission:
    examples:
      - of: e_NOx
        given: {q_mNOx: [10, 400], P: [0, 100], WF: [0.25, 0.75]}
        result: 4.03333333
        source: regression value
