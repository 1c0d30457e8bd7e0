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
  - id: drift_size
    title: Drift of an analyser
    defines: d_{reading}
    method: one check
    for: {reading: analyser}
    expr: >-
      max(abs(c_post_z_{reading} - c_pre_z_{reading}), abs(c_post_s_{reading} - c_pre_s_{reading}))
      / c_FS_{reading} * 100
    evidence: derived
    physics:
      - that: d_NOx == 0
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 2, c_pre_s_NOx: 900, c_post_s_NOx: 900, c_FS_NOx: 1000}
        because: like responses are no drift
      - that: c_post_z_NOx == c_pre_z_NOx + d_NOx / 100 * c_FS_NOx
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 9, c_pre_s_NOx: 900, c_post_s_NOx: 897, c_FS_NOx: 1000}
        because: the zero has moved by that share of full scale, and the span by less
      - that: c_post_s_NOx == c_pre_s_NOx - d_NOx / 100 * c_FS_NOx
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        because: a fall is drift too
    examples:
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.7
        source: regression value
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 9, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.8
        source: regression value

  - id: drift_over_runs
    title: Drift over cold, soak and hot, from a check of each run
    defines: d_{analyser}
    method: a check of each run
    expr: >-
      max(d_{analyser}_cold, d_{analyser}_hot,
      max(abs(c_post_z_{analyser}_test - c_pre_z_{analyser}_test), abs(c_post_s_{analyser}_test - c_pre_s_{analyser}_test))
      / c_FS_{analyser} * 100)
    note: Each run's own drift counts too, since an adjustment in the soak would hide it.
    evidence: derived
    physics:
      - that: d_NOx == d_NOx_cold + d_NOx_hot
        given: {d_NOx_cold: 0.6, d_NOx_hot: 0.7, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 15, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 903}
        because: drift of the zero in one direction adds up
      - that: d_NOx == d_NOx_cold + d_NOx_hot
        given: {d_NOx_cold: 0.6, d_NOx_hot: 0.7, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 887}
        because: drift of the span in one direction adds up
      - that: d_NOx == d_NOx_cold
        given: {d_NOx_cold: 1.5, d_NOx_hot: 0.2, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 902}
        because: a new span in the soak does not mend the cold run
      - that: d_NOx == d_NOx_hot
        given: {d_NOx_cold: 0.8, d_NOx_hot: 1.1, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 903}
        because: drift that turns back has still happened
    examples:
      - of: d_NOx
        given: {d_NOx_cold: 0.3, d_NOx_hot: 0.4, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 1, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 893}
        result: 0.7
        source: regression value

  - id: run_drift
    title: Drift of the cold or the hot run
    defines: d_{analyser}_{start}
    from: {all: "run {start}"}
    expr: d_{analyser}
    evidence: derived
    examples:
      - of: d_NOx_cold
        given: {d_NOx: 0.4}
        result: 0.4
        source: regression value

  - id: shared_responses
    title: A response that is given for the whole test
    defines: c_{drift_response}_{analyser}_test
    method: of the test
    expr: c_{drift_response}_{analyser}
    evidence: derived
    examples:
      - of: c_pre_s_NOx_test
        given: {c_pre_s_NOx: 900}
        result: 900
        source: regression value

  - id: outer_responses
    title: The responses before the cold run and after the hot run
    defines: c_{drift_response}_{analyser}_test
    method: of a run
    from: {all: "run {drift_response.run}"}
    expr: c_{drift_response}_{analyser}
    evidence: derived
    examples:
      - of: c_pre_s_NOx_test
        given: {c_pre_s_NOx: 900}
        result: 900
        source: regression value

  - id: reading_given
    title: An analyser's reading is given
    defines: read_{analyser}
    method: given
    if_given: ["c_{analyser}d", "c_{analyser}w", "c_{analyser}e", "c_{analyser}ed"]
    value: "1"
    evidence: derived
    examples:
      - {of: read_NOx, result: 1, source: its definition}

  - id: reading_not_given
    title: Otherwise there is none to correct
    defines: read_{analyser}
    method: not given
    value: "0"
    evidence: derived
    examples:
      - {of: read_NOx, result: 0, source: its definition}

  - id: run_corrected
    title: The cold or the hot run is corrected
    defines: corrected_{analyser}_{start}
    from: {all: "run {start}"}
    expr: corrected_{analyser}
    evidence: derived
    examples:
      - {of: corrected_NOx_cold, given: {corrected_NOx: 1}, result: 1, source: its definition}

  - id: runs_corrected
    title: A test is corrected if both of its runs are
    defines: corrected_{analyser}
    method: both runs
    expr: corrected_{analyser}_cold and corrected_{analyser}_hot
    evidence: derived
    examples:
      - of: corrected_NOx
        given: {corrected_NOx_cold: [1, 1, 0], corrected_NOx_hot: [1, 0, 1]}
        result: [1, 0, 0]
        source: its definition

  - id: drift_corrected
    title: Readings are corrected where the span gas is given
    defines: corrected_{reading}
    for: {reading: analyser}
    method: corrected
    if_given: c_ref_s_{reading}
    expr: c_ref_s_{reading} > c_ref_z_{reading} and read_{reading}
    evidence: derived
    examples:
      - of: corrected_NOx
        given: {c_ref_s_NOx: 900, c_ref_z_NOx: 0, read_NOx: [1, 0]}
        result: [1, 0]
        source: its definition

  - id: drift_uncorrected
    title: Otherwise they are used as measured
    defines: corrected_{reading}
    for: {reading: analyser}
    method: uncorrected
    value: "0"
    evidence: derived
    examples:
      - of: corrected_NOx
        result: 0
        source: regression value

  - id: drift_verification
    title: Drift is under 1 % of full scale, or is corrected
    defines: drift_{analyser}
    if_given: [
      "c_{analyser}d", "c_{analyser}w", "c_{analyser}e", "c_{analyser}ed", "d_{analyser}",
      "c_pre_z_{analyser}", "c_pre_s_{analyser}", "c_post_z_{analyser}", "c_post_s_{analyser}"]
    require: d_{analyser} < 1 or corrected_{analyser}
    per: run
    seen_in: r49/07/s4
    examples:
      - of: drift_NOx
        given: {d_NOx: 0.99}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 7.8.4
      - of: drift_NOx
        given: {d_NOx: 1}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 7.8.4

  - id: drift_over_test
    title: Drift over cold, soak and hot is under 1 % of full scale, or is corrected
    defines: drift_test_{analyser}
    when: {cycle: WHTC}
    if_given: ["c_post_z_{analyser}", "c_post_s_{analyser}"]
    require: d_{analyser} < 1 or corrected_{analyser}
    seen_in: r49/07/s4
    examples:
      - of: drift_test_NOx
        given: {d_NOx: [0.99, 1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.4

  - id: drift_check_time
    title: Zero and span are checked within 30 minutes
    require: t_drift_check <= 30
    seen_in: r49/07/s4
    examples:
      - given: {t_drift_check: 30}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 7.8.4
      - given: {t_drift_check: 31}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 7.8.4
