title: The water in the exhaust of a hydrogen engine may be measured
summary: >-
  A new equation 15a gives the dry-to-wet factor from the measured water in the raw exhaust. A new
  Appendix 9 sets the requirements for the water analyser.
reason: The water in a hydrogen engine's exhaust may be measured.

symbols:
  c_H2O: {meaning: water in the raw exhaust, unit: "%", ratio: amount, sampled: true, plausible: [0, 40], typical: 18}
  c_FS_H2O: {meaning: full scale of the water analyser, unit: "%", ratio: amount}
  c_pre_z_H2O: {meaning: water response to the zero gas before the test, unit: "%", ratio: amount}
  c_pre_s_H2O: {meaning: water response to the span gas before the test, unit: "%", ratio: amount}
  c_post_z_H2O: {meaning: water response to the zero gas after the test, unit: "%", ratio: amount}
  c_post_s_H2O: {meaning: water response to the span gas after the test, unit: "%", ratio: amount}
  d_H2O: {meaning: "greater of zero and span drift of water, of full scale", unit: "%"}
  t_drift_H2O: {meaning: time from the end of the cycle to the water analyser's zero and span check, unit: min}
  T_path_H2O: {meaning: temperature of the water analyser's surfaces that the sample touches, unit: degC}
  resolution_H2O: {meaning: spectral resolution of the water analyser, unit: 1/cm}
  c_interference_H2O: {meaning: "water reading from the interfering gases together, a mean over 30 s", unit: ppm, ratio: amount}
  c_true_H2O: {meaning: water in the reference gas of the accuracy check, unit: "%", ratio: amount}
  c_read_H2O: {meaning: water reading in the accuracy check, unit: "%", ratio: amount}
  c_noise_H2O: {meaning: "noise of the water analyser over 10 s, from peak to peak", unit: "%", ratio: amount}
  t_response_H2O: {meaning: response time of the water measurement, unit: s}
  t_rise_H2O: {meaning: rise time of the water analyser, unit: s}
  U_gas_H2O: {meaning: "uncertainty of the humidified calibration gas, of its value", unit: "%"}
  c_zero_gas_H2O: {meaning: water in the purified gas of the linearity check, unit: ppm, ratio: amount}

changes:
  - before: dry_to_wet_fuel_flow
    add:
      #: R49 Annex 4, 8.1.1, eq. 15a
      id: dry_to_wet_measured
      title: Dry-to-wet factor, from measured water
      at: {paragraph: "8.1.1", eq: 15a}
      defines: k_w_r
      method: measured water
      if_given: c_H2O
      when: {fuel: hydrogen}
      expr: 1 - c_H2O / 100[%]
      guards:
        - when: {water_injection: "yes"}
          message: equations 13 to 17 may not be used with water injection, and the text does not say whether that includes this one
          warn: true
          nature: internal
      note: >-
        The formula is missing from the copy of the text that we read. The text names the factor
        1.008 for eq. 13 and 15 only, so it is left out.
      evidence: recalled

  - add:
      #: regcalc's own step, for R49 Annex 4, A.9.3.4.1
      id: water_drift_size
      title: Drift of the water analyser
      at: {paragraph: A.9.3.4.1}
      nature: internal
      defines: d_H2O
      expr: max(abs(c_post_z_H2O - c_pre_z_H2O), abs(c_post_s_H2O - c_pre_s_H2O)) / c_FS_H2O * 100
      evidence: derived

  - add:
      #: R49 Annex 4, A.9.3.4.1
      id: water_drift
      title: The water analyser drifts by under 2 % of full scale
      at: {paragraph: A.9.3.4.1}
      if_given: [c_H2O, d_H2O, c_pre_z_H2O, c_pre_s_H2O, c_post_z_H2O, c_post_s_H2O]
      require: d_H2O < 2
      note: It is waived where the maker's stated drift meets it over more than the length of the test.
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.3.4.1
      id: water_drift_time
      title: The water analyser's zero and span are checked within 30 minutes
      at: {paragraph: A.9.3.4.1}
      if_given: t_drift_H2O
      require: t_drift_H2O <= 30
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.3.2
      id: water_storage_rate
      title: Water is stored at 1 Hz or more
      at: {paragraph: A.9.3.2}
      if_given: c_H2O
      require: f >= 1[Hz] - 0.001[Hz]
      advisory: true
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.2
      id: water_sample_path
      title: The water analyser's sample path is at 110 to 191 degC
      at: {paragraph: A.9.2}
      if_given: [c_H2O, T_path_H2O]
      require: 110 <= T_path_H2O <= 191
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.2
      id: water_resolution
      title: The water analyser has a spectral resolution of 0.5 per cm or finer
      at: {paragraph: A.9.2}
      if_given: resolution_H2O
      require: resolution_H2O <= 0.5
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.2
      id: water_interference
      title: Other gases move the water reading by at most 0.4 mmol/mol
      at: {paragraph: A.9.2}
      if_given: [c_H2O, c_interference_H2O]
      require: abs(c_interference_H2O) <= 400
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.4.2.2
      id: water_accuracy
      title: The water reading is right to 2 % of itself or 0.3 % of full scale
      at: {paragraph: A.9.4.2.2}
      if_given: [c_true_H2O, c_read_H2O]
      require: abs(c_read_H2O - c_true_H2O) <= max(0.02 * c_read_H2O, 0.003 * c_FS_H2O)
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.4.2.5
      id: water_response
      title: The water measurement responds within 10 s
      at: {paragraph: A.9.4.2.5}
      if_given: t_response_H2O
      require: t_response_H2O <= 10
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.4.2.6
      id: water_rise
      title: The water analyser rises within 2.5 s
      at: {paragraph: A.9.4.2.6}
      if_given: t_rise_H2O
      require: t_rise_H2O <= 2.5
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.4.2.7
      id: water_noise
      title: The water analyser's noise is at most 1 % of full scale
      at: {paragraph: A.9.4.2.7}
      if_given: c_noise_H2O
      require: c_noise_H2O <= 0.01 * c_FS_H2O
      note: The text bounds the peak-to-peak response by ±1 % of a maximum. Here that is 1 % of full scale.
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.5
      id: water_calibration_gas
      title: The humidified calibration gas is known to 3 %
      at: {paragraph: A.9.5}
      if_given: U_gas_H2O
      require: abs(U_gas_H2O) <= 3
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 4, A.9.4.1
      id: water_zero_gas
      title: The purified gas holds at most 5 ppm of water
      at: {paragraph: A.9.4.1}
      if_given: c_zero_gas_H2O
      require: c_zero_gas_H2O <= 5
      seen_in: r49/07/s4
