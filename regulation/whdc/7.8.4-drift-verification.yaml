title: Drift verification of the gas analysers

symbols:
  "d_{reading}": {meaning: "greater of zero and span drift of {reading}, of full scale", unit: "%"}
  "d_{analyser}_{start}": {meaning: "drift of {analyser} over the {start} run, of full scale", unit: "%", measured: true}
  "c_{drift_response}_{reading}_test":
    meaning: "{reading} {drift_response.of} the {drift_response.run} run"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
  "corrected_{reading}": {meaning: "whether {reading} is corrected for drift", unit: flag}
  "corrected_{analyser}_{start}": {meaning: "whether {analyser} is corrected for drift in the {start} run", unit: flag, measured: true}
  "read_{analyser}": {meaning: "whether a reading of {analyser} is given", unit: flag}
  t_drift_check: {meaning: time from the end of the cycle to the zero and span check, unit: min}

rules:
  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_test_cycles
    title: The stretch of testing over which drift is found
    text: >-
      Drift is found over the cold run, the soak and the hot run of a WHTC, and over the cycle of a WHSC.
      A hot start test for regeneration counts with the soak before it, and where one regeneration takes
      several such tests, they count as one. Only a single hot start test may be checked during a soak.
    refers_to: [drift_verification, drift_over_test, drift_check_time, drift_of_hot_starts, hot_start_check_time]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_size
    title: Drift of an analyser
    nature: internal
    serves: drift_verification
    defines: d_{reading}
    method: one check
    for: {reading: analyser}
    expr: >-
      max(abs(c_post_z_{reading} - c_pre_z_{reading}), abs(c_post_s_{reading} - c_pre_s_{reading}))
      / c_FS_{reading} * 100
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_over_runs
    title: Drift over cold, soak and hot, from a check of each run
    nature: internal
    defines: d_{analyser}
    method: a check of each run
    expr: >-
      max(d_{analyser}_cold, d_{analyser}_hot,
      max(abs(c_post_z_{analyser}_test - c_pre_z_{analyser}_test), abs(c_post_s_{analyser}_test - c_pre_s_{analyser}_test))
      / c_FS_{analyser} * 100)
    note: Each run's own drift counts too, since an adjustment in the soak would hide it.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_by_cutter
    title: Methane and NMHC by the cutter drift as much as the worse of their two detectors
    nature: internal
    serves: drift_verification
    defines: d_{analyser}
    for: {analyser: [CH4, NMHC]}
    method: cutter
    expr: max(d_HC, d_NMC)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_by_methane_analyser
    title: NMHC from measured methane drifts as much as the worse of its two analysers
    nature: internal
    serves: drift_verification
    defines: d_NMHC
    method: methane analyser
    expr: max(d_HC, d_CH4)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: run_drift
    title: Drift of the cold or the hot run
    nature: internal
    serves: drift_verification
    defines: d_{analyser}_{start}
    from: {all: "run {start}"}
    expr: d_{analyser}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: shared_responses
    title: Zero and span responses that are given once for the whole test
    nature: internal
    serves: drift_verification
    defines: c_{drift_response}_{analyser}_test
    method: of the test
    expr: c_{drift_response}_{analyser}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: outer_responses
    title: Zero and span responses before the cold run and after the hot run
    nature: internal
    serves: drift_verification
    defines: c_{drift_response}_{analyser}_test
    method: of a run
    from: {all: "run {drift_response.run}"}
    expr: c_{drift_response}_{analyser}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: reading_given
    title: An analyser's reading is given
    nature: internal
    serves: drift_verification
    defines: read_{analyser}
    method: given
    if_given: ["c_{analyser}d", "c_{analyser}w", "c_{analyser}e", "c_{analyser}ed"]
    value: "1"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: reading_not_given
    title: No reading of an analyser is given, so there is none to correct for drift
    nature: internal
    serves: drift_verification
    defines: read_{analyser}
    method: not given
    value: "0"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: run_corrected
    title: Whether the cold or the hot run is corrected for drift
    nature: internal
    serves: drift_verification
    defines: corrected_{analyser}_{start}
    from: {all: "run {start}"}
    expr: corrected_{analyser}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: runs_corrected
    title: A test counts as corrected for drift if both of its runs are
    nature: internal
    serves: drift_verification
    defines: corrected_{analyser}
    method: both runs
    expr: corrected_{analyser}_cold and corrected_{analyser}_hot
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_corrected
    title: Readings are corrected for drift where the span gas is given
    nature: internal
    serves: drift_verification
    defines: corrected_{reading}
    for: {reading: analyser}
    method: corrected
    if_given: c_ref_s_{reading}
    expr: c_ref_s_{reading} > c_ref_z_{reading} and read_{reading}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_uncorrected
    title: Without a span gas, readings are not corrected for drift
    nature: internal
    serves: drift_verification
    defines: corrected_{reading}
    for: {reading: analyser}
    method: uncorrected
    value: "0"
    evidence: derived

  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_verification
    title: Drift is under 1 % of full scale, or is corrected
    defines: drift_{analyser}
    if_given: [
      "c_{analyser}d", "c_{analyser}w", "c_{analyser}e", "c_{analyser}ed", "d_{analyser}",
      "c_pre_z_{analyser}", "c_pre_s_{analyser}", "c_post_z_{analyser}", "c_post_s_{analyser}"]
    require: d_{analyser} < 1 or corrected_{analyser}
    per: run
    needed_by: limit_{analyser}
    asks_for: the check of the gas analysers for drift, by their zero and span before and after the test
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_over_test
    title: Drift over cold, soak and hot is under 1 % of full scale, or is corrected
    defines: drift_test_{analyser}
    when: {cycle: WHTC}
    if_given: ["c_post_z_{analyser}", "c_post_s_{analyser}"]
    require: d_{analyser} < 1 or corrected_{analyser}
    part_of: drift_verification
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_check_time
    title: The analysers' zero and span are checked within 30 minutes of the end of the cycle
    require: 0 <= t_drift_check <= 30
    needed_by: limit_NOx
    part_of: drift_verification
    seen_in: r49/07/s4
