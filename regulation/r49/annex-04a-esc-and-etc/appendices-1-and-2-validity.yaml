# We have not seen these paragraphs in any text. Every bound here was recalled by a language model.
title: Annex 4A, when an ESC or an ETC is valid
annex: Annex 4A

sets:
  test_speed: [A, B, C]

symbols:
  "n_{test_speed}_declared": {meaning: "speed {test_speed}, as the maker declares it", unit: 1/min}
  n_ESC_set: {meaning: specified speed of each row, unit: 1/min}
  M_ESC_max: {meaning: full-load torque at the specified speed of each row, unit: N m}
  M_ESC_set: {meaning: specified torque of each row, unit: N m}
  n_ETC: {meaning: the speed that is 100 % in the ETC, unit: 1/min, plausible: [800, 8000]}

rules:
  #: R49/05 Annex 4A, 2.1*
  - id: atmosphere_4a
    title: The atmospheric factor is 0.96 to 1.06
    at: {paragraph: 2.1*}
    when: {annex: 4A}
    require: 0.96 <= f_a <= 1.06
    per: run
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_declared_speeds
    title: The measured speeds A, B and C are within 3 % of the declared ones
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    if_given: [n_A_declared, n_B_declared, n_C_declared]
    require: >-
      0.97 * n_A_declared <= n_lo + 0.25 * (n_hi - n_lo) <= 1.03 * n_A_declared
      and 0.97 * n_B_declared <= n_lo + 0.50 * (n_hi - n_lo) <= 1.03 * n_B_declared
      and 0.97 * n_C_declared <= n_lo + 0.75 * (n_hi - n_lo) <= 1.03 * n_C_declared
    note: Otherwise the test is run at the measured speeds.
    evidence: recalled

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_set_speed_numbered
    title: Specified speed of each row, by its mode number
    at: {paragraph: Appendix 1*}
    nature: internal
    defines: n_ESC_set
    method: numbered
    if_given: mode
    expr: interp(mode, mode_ESC, n_ESC)
    evidence: derived

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_set_speed_in_order
    title: Specified speed of each row, in the modes' order
    at: {paragraph: Appendix 1*}
    nature: internal
    defines: n_ESC_set
    method: in order
    expr: n_ESC
    evidence: derived

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_full_load
    title: Full-load torque at the speed of each row
    at: {paragraph: Appendix 1*}
    nature: internal
    defines: M_ESC_max
    expr: interp(max(n_ESC_set, min(n_map)), n_map, M_map)
    note: A curve that starts above idle lends its first torque to the idle mode.
    evidence: derived

  #: regcalc's own step, for R49/05 Annex 4A, Appendix 1*
  - id: esc_set_torque
    title: Specified torque of each row
    at: {paragraph: Appendix 1*}
    nature: internal
    defines: M_ESC_set
    expr: load / 100 * M_ESC_max
    note: Where auxiliaries move the dynamometer's setting, give M_ESC_set itself.
    evidence: derived

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_speed
    title: Each mode is within 50 1/min of its speed
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    require: max(abs(n - n_ESC_set)) <= 50
    per: run
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_torque
    title: Each mode is within 2 % of the full-load torque of its setting
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    require: max(abs(M - M_ESC_set) / M_ESC_max) <= 0.02
    per: run
    evidence: recalled

  # This joins the ESC's requirements, so that a laboratory without their data declares only one.
  #: R49/05 Annex 4A, Appendix 1*
  - id: esc_validation
    title: The ESC is valid
    at: {paragraph: Appendix 1*}
    when: {cycle: ESC}
    require: atmosphere_4a and esc_speed and esc_torque
    per: run
    needed_for: validity
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_full_speed
    title: The speed that is 100 % in the ETC
    at: {paragraph: Appendix 2*}
    defines: n_ETC
    when: {annex: 4A}
    expr: n_lo + 0.95 * (n_hi - n_lo)
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_reference_speed
    title: Reference speed of the ETC
    at: {paragraph: Appendix 2*}
    defines: n_ref
    when: {annex: 4A}
    expr: n_norm * (n_ETC - n_idle) / 100 + n_idle
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_tolerances
    title: Regression tolerances of the ETC
    at: {paragraph: Appendix 2*}
    by: cycle
    columns: [
      SEE_max_speed, a_1_min_speed, a_1_max_speed, r2_min_speed, a_0_max_speed,
      SEE_max_torque, a_1_min_torque, a_1_max_torque, r2_min_torque, a_0_max_torque,
      SEE_max_power, a_1_min_power, a_1_max_power, r2_min_power, a_0_max_power]
    rows:
      ETC: [
        100, 0.95, 1.03, 0.97, 50,
        0.13 * M_map_max, 0.83, 1.03, 0.88, "max(20[N m], 0.02 * M_map_max)",
        0.08 * P_max, 0.89, 1.03, 0.91, "max(4[kW], 0.02 * P_max)"]
    note: The wider tolerances that gas engines had until October 2005 are left out.
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_duration
    title: The run holds the ETC's 1800 seconds
    at: {paragraph: Appendix 2*}
    when: {cycle: ETC}
    require: t_run >= 1800 and t_uncovered <= 2
    per: run
    note: The two seconds are regcalc's allowance for a shift of speed and torque.
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_work
    title: The actual work is 85 to 105 % of the reference work
    at: {paragraph: Appendix 2*}
    when: {cycle: ETC}
    require: 85 <= W_ratio <= 105
    per: run
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_regression
    title: The engine followed the ETC
    at: {paragraph: Appendix 2*}
    defines: etc_{signal}
    when: {cycle: ETC}
    require: >-
      SEE_{signal} <= SEE_max_{signal} and a_1_min_{signal} <= a_1_{signal} <= a_1_max_{signal}
      and r2_{signal} >= r2_min_{signal} and abs(a_0_{signal}) <= a_0_max_{signal}
    per: run
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 2*
  - id: etc_validation
    title: The ETC is valid against the given set points, which are not held against its schedule
    at: {paragraph: Appendix 2*}
    when: {cycle: ETC}
    require: atmosphere_4a and etc_duration and etc_work and etc_speed and etc_torque and etc_power
    per: run
    needed_for: validity
    evidence: recalled

changes:
  - before: esc_speeds
    add:
      #: R49/05 Annex 4A, Appendix 1*
      id: esc_speeds_as_declared
      title: Speeds A, B and C, as the maker declares them
      at: {paragraph: Appendix 1*}
      defines: n_{test_speed}
      method: declared
      if_given: [n_A_declared, n_B_declared, n_C_declared]
      expr: n_{test_speed}_declared
      evidence: derived

  - before: points_kept
    add:
      #: R49/05 Annex 4A, Appendix 2*
      id: etc_points_kept
      title: Points that stay in each regression of the ETC
      at: {paragraph: Appendix 2*}
      method: ETC
      when: {cycle: ETC}
      if_given: cycle
      columns: [keep_speed, keep_torque, keep_power]
      rows:
        any: [n_ref_i > 0, M_ref_i >= 0, M_ref_i >= 0]
      note: >-
        Motoring points leave torque and power. The further deletions that the annex permits, at full
        load and at no load, are not encoded; to use them, give the statistics of the regressions.
      evidence: recalled
