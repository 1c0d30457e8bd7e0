title: What every gas analyser and its sample line must meet

# A check that shares an input with another, or that not every laboratory needs, waits for `if_given`.

sets:
  interferent: [CO2, H2O]

symbols:
  diluted_gases: {meaning: whether the gases are measured in the diluted exhaust, unit: flag}
  c_FS: {meaning: full scale of the range that is checked, unit: ppm, ratio: carbon}
  c_accuracy_ref: {meaning: "accuracy check: reference values", unit: ppm, ratio: carbon}
  c_accuracy_read: {meaning: "accuracy check: readings", unit: ppm, ratio: carbon}
  c_repeated: {meaning: "precision check: repeated responses to one gas", unit: ppm, ratio: carbon, shape: series}
  c_precision: {meaning: precision of an analyser, unit: ppm, ratio: carbon}
  c_noise: {meaning: greatest peak-to-peak response within 10 s to zero or span gas, unit: ppm, ratio: carbon}
  t_analyser_response: {meaning: time from a step at the probe to 90 % of the final reading, unit: s}
  t_analyser_rise: {meaning: time from 10 to 90 % of an analyser's final reading, unit: s}
  c_CO_interference: {meaning: response of the CO analyser to wetted CO2, unit: ppm, ratio: amount, measured: true}
  c_CO_expected: {meaning: mean CO expected in a test, unit: ppm, ratio: amount}
  "c_CO_by_{interferent}": {meaning: "response of the CO analyser to {interferent} alone", unit: ppm, ratio: amount}
  "c_{interferent}_used": {meaning: "{interferent} in the CO interference check", unit: "%", ratio: amount}
  "c_{interferent}_expected": {meaning: "most {interferent} expected in a test", unit: "%", ratio: amount}
  T_HFID: {meaning: temperature of the gas in a heated flame ionisation detector, unit: K}
  T_CLD_path: {meaning: wall temperature of the CLD's sample path, unit: K}

rules:
  - id: gases_diluted
    title: Diluted readings show diluted measurement
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: diluted readings
    if_given: [c_HCe, c_HCed]
    value: "1"
    evidence: derived

  - id: gases_raw
    title: Raw readings show raw measurement
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: raw readings
    if_given: [c_HCw, c_HCd]
    value: "0"
    evidence: derived

  - id: gases_in_full_flow
    title: Without readings, a full-flow system shows diluted measurement
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: full flow
    when: {dilution: full}
    if_given: dilution
    value: "1"
    evidence: derived

  - id: gases_taken_as_raw
    title: Otherwise the gases are taken to be measured raw
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: assumed
    when: {dilution: partial}
    assumes: The gases are taken to be measured in the raw exhaust; set `dilution`.
    value: "0"
    evidence: derived

  - id: analyser_accuracy
    title: An analyser is accurate to 2 % of its reading or 0.3 % of full scale
    if_given: [c_accuracy_ref, c_accuracy_read]
    require: abs(c_accuracy_read - c_accuracy_ref) <= max(0.02 * c_accuracy_read, 0.003 * c_FS)
    seen_in: r49/07/s4

  - id: precision
    title: Precision, as 2.5 standard deviations
    defines: c_precision
    expr: 2.5 * sqrt(sum((c_repeated - mean(c_repeated))^2) / (count(c_repeated) - 1))
    guards:
      - {check: count(c_repeated) >= 10, message: the check takes 10 responses, nature: law}
    evidence: derived

  - id: analyser_precision
    title: Precision is within 1 % of full scale, or 2 % in a range below 155 ppm
    if_given: [c_repeated, c_precision]
    require: c_precision <= if(c_FS < 155, 0.02, 0.01) * c_FS
    seen_in: r49/07/s4

  - id: analyser_noise
    title: Noise is within 2 % of full scale
    if_given: c_noise
    require: 0 <= c_noise <= 0.02 * c_FS
    seen_in: r49/07/s4

  - id: analyser_response
    title: The system responds within 10 s, or 20 s in diluted exhaust
    require: t_analyser_response <= if(diluted_gases, 20, 10)
    note: The 20 s are those of paragraph 7.6.6. No bound holds behind a non-methane cutter.
    seen_in: r49/07/s4

  - id: analyser_rise
    title: The rise time is at most 2.5 s
    require: t_analyser_rise <= 2.5
    seen_in: r49/07/s4

  - id: hfid_temperature
    title: A heated flame ionisation detector keeps its gas at 453 to 473 K
    if_given: T_HFID
    require: 453 <= T_HFID <= 473
    seen_in: r49/07/s4

  - id: cld_temperature
    title: The sample path of a CLD is at 328 to 473 K
    if_given: T_CLD_path
    require: 328 <= T_CLD_path <= 473
    seen_in: r49/07/s4

  - id: co_interference_scaled
    title: Interference with the CO analyser, from separate checks
    defines: c_CO_interference
    expr: c_CO_by_CO2 * c_CO2_expected / c_CO2_used + c_CO_by_H2O * c_H2O_expected / c_H2O_used
    guards:
      - {check: c_CO2_used >= c_CO2_expected, message: the check needs at least the CO2 that a test has, nature: law}
    evidence: derived

  - id: co_interference
    title: Water and CO2 read as at most 20 ppm of CO, or 2 % of the expected CO
    require: abs(c_CO_interference) <= 20 or abs(c_CO_interference) <= 0.02 * c_CO_expected
    seen_in: r49/07/s4
