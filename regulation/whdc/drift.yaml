title: Drift of the gas analysers

sets:
  basis: [d, w, e, ed, b, bd]
  analyser: {from: species, remove: [NH3, PM, PN]}
  limited_gas: {from: species, remove: [CO2, O2, NMC, NH3, PM, PN]}
  drift_checked: {from: species, remove: [NMHC, O2, NMC, NH3, PM, PN]}
  drift_response:
    pre_z: {run: cold, of: zero response before}
    pre_s: {run: cold, of: span response before}
    post_z: {run: hot, of: zero response after}
    post_s: {run: hot, of: span response after}

symbols:
  "c_{reading}{basis}_cor": {meaning: "c_{reading}{basis}, corrected for drift", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_ref_z_{reading}": {meaning: "{reading} in the zero gas", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_ref_s_{reading}": {meaning: "{reading} in the span gas", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_pre_z_{reading}": {meaning: "{reading} response to the zero gas before the test", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_pre_s_{reading}": {meaning: "{reading} response to the span gas before the test", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_post_z_{reading}": {meaning: "{reading} response to the zero gas after the test", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_post_s_{reading}": {meaning: "{reading} response to the span gas after the test", unit: "{reading.unit}", ratio: "{reading.ratio}"}
  "c_FS_{reading}": {meaning: "full scale of the {reading} analyser", unit: "{reading.unit}", ratio: "{reading.ratio}"}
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
  "e_{gas}_uncor": {meaning: "specific emission of {gas} without drift correction", unit: g/kWh}
  "e_{gas}_drift": {meaning: "what drift correction changes in e_{gas}", unit: g/kWh}
  "e_{gas}_basis": {meaning: "what the change in e_{gas} is held against", unit: g/kWh}

rules:
  - id: drift_correction
    title: Drift correction
    defines: c_{reading}{basis}_cor
    from: {all: uncorrected, "c_{reading}{basis}": replaced}
    if_given: ["c_ref_s_{reading}", "c_ref_z_{reading}"]
    expr: >-
      c_ref_z_{reading} + (c_ref_s_{reading} - c_ref_z_{reading})
      * (2 * c_{reading}{basis} - (c_pre_z_{reading} + c_post_z_{reading}))
      / ((c_pre_s_{reading} + c_post_s_{reading}) - (c_pre_z_{reading} + c_post_z_{reading}))
    note: Once an analyser's zero or span gas is given, all of its readings are corrected.
    evidence: inferred
    physics:
      - that: c_NOxd_cor == c_ref_s_NOx
        given: {c_NOxd: 890, c_ref_z_NOx: 5, c_ref_s_NOx: 900, c_pre_z_NOx: 6, c_post_z_NOx: 9, c_pre_s_NOx: 902, c_post_s_NOx: 878}
        because: the mean span response stands for the span gas
      - that: c_NOxd_cor == c_ref_z_NOx
        given: {c_NOxd: 7.5, c_ref_z_NOx: 5, c_ref_s_NOx: 900, c_pre_z_NOx: 6, c_post_z_NOx: 9, c_pre_s_NOx: 902, c_post_s_NOx: 878}
        because: the mean zero response stands for the zero gas
    examples:
      - of: c_NOxd_cor
        given:
          c_NOxd: 435.5
          c_ref_z_NOx: 0
          c_ref_s_NOx: 1800.0
          c_pre_z_NOx: 0.6
          c_pre_s_NOx: 1800.5
          c_post_z_NOx: -5.2
          c_post_s_NOx: 1695.8
        result: 450.2
        within: 0.05
        source: 40 CFR 1065.672

  - id: drift_provision
    title: Where the drift correction applies
    text: >-
      The corrected concentration replaces the measured one in each equation referred to, sample by
      sample where that is instantaneous, and for the background as well as the sample.
    refers_to: [raw_mass_tabulated, raw_mass_exact, diluted_mass, diluted_u_exact, diluted_mass_compensated]
    speaks_of: ["c_{gas}h", "c_{gas}e", "c_{gas}_net"]
    seen_in: r49/07/s4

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

  - id: uncorrected_emission
    title: Specific emission without drift correction
    defines: e_{gas}_uncor
    from: {all: uncorrected}
    expr: e_{gas}
    evidence: derived
    examples:
      - of: e_NOx_uncor
        given: {e_NOx: 0.4}
        result: 0.4
        source: regression value

  - id: drift_effect
    title: What drift correction changes
    defines: e_{gas}_drift
    expr: abs(e_{gas} - e_{gas}_uncor)
    evidence: derived
    physics:
      - {that: e_NOx_drift == 0, given: {e_NOx: 0.4}, because: without drift data nothing is corrected}
      - {that: e_NOx + e_NOx_drift == e_NOx_uncor, given: {e_NOx: 0.39, e_NOx_uncor: 0.4}, because: a fall counts like a rise}
    examples:
      - of: e_NOx_drift
        given: {e_NOx: 0.39, e_NOx_uncor: 0.4}
        result: 0.01
        source: regression value

  - id: drift_basis_limit
    title: The greater of the uncorrected result and the limit
    defines: e_{gas}_basis
    for: {gas: limited_gas}
    method: with a limit
    expr: max(e_{gas}_uncor, L_{gas})
    seen_in: r49/07/s4
    examples:
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.4, L_NOx: 0.46}
        result: 0.46
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.5, L_NOx: 0.46}
        result: 0.5
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  - id: drift_basis
    title: The uncorrected result, where no limit is known
    defines: e_{gas}_basis
    method: without a limit
    expr: abs(e_{gas}_uncor)
    evidence: derived
    examples:
      - of: e_CO2_basis
        given: {e_CO2_uncor: 680}
        result: 680
        source: regression value

  - id: drift_agreement
    title: Drift correction changes the result by at most 4 %
    defines: drift_effect_{gas}
    for: {gas: drift_checked}
    if_given: c_ref_s_{gas}
    require: e_{gas}_drift <= 0.04 * e_{gas}_basis
    seen_in: r49/07/s4
    examples:
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.02, e_NOx_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.021, e_NOx_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  # These two also come from other analysers' readings, so their own span gas cannot be the trigger.
  - id: drift_agreement_methane
    title: Drift correction changes CH4 by at most 4 %
    defines: drift_effect_CH4
    method: from the cutter
    if_given: [c_NMCw, c_NMCe]
    require: e_CH4_drift <= 0.04 * e_CH4_basis
    seen_in: r49/07/s4
    examples:
      - given: {e_CH4_drift: 0.02, e_CH4_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_CH4_drift: 0.021, e_CH4_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  - id: drift_agreement_nmhc
    title: Drift correction changes NMHC by at most 4 %
    defines: drift_effect_NMHC
    method: from its readings
    if_given: [c_NMCw, c_NMCe, c_CH4d, c_CH4w, c_CH4e, c_CH4ed, c_NMHCd, c_NMHCw, c_NMHCe, c_NMHCed]
    require: e_NMHC_drift <= 0.04 * e_NMHC_basis
    seen_in: r49/07/s4
    examples:
      - given: {e_NMHC_drift: 0.0064, e_NMHC_basis: 0.16}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_NMHC_drift: 0.0065, e_NMHC_basis: 0.16}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1
