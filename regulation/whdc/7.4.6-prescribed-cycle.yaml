title: The speed and torque that the cycle prescribes for an engine, second by second

sets:
  set_point:
    n: {of: speed, unit: 1/min}
    M: {of: torque, unit: N m}

symbols:
  t_second: {meaning: each second of the prescribed cycle, unit: s}
  "{set_point}_second": {meaning: "normalised {set_point.of} that each second prescribes", unit: "%"}
  "{set_point}_due": {meaning: "{set_point.of} that each second prescribes for this engine", unit: "{set_point.unit}"}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: prescribed_cycle
    title: The normalised cycle, second by second
    nature: internal
    serves: reference_speed
    by: cycle
    columns: [t_second, n_second, M_second]
    rows:
      WHTC: ["steps(1[s], t_nominal, 1[s])", n_WHTC, M_WHTC]
      WHSC:
        - steps(1[s], t_nominal, 1[s])
        - ramp(t_second, t_mode, n_mode, t_ramp)
        - ramp(t_second, t_mode, M_mode, t_ramp)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: due_speed
    title: Speed that the cycle prescribes in each second
    nature: internal
    serves: reference_speed
    defines: n_due
    expr: n_second / 100 * (0.45 * n_lo + 0.45 * n_pref + 0.1 * n_hi - n_idle) * 2.0327 + n_idle
    note: This repeats the equation of the reference speed, so that a given n_ref can be compared with it.
    evidence: derived
    examples:
      - given: {n_second: 43, n_lo: 1015, n_pref: 1300, n_hi: 2200, n_idle: 600}
        result: 1178
        source: UN R49, 07 series, Annex 4, A.5.1

  #: regcalc's own step, for R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: due_torque
    title: Torque that the cycle prescribes in each second, without auxiliaries
    nature: internal
    serves: reference_torque
    defines: M_due
    expr: if(M_second < 0, -40, M_second) / 100 * M_max_due
    note: >-
      A motoring point takes -40 % of full load, the first of the text's three methods. That value
      only affects the tolerance of the seconds next to it.
    evidence: derived
