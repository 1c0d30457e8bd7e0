title: The reference cycle

sets:
  curve_speed:
    _: {n: n_ref, is: the reference speed}
    due: {n: n_due, is: the speed that is due}

symbols:
  n_drag: {meaning: speeds of the motoring curve, unit: 1/min, shape: series, plausible: [100, 8000], typical: [500, 2300]}
  M_drag: {meaning: torques of the motoring curve, unit: N m, shape: series, plausible: [-3000, 0], typical: [-80, -220]}
  M_drag_idle: {meaning: torque that motors the engine at idle speed, unit: N m, plausible: [-3000, 0], typical: -88}
  M_drag_hi: {meaning: torque that motors the engine at n_hi, unit: N m, plausible: [-3000, 0], typical: -208}
  t_ref: {meaning: times of the reference cycle, unit: s, shape: series}
  n_norm:
    meaning: normalised speed
    unit: "%"
    axis: rows
    when: &whdc {cycle: [WHTC, WHSC]}
    plausible: [-5, 110]
    typical: [0, 25, 62, 82, 48, 8]
  M_norm:
    meaning: normalised torque; m or -1 marks a motoring point
    unit: "%"
    axis: rows
    when: *whdc
    marks: {m: -1}
    plausible: [-1, 100]
    typical: [0, 30, 78, 55, -1, 10]
  n_ref: {meaning: reference speed, unit: 1/min, plausible: [100, 8000]}
  M_ref: {meaning: reference torque, unit: N m, plausible: [-3000, 8000]}
  "M_max_{curve_speed}": {meaning: "full-load torque at {curve_speed.is}", unit: N m, plausible: [-100, 8000]}
  M_mot: {meaning: reference torque of a motoring point, unit: N m, plausible: [-3000, 0]}
  n_mode: {meaning: normalised speed of each WHSC mode, unit: "%"}
  M_mode: {meaning: normalised torque of each WHSC mode, unit: "%"}
  t_mode: {meaning: "length of each WHSC mode, with its ramp", unit: s}
  t_ramp: {meaning: length of the ramp that opens a WHSC mode, unit: s}

rules:
  #: R49 Annex 4, 7.2.2, Table 1 | GTR 4, 7.2.2*
  - id: whsc_modes
    title: WHSC modes
    when: {cycle: WHSC}
    columns: [n_mode, M_mode, t_mode]
    rows:
      1: [0, 0, 210]
      2: [55, 100, 50]
      3: [55, 25, 250]
      4: [55, 70, 75]
      5: [35, 100, 50]
      6: [25, 25, 200]
      7: [45, 70, 75]
      8: [45, 25, 150]
      9: [55, 50, 125]
      10: [75, 100, 50]
      11: [35, 50, 200]
      12: [35, 25, 250]
      13: [0, 0, 210]
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.2.2 | GTR 4, 7.2.2*
  - id: whsc_ramp
    title: WHSC ramp
    defines: t_ramp
    when: {cycle: WHSC}
    value: 20
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: reference_times_recorded
    title: Reference times, where the recording holds the reference
    nature: internal
    serves: reference_speed
    defines: t_ref
    method: recorded
    if_given: n_ref
    expr: t
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: reference_times_whsc
    title: Reference times of the WHSC
    nature: internal
    serves: reference_speed
    defines: t_ref
    method: WHSC
    when: {cycle: WHSC}
    expr: steps(1[s], sum(t_mode), 1[s])
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: reference_times_scheduled
    title: Reference times of a schedule
    nature: internal
    serves: reference_speed
    defines: t_ref
    method: schedule
    expr: steps(1[s], count(n_norm) * 1[s], 1[s])
    evidence: derived

  #: R49 Annex 4, 7.2.2 | GTR 4, 7.2.2*
  - id: whsc_speed
    title: Normalised speed of the WHSC
    defines: n_norm
    when: {cycle: WHSC}
    expr: ramp(t_ref, t_mode, n_mode, t_ramp)
    evidence: derived

  #: R49 Annex 4, 7.2.2 | GTR 4, 7.2.2*
  - id: whsc_torque
    title: Normalised torque of the WHSC
    defines: M_norm
    when: {cycle: WHSC}
    expr: ramp(t_ref, t_mode, M_mode, t_ramp)
    note: The ramps are straight in normalised torque, so they never leave the full-load curve.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.2.1 | GTR 4, 7.2*
  - id: whtc_speed
    title: Normalised speed of the WHTC
    nature: internal
    defines: n_norm
    when: {cycle: WHTC}
    expr: n_WHTC
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.2.1 | GTR 4, 7.2*
  - id: whtc_torque
    title: Normalised torque of the WHTC
    nature: internal
    defines: M_norm
    when: {cycle: WHTC}
    expr: M_WHTC
    evidence: derived

  #: R49 Annex 4, 7.4.6, eq. 9 | GTR 4, 7.4.6
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  - id: reference_speed
    title: Denormalised speed
    defines: n_ref
    expr: n_norm / 100 * (0.45 * n_lo + 0.45 * n_pref + 0.1 * n_hi - n_idle) * 2.0327 + n_idle
    note: The text divides n_norm by 100 in its legend, not in the equation.
    seen_in: [r49/06/s0, r49/07/s4]
    examples:
      - given: {n_norm: 43, n_lo: 1015, n_pref: 1300, n_hi: 2200, n_idle: 600}
        result: 1178
        source: UN R49, 07 series, Annex 4, A.5.1

  #: regcalc's own step, for R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: full_load_torque_steep
    title: Full-load torque at the reference speed, with a steep governor
    nature: internal
    defines: M_max_{curve_speed}
    method: steep governor
    if_given: governor
    when: {governor: steep}
    expr: >-
      if({curve_speed.n} > max(n_map), 0,
      interp(min(max({curve_speed.n}, min(n_map)), max(n_map)), n_map, M_map))
    guards:
      - &near_idle
        check: "{curve_speed.n} >= 0.98 * min(n_map)"
        message: the full-load curve starts over 2 % above the lowest speed; map it from idle
        nature: internal
      - check: "{curve_speed.n} <= max(n_map)"
        message: the cycle passes the end of the full-load curve, and the torque there is taken as zero
        warn: true
        nature: internal
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: full_load_torque
    title: Full-load torque at the reference speed
    nature: internal
    defines: M_max_{curve_speed}
    method: normal governor
    expr: interp(max({curve_speed.n}, min(n_map)), n_map, M_map)
    note: A measured curve seldom starts at exactly the idle speed. The 2 % allowed for that are regcalc's.
    guards: [*near_idle]
    evidence: derived

  #: R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: motoring_torque_mapped
    title: Motoring torque, from the motoring curve
    defines: M_mot
    method: motoring curve
    if_given: [n_drag, M_drag]
    expr: interp(n_ref, n_drag, M_drag)
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: motoring_torque_two_points
    title: Motoring torque, from idle speed and n_hi
    defines: M_mot
    method: two points
    if_given: [M_drag_idle, M_drag_hi]
    expr: M_drag_idle + (M_drag_hi - M_drag_idle) * (n_ref - n_idle) / (n_hi - n_idle)
    note: The line runs on, should a reference speed lie above n_hi.
    evidence: derived

  #: R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: motoring_torque_fraction
    title: Motoring torque, as a fraction of full load
    defines: M_mot
    method: fraction of full load
    expr: -0.40 * M_max
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.7, eq. 10 | GTR 4, 7.4.7*
  - id: reference_torque
    title: Denormalised torque
    defines: M_ref
    expr: if(M_norm < 0, M_mot, M_norm / 100 * M_max + M_f - M_r)
    note: The equation is the second case; the text gives motoring points in words.
    seen_in: r49/06/s0
    examples:
      - {given: {M_norm: [82, -1], M_max: 700, M_mot: -90}, result: [574, -90], source: "the point of Appendix 5, A.5.1, and a motoring point"}
