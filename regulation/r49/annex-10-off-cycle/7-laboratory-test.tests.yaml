title: Tests of 7-laboratory-test.yaml
tests:
  wnte_limits:
    examples:
      - {of: L_NOx, given: {cycle: WNTE}, result: 0.6, source: "UN R49, 07 series, Annex 10, para. 5.2.2"}

  wnte_ambient:
    examples:
      - {given: {cycle: WNTE, p_b: [82.4, 101.3, 101.3], T_a: [290, 311, 311.1]}, result: [0, 1, 0], source: "UN R49, 07 series, Annex 10, para. 6"}

  wnte_coolant:
    examples:
      - {given: {cycle: WNTE, T_coolant: [343, 344]}, result: [0, 1], source: "UN R49, 07 series, Annex 10, para. 6"}

  wnte_preconditioning:
    examples:
      - {given: {cycle: WNTE, t_mode_9: [2.9, 3]}, result: [0, 1], source: "UN R49, 07 series, Annex 10, para. 7.5.1"}

  wnte_entry:
    examples:
      - {of: n_entry, given: {n_lo: 1000, n_pref: 1200, n_hi: 2100, n_idle: 600}, result: 1270.79, source: regression value}

  wnte_length:
    examples:
      - {given: {cycle: WNTE}, result: 1800, source: "UN R49, 07 series, Annex 10, para. 7.5.3"}

  wnte_times:
    examples:
      - {given: {cycle: WNTE, t_nominal: 3}, result: [1, 2, 3], source: regression value}

  wnte_reference:
    examples:
      - of: n_ref
        given:
          {cycle: WNTE, n_entry: 1200, t_ref: [10, 20, 120, 130, 140],
           n_point: [1000, 1100, 1100, 1100, 1100, 1500, 1500, 1500, 1500, 1500, 1900, 1900, 1900, 1900, 1900]}
        result: [1100, 1000, 1000, 1050, 1100]
        source: UN R49, 07 series, Annex 10, para. 7.5.2

  wnte_no_omissions:
    examples:
      - {of: zero_speed, given: {cycle: WNTE}, result: 0, source: regression value}

  wnte_held_points:
    examples:
      - of: n_held
        given: {t_ref: [0, 1800], n_ref: [1000, 1180]}
        result: [1007, 1019, 1031, 1043, 1055, 1067, 1079, 1091, 1103, 1115, 1127, 1139, 1151, 1163, 1175]
        source: regression value

  wnte_points_recorded:
    examples:
      - {of: n_point, given: {cycle: WNTE, n_ref: 1000, n_held: [1000, 1100]}, result: [1000, 1100], source: regression value}

  cells_tested:
    examples:
      - {given: {cell_point: [4, 4, 4, 4, 4, 9, 9, 9, 9, 9]}, result: [4, 9], source: regression value}

  wnte_points_in_area:
    examples:
      - {given: {cycle: WNTE, in_area: [1, 0]}, result: 0, source: "UN R49, 07 series, Annex 10, para. 7.4.1"}

  wnte_points_in_cells:
    examples:
      - given: {cycle: WNTE, cell_point: [4, 4, 4, 4, 4, 9, 9, 9, 9, 9, 1, 1, 1, 1, 1]}
        result: 1
        source: UN R49, 07 series, Annex 10, para. 7.4.2
      - given: {cycle: WNTE, cell_point: [4, 4, 4, 4, 9, 9, 9, 9, 9, 9, 1, 1, 1, 1, 1]}
        result: 0
        source: UN R49, 07 series, Annex 10, para. 7.4.2

  cell_of_sample:
    examples:
      - {given: {t: [1, 600, 601, 1200, 1201, 1800]}, result: [1, 1, 2, 2, 3, 3], source: "UN R49, 07 series, Annex 10, para. 7.5.3"}

  cell_mass:
    physics:
      - {that: sum(m_NOx_cell) == m_NOx, given: {cell_i: [1, 1, 2, 2, 3, 3], q_mew: [0.1, 0.2, 0.3, 0.2, 0.1, 0.2]}, because: the cells make the whole test}
    examples:
      - of: m_NOx_cell
        given: {u_NOx: 0.0016, c_NOxh: [100, 200, 300], q_mew: 0.2, f: 2, cell_i: [1, 1, 2]}
        result: [0.048, 0.048]
        source: regression value

  mass_of_the_cells:
    examples:
      - {of: m_NOx, given: {cycle: WNTE, m_NOx_cell: [7, 12, 9]}, result: 28, source: regression value}

  cell_work:
    physics:
      - {that: sum(W_cell) == 1, given: {P: [3600, 3600], f: 2, cell_i: [1, 2]}, because: 3600 kW for a second is 1 kWh}
    examples:
      - {given: {P: [180, -10, 360], f: 1, cell_i: [1, 1, 2]}, result: [0.05, 0.1], source: regression value}

  cell_emission:
    examples:
      - {of: e_NOx_cell, given: {m_NOx_cell: [6, 9], W_cell: [20, 18]}, result: [0.3, 0.5], source: regression value}

  worst_cell:
    examples:
      - {of: e_NOx_final, given: {cycle: WNTE, e_NOx_cell: [0.3, 0.7, 0.4]}, result: 0.7, source: "UN R49, 07 series, Annex 10, para. 7.4.4"}

  wnte_particulates:
    examples:
      - {given: {cycle: WNTE, e_PM: 0.01}, result: 0.01, source: "UN R49, 07 series, Annex 10, para. 7.4.5"}
