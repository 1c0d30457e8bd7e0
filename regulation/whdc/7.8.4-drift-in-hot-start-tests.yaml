# Each value is a list, with an entry for each test cycle in the sense of drift_test_cycles: one hot
# start test with its soak, or all the consecutive tests of one long regeneration.
title: Drift in the hot start tests that show how the aftertreatment regenerates

symbols:
  "c_{drift_response}_{analyser}_hot_start":
    meaning: "{analyser} {drift_response.of} each hot start test, or each unbroken series of them"
    for: {analyser: reading}
    unit: "{analyser.unit}"
    ratio: "{analyser.ratio}"
  "d_{analyser}_hot_start": {meaning: "drift of {analyser} over each hot start test or series, of full scale", unit: "%"}
  hot_start_corrected:
    meaning: whether the readings of the hot start tests were corrected for drift
    options: ["yes", "no"]
    default: "no"
  n_hot_start: {meaning: number of hot start tests that each check for drift covers}
  t_drift_hot_start: {meaning: time from the end of each hot start test or series to its zero and span check, unit: min}
  checked_in_soak: {meaning: whether that zero and span check was made during a soak, unit: flag, measured: true}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: hot_start_drift_size
    title: Drift of an analyser over a hot start test, or a series of them
    nature: internal
    serves: drift_of_hot_starts
    defines: d_{analyser}_hot_start
    expr: >-
      max(abs(c_post_z_{analyser}_hot_start - c_pre_z_{analyser}_hot_start),
      abs(c_post_s_{analyser}_hot_start - c_pre_s_{analyser}_hot_start)) / c_FS_{analyser} * 100
    evidence: derived

  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: drift_of_hot_starts
    title: Drift over each hot start test, or over all those of one regeneration, is under 1 % of full scale, or is corrected
    defines: drift_hot_start_{analyser}
    if_given: [
      "d_{analyser}_hot_start", "c_pre_z_{analyser}_hot_start", "c_pre_s_{analyser}_hot_start",
      "c_post_z_{analyser}_hot_start", "c_post_s_{analyser}_hot_start"]
    require: d_{analyser}_hot_start < 1 or hot_start_corrected is yes
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: no_check_in_soak
    title: A check for drift is taken to be made outside the soak
    nature: internal
    serves: hot_start_check_time
    defines: checked_in_soak
    expr: "0"
    evidence: derived

  #: R49 Annex 4, 7.8.4 | GTR 4, 7.8.4
  - id: hot_start_check_time
    title: Drift is checked within 30 minutes of the hot start tests, or after a single one during the soak
    if_given: [t_drift_hot_start, checked_in_soak]
    require: (checked_in_soak and n_hot_start == 1) or (not checked_in_soak and 0 <= t_drift_hot_start <= 30)
    seen_in: r49/07/s4
