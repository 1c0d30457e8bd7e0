title: The steps of a test, their times, and the rates at which data are stored

sets:
  cooled_part:
    oil: {is: lubricant}
    coolant: {is: coolant}
    aftertreatment: {is: aftertreatment}

symbols:
  "T_{cooled_part}_cold": {meaning: "temperature of the {cooled_part.is} at the cold start", unit: K, plausible: [250, 400], typical: 298}
  t_soak: {meaning: time from the end of the cold run to the start of the hot, unit: min, typical: 10}
  t_mode_9: {meaning: time at mode 9 that preconditions a WHSC, unit: min, typical: 10}
  t_engine_off: {meaning: time from the end of the preconditioning to the start of the engine, unit: min, typical: 5}
  t_idle_before: {meaning: time from reaching idle to the start of the WHSC, unit: min, typical: 0.5}
  t_diluent_on: {meaning: time for which the dilution system has run before the test, unit: min, typical: 15}
  f_set: {meaning: rate at which the test cell issues set points, unit: Hz, typical: 10}

rules:
  #: R49 Annex 4, 7.5.2 | GTR 4, 7.5*
  - id: dilution_run_up
    title: The dilution system runs for ten minutes before the test
    require: t_diluent_on >= 10
    when: &whdc {cycle: [WHTC, WHSC]}
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.2 | GTR 4, 7.6*
  - id: cold_start
    title: The engine is cold at the cold start
    require: >-
      293 <= T_oil_cold <= 303.15 and 293 <= T_coolant_cold <= 303.15 and 293 <= T_aftertreatment_cold <= 303.15
    needed_for: validity
    asks_for: the temperatures of oil, coolant and aftertreatment at the cold start
    note: The text writes the bounds in kelvin and in degC, and meeting either will do.
    when: {cycle: WHTC}
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.3 | GTR 4, 7.6*
  - id: hot_soak
    title: The soak between the cold and the hot run lasts 9 to 11 minutes
    require: 9 <= t_soak <= 11
    when: {cycle: WHTC}
    needed_for: validity
    asks_for: the length of the soak between the cold and the hot run
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.7.1 | GTR 4, 7.7*
  - id: whsc_preconditioning
    title: Before a WHSC, the engine runs at mode 9 for at least 10 minutes
    require: t_mode_9 >= 10
    when: {cycle: WHSC}
    needed_for: validity
    asks_for: the times of the preconditioning before the WHSC
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.7.2 | GTR 4, 7.7*
  - id: whsc_engine_start
    title: The engine is off for 4 to 6 minutes between the preconditioning and the WHSC
    require: 4 <= t_engine_off <= 6
    when: {cycle: WHSC}
    needed_for: validity
    part_of: whsc_preconditioning
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.7.3 | GTR 4, 7.7*
  - id: whsc_cycle_start
    title: The WHSC starts within a minute of reaching idle
    require: 0 <= t_idle_before <= 1
    when: {cycle: WHSC}
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.8 | GTR 4, 7.6*
  - id: stalling_provision
    title: A stall or a malfunction
    text: >-
      A run is void if the engine stalls or the equipment fails in it. After a stall in the hot run of a
      WHTC, only the soak and that run are repeated. regcalc does not look for a stall.
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.5 | GTR 4, 7.6*
  - id: set_point_rate
    title: Set points are issued at 5 Hz or more
    require: f_set >= 5
    when: {cycle: WHTC}
    advisory: true
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.6 | GTR 4, 7.6*
  - id: storage_rate
    title: Speed, torque and other data are stored at 1 Hz or more
    require: f >= 1[Hz] - 0.001[Hz]
    if_given: [n, M]
    when: *whdc
    per: run
    advisory: true
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.6 | GTR 4, 7.6*
  - id: raw_storage_rate
    title: Raw concentrations and the exhaust flow are stored at 2 Hz or more
    require: f >= 2[Hz] - 0.002[Hz]
    if_given: [c_NOxd, c_NOxw, c_COd, c_COw, c_HCd, c_HCw, c_CO2d, c_CO2w, c_CH4d, c_CH4w]
    when: *whdc
    per: run
    advisory: true
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.6.6 | GTR 4, 7.6*
  - id: diluted_storage_rate
    title: HC and NOx in the dilution tunnel are measured at 2 Hz or more
    defines: diluted_storage_rate_{gas}
    for: {gas: [HC, NOx]}
    require: f >= if(count(c_{gas}e) > 1, 2[Hz], 0[Hz])
    when: *whdc
    per: run
    advisory: true
    note: >-
      Where a concentration is given as one mean value, the rate at which it was measured cannot be
      checked.
    seen_in: r49/07/s4
