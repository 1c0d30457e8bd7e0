title: Ammonia

symbols:
  e_NH3: {meaning: mean NH3 concentration over the test, unit: ppm, ratio: amount, measured: true}
  c_NH3w: {meaning: "NH3 in the raw exhaust, wet", unit: ppm, ratio: amount, shape: series, sampled: true, plausible: [-10, 2000], typical: [1, 2, 6, 4, 3, 2]}
  "e_NH3_{start}": {meaning: "mean NH3 concentration of the {start} run", unit: ppm, ratio: amount, measured: true}
  c_pre_z_NH3: {meaning: NH3 response to the zero gas before the test, unit: ppm, ratio: amount}
  c_pre_s_NH3: {meaning: NH3 response to the span gas before the test, unit: ppm, ratio: amount}
  c_post_z_NH3: {meaning: NH3 response to the zero gas after the test, unit: ppm, ratio: amount}
  c_post_s_NH3: {meaning: NH3 response to the span gas after the test, unit: ppm, ratio: amount}
  c_FS_NH3: {meaning: full scale of the NH3 analyser, unit: ppm, ratio: amount}
  d_NH3: {meaning: "greater of zero and span drift of NH3, of full scale", unit: "%"}
  d_NH3_stated: {meaning: "greater of the zero and span drift that the NH3 analyser's maker states, of full scale", unit: "%"}
  t_NH3_stated: {meaning: time over which the maker states that drift, unit: min}
  t_NH3_test: {meaning: "length of the whole test, with its soak", unit: min}
  c_NH3_detection: {meaning: detection limit of the NH3 analyser, unit: ppm, ratio: amount}
  c_NH3_accuracy_ref: {meaning: "NH3 accuracy check: reference values", unit: ppm, ratio: amount}
  c_NH3_accuracy_read: {meaning: "NH3 accuracy check: readings", unit: ppm, ratio: amount}
  t_NH3_response: {meaning: response time of the NH3 system, unit: s}
  t_NH3_rise: {meaning: rise time of the NH3 analyser, unit: s}
  c_NH3_span_nominal: {meaning: nominal concentration of the NH3 calibration gas, unit: ppm, ratio: amount}
  c_NH3_span_true: {meaning: true concentration of the NH3 calibration gas, unit: ppm, ratio: amount}
  T_NH3_path: {meaning: set temperature of the NH3 sample path, unit: K}
  NH3_resolution: {meaning: spectral resolution of the NH3 analyser, unit: 1/cm}
  NH3_points_approved: {meaning: number of reference values that the authority approved for the NH3 analyser's linearity}
  months_since_NH3_linearity: {meaning: months from the NH3 analyser's last linearity check to the test}

rules:
  #: R49 Annex 4, A.7.3.5, eq. 115
  - id: ammonia_mean
    title: Mean NH3 concentration of one run
    at: {paragraph: A.7.3.5*, eq: 115*}
    defines: e_NH3
    method: one run
    expr: sum(c_NH3w) / count(c_NH3w)
    evidence: derived

  #: R49 Annex 4, A.7.3.5, eq. 116
  - id: ammonia_weighted
    title: Weighted NH3 concentration of the cold and hot WHTC
    at: {paragraph: A.7.3.5*, eq: 116*}
    defines: e_NH3
    method: cold and hot
    expr: (0.14 * e_NH3_cold) + (0.86 * e_NH3_hot)
    note: We have not seen this equation. Its weights are taken to be those of the other WHTC results.
    evidence: recalled

  #: regcalc's own step, for R49 Annex 4, A.7.3.5
  - id: run_ammonia
    title: NH3 of the cold or the hot run
    nature: internal
    serves: ammonia_weighted
    defines: e_NH3_{start}
    from: {all: "run {start}"}
    expr: e_NH3
    evidence: derived

  #: R49 Annex 4, A.7.3.2
  - id: ammonia_rate
    title: NH3 is stored at 1 Hz or more
    at: {paragraph: A.7.3.2*}
    if_given: c_NH3w
    require: f >= 1[Hz] - 0.001[Hz]
    per: run
    advisory: true
    seen_in: r49/07/s4

  # What was measured comes before what the maker states.
  #: regcalc's own step, for R49 Annex 4, A.7.3.4.1
  - id: ammonia_drift_size
    title: Drift of the NH3 analyser
    at: {paragraph: A.7.3.4.1*}
    nature: internal
    defines: d_NH3
    method: checked
    if_given: [c_pre_z_NH3, c_pre_s_NH3, c_post_z_NH3, c_post_s_NH3]
    expr: max(abs(c_post_z_NH3 - c_pre_z_NH3), abs(c_post_s_NH3 - c_pre_s_NH3)) / c_FS_NH3 * 100
    evidence: derived

  #: R49 Annex 4, A.7.3.4.2
  - id: ammonia_drift_stated
    title: Drift of the NH3 analyser, as its manufacturer states it
    at: {paragraph: A.7.3.4.2*}
    defines: d_NH3
    method: stated
    if_given: [d_NH3_stated, t_NH3_stated]
    expr: abs(d_NH3_stated)
    guards:
      - {check: t_NH3_stated > t_NH3_test, message: the stated drift does not cover the test; check zero and span, nature: law}
    note: Both of the text's conditions are taken to be needed.
    evidence: derived

  #: R49 Annex 4, A.7.3.4.1
  - id: ammonia_drift
    title: Drift of the NH3 analyser is under 2 % of full scale
    at: {paragraph: A.7.3.4.1*}
    defines: drift_NH3
    if_given: [c_NH3w, d_NH3, d_NH3_stated, c_pre_z_NH3, c_pre_s_NH3, c_post_z_NH3, c_post_s_NH3]
    require: d_NH3 < 2
    needed_for: validity
    part_of: drift_verification
    note: The text does not allow NH3 to be corrected for drift.
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.2.1
  - id: ammonia_detection
    title: The NH3 analyser's detection limit is under 2 ppm
    at: {paragraph: A.7.4.2.1*}
    if_given: [c_NH3w, c_NH3_detection]
    require: c_NH3_detection < 2
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.2.2
  - id: ammonia_accuracy
    title: The NH3 analyser is accurate to 3 % of its reading or 2 ppm
    at: {paragraph: A.7.4.2.2*}
    if_given: [c_NH3w, c_NH3_accuracy_ref, c_NH3_accuracy_read]
    require: abs(c_NH3_accuracy_read - c_NH3_accuracy_ref) <= max(0.03 * c_NH3_accuracy_read, 2)
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.2.5
  - id: ammonia_response
    title: The NH3 system responds within 20 s
    at: {paragraph: A.7.4.2.5*}
    if_given: [c_NH3w, t_NH3_response]
    require: t_NH3_response <= 20
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.2.6
  - id: ammonia_rise
    title: The NH3 analyser's rise time is at most 5 s
    at: {paragraph: A.7.4.2.6*}
    if_given: [c_NH3w, t_NH3_rise]
    require: t_NH3_rise <= 5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.2.7
  - id: ammonia_span_gas
    title: The NH3 calibration gas is within 3 % of its nominal value
    at: {paragraph: A.7.4.2.7*}
    if_given: [c_NH3w, c_NH3_span_nominal, c_NH3_span_true]
    require: abs(c_NH3_span_true - c_NH3_span_nominal) <= 0.03 * c_NH3_span_nominal
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.2.1.2
  - id: ammonia_path
    title: The NH3 sample path is set to 383 to 464 K
    at: {paragraph: A.7.2.1.2*}
    if_given: T_NH3_path
    require: 383 <= T_NH3_path <= 464.15
    note: The text also writes the bounds as 110 and 191 degC, and a set point of 191 degC is allowed.
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.2.1.3
  - id: ammonia_resolving_power
    title: The NH3 analyser has a spectral resolution of 0.5 per cm or finer
    at: {paragraph: A.7.2.1.3*}
    if_given: NH3_resolution
    require: NH3_resolution <= 0.5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.7.4.1
  - id: ammonia_linearity_interval
    title: The NH3 analyser's linearity is checked every 12 months
    at: {paragraph: A.7.4.1*}
    if_given: months_since_NH3_linearity
    require: months_since_NH3_linearity <= 12
    seen_in: r49/07/s4

changes:
  - include: ../../../amendments/shared/ammonia-results.yaml

  - before: linearity_least_points
    add:
      #: R49 Annex 4, A.7.4.1
      id: ammonia_linearity_points
      title: An NH3 analyser may have fewer reference values, with approval
      at: {paragraph: A.7.4.1*}
      defines: lin_points_min
      method: approved for NH3
      when: {instrument: gas_analyzer}
      if_given: NH3_points_approved
      expr: NH3_points_approved
      evidence: derived
