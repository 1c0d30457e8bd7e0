title: Annex 4A, the ESC and the ETC
annex: Annex 4A

sets:
  modal: [NOx, CO, HC, PM]

symbols:
  cycle: {meaning: the test cycle, options: [WHTC, WHSC, ESC, ETC], typical: WHTC}
  annex:
    meaning: the annex that the test follows
    options: [4A, 4B]
    follows: {cycle: {WHTC: 4B, WHSC: 4B, ESC: 4A, ETC: 4A}}
  hydrocarbons: {meaning: what an ETC holds to the limit of NMHC, options: [non_methane, total]}
  n_A: {meaning: speed A, unit: 1/min}
  n_B: {meaning: speed B, unit: 1/min}
  n_C: {meaning: speed C, unit: 1/min}
  mode: {meaning: number of each ESC mode in the test, shape: series, axis: key}
  mode_ESC: {meaning: the numbers of the ESC modes}
  n_ESC: {meaning: speed of each ESC mode, unit: 1/min}
  load_ESC: {meaning: load of each ESC mode, unit: "%"}
  WF_ESC: {meaning: weighting factor of each ESC mode}
  WF: {meaning: weighting factor of each row}
  load: {meaning: load of each row, unit: "%"}
  q_mPM: {meaning: mass flow of PM, unit: g/h}
  n_Z: {meaning: speed at each NOx control point, unit: 1/min}
  M_Z: {meaning: torque at each NOx control point, unit: N m}
  q_mNOx_Z: {meaning: NOx mass flow at each control point, unit: g/h}
  e_NOx_Z: {meaning: specific NOx measured at each control point, unit: g/kWh, measured: true}
  E_Z: {meaning: specific NOx interpolated at each control point, unit: g/kWh}
  NOx_diff: {meaning: measured over interpolated NOx at each control point, unit: "%"}

procedures:
  - when: {cycle: ESC}
    use: esc_emission
    stated: [regeneration, deterioration]
    results: ["e_{modal}", "e_{limited}_final", "e_{limited}_rounded"]

rules:
  #: R49/05 Annex 4A, Appendix 1*
  - id: low_speed_4a
    title: Lowest speed at 50 % of maximum power
    at: {paragraph: Appendix 1*}
    defines: n_lo
    when: {annex: 4A}
    expr: first_xy(n_map, M_map, 0.50 * peak_xy(n_map, M_map))
    guards:
      - check: min(n_map) * interp(min(n_map), n_map, M_map) <= 0.50 * peak_xy(n_map, M_map)
        message: the full-load curve starts above 50 % of maximum power; map it from a lower speed, or give n_lo
        nature: internal
    evidence: inferred

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_speeds
    title: Speeds A, B and C
    at: {paragraph: Appendix 1*}
    method: measured
    columns: [n_A, n_B, n_C]
    rows:
      any: [n_lo + 0.25 * (n_hi - n_lo), n_lo + 0.50 * (n_hi - n_lo), n_lo + 0.75 * (n_hi - n_lo)]
    evidence: inferred

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_modes
    title: ESC modes
    at: {paragraph: Appendix 1*}
    columns: [mode_ESC, n_ESC, load_ESC, WF_ESC]
    rows:
      1: [1, n_idle, 0, 0.15]
      2: [2, n_A, 100, 0.08]
      3: [3, n_B, 50, 0.10]
      4: [4, n_B, 75, 0.10]
      5: [5, n_A, 50, 0.05]
      6: [6, n_A, 75, 0.05]
      7: [7, n_A, 25, 0.05]
      8: [8, n_B, 100, 0.09]
      9: [9, n_B, 25, 0.10]
      10: [10, n_C, 100, 0.08]
      11: [11, n_C, 25, 0.05]
      12: [12, n_C, 75, 0.05]
      13: [13, n_C, 50, 0.05]
    evidence: inferred

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_rows_numbered
    title: Weight and load of each row, by its mode number
    nature: internal
    serves: esc_modes
    method: numbered
    if_given: mode
    columns: [WF, load]
    rows:
      any: ["interp(mode, mode_ESC, WF_ESC)", "interp(mode, mode_ESC, load_ESC)"]
    guards:
      # Thirteen powers of two have this sum only if each stands once.
      - check: count(mode) == count(mode_ESC) and sum(2^mode) == sum(2^mode_ESC)
        message: the table must hold each of the 13 modes once
        nature: internal
    evidence: derived

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_rows_in_order
    title: Weight and load of each row, in the modes' order
    nature: internal
    serves: esc_modes
    method: in order
    columns: [WF, load]
    rows:
      any: [WF_ESC, load_ESC]
    assumes: The rows are taken to be modes 1 to 13 in order; add a `mode` column.
    evidence: derived

  #: R49/05 Annex 4A, Appendix 1, 5.3
  - id: humidity_factor_4a
    title: NOx factor for humidity and temperature, compression ignition
    at: {annex: "Annex 4A, Appendix 1", paragraph: "5.3"}
    defines: k_h_D
    when: {annex: 4A}
    expr: 1 / (1 - 0.0182[kg/g] * (H_a - 10.71[g/kg]) + 0.0045[1/K] * (T_a - 298[K]))
    empirical: true
    guards:
      - {check: 0 <= H_a <= 25, message: the factor is valid only from 0 to 25 g/kg, warn: true, nature: law}
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 1, 5.3
  - id: humidity_range
    title: The humidity lies where the NOx factors are valid
    at: {annex: "Annex 4A, Appendix 1", paragraph: "5.3"}
    when: {annex: 4A}
    require: 0 <= H_a <= 25
    per: run
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 1, 5.3
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series:
  #:   see amendments/r49/05/8.2-saturation-vapour-pressure.yaml
  - id: humidity_provision_4a
    title: Deriving the humidity
    at: {annex: "Annex 4A, Appendix 1", paragraph: "5.3"}
    text: >-
      The humidity may come from relative humidity, dew point, vapour pressure or wet and dry bulb,
      by generally accepted formulae.
    refers_to: [humidity_factor_4a, humidity_factor_positive]
    speaks_of: H_a
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_u_values
    title: u values of the ESC
    at: {paragraph: Appendix 1*}
    by: annex
    columns: [u_NOx, u_CO, u_HC]
    rows:
      4A: [0.001587, 0.000966, 0.000479]
    evidence: inferred

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: control_emission
    title: Specific NOx at a control point
    nature: internal
    serves: nox_control
    defines: e_NOx_Z
    expr: q_mNOx_Z / (2 * pi * n_Z * M_Z / 60000)
    evidence: derived

  #: R49/05 Annex 4A, Appendix 1*
  - id: control_interpolation
    title: NOx interpolated from the four enclosing modes
    at: {paragraph: Appendix 1*}
    defines: E_Z
    expr: >-
      interp_lines(n_Z, M_Z, select(n, load > 0), select(M, load > 0),
      select(q_mNOx, load > 0) / select(P, load > 0), select(load, load > 0))
    note: First in speed along each load, then in torque.
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 1*
  - id: control_excess
    title: Excess of the measured over the interpolated NOx at a control point
    serves: nox_control
    defines: NOx_diff
    expr: 100 * (e_NOx_Z - E_Z) / E_Z
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 1*
  - id: nox_control
    title: NOx at each control point is at most 10 % above the value interpolated from the modes
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    require: NOx_diff <= 10
    needed_for: compliance
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 1*
  - id: control_points
    title: NOx is measured at three control points
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    if_given: n_Z
    require: count(n_Z) >= 3
    evidence: recalled

  #: regcalc's own step, for R49/05, 5.2.2*
  - id: non_methane_measured
    title: NMHC of the ETC, where it is measured
    nature: internal
    serves: total_for_non_methane
    defines: e_NMHC
    method: measured in the ETC
    when: {cycle: ETC}
    # With these given, a gap in the data is an error and total HC does not fill it.
    if_given: [m_NMHC, c_NMHCw, c_NMHCe, c_NMCw, c_NMCe, c_CH4w, c_CH4e]
    expr: m_NMHC / W_act
    evidence: derived

  #: R49/05, 5.2.2*
  - id: total_for_non_methane
    title: Total HC stands for NMHC in the ETC
    at: {annex: "", paragraph: 5.2.2*}
    defines: e_NMHC
    method: total HC
    when: {cycle: ETC, hydrocarbons: total}
    if_given: cycle
    expr: e_HC
    assumes: NMHC is not given, so total HC is held to its limit; set `hydrocarbons` to total, or give NMHC.
    evidence: recalled

changes:
  - before: specific_emission
    add:
      #: R49/05 Annex 4A, Appendix 1*
      id: esc_emission
      title: Weighted result of the ESC
      at: {paragraph: Appendix 1*}
      defines: e_{modal}
      method: ESC
      when: {annex: 4A, cycle: ESC}
      expr: sum(q_m{modal} * WF) / sum(P * WF)
      evidence: inferred

  #: R49 Annex 4, 8.2.2, eq. 24 | GTR 4, 8.2.2, eq. 26*
  - amend: humidity_factor_positive
    seen_in: r49/05/s10
