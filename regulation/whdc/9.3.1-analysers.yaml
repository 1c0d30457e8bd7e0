title: What every gas analyser and its sample line must meet

# A requirement with `if_given` applies only once one of those inputs is given. That is so where it
# shares an input with another requirement, or where not every laboratory needs it.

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
  #: regcalc's own step, for R49 Annex 4, 9.3.5 | GTR 4, 9.3*
  - id: gases_diluted
    title: The gases count as measured in diluted exhaust where diluted readings are given
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: diluted readings
    if_given: [c_HCe, c_HCed]
    value: "1"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.3.5 | GTR 4, 9.3*
  - id: gases_raw
    title: The gases count as measured in raw exhaust where raw readings are given
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: raw readings
    if_given: [c_HCw, c_HCd]
    value: "0"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.3.5 | GTR 4, 9.3*
  - id: gases_in_full_flow
    title: Without readings, a full-flow system is taken to measure the gases in diluted exhaust
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: full flow
    when: {dilution: full}
    if_given: dilution
    value: "1"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.3.5 | GTR 4, 9.3*
  - id: gases_taken_as_raw
    title: With nothing else given, the gases are taken to be measured in raw exhaust
    nature: internal
    serves: analyser_response
    defines: diluted_gases
    method: assumed
    when: {dilution: partial}
    assumes: The gases are taken to be measured in the raw exhaust; set `dilution`.
    value: "0"
    evidence: derived

  #: R49 Annex 4, 9.3.1.2 | GTR 4, 9.3*
  - id: analyser_accuracy
    title: An analyser is accurate to 2 % of its reading or 0.3 % of full scale
    if_given: [c_accuracy_ref, c_accuracy_read]
    require: abs(c_accuracy_read - c_accuracy_ref) <= max(0.02 * c_accuracy_read, 0.003 * c_FS)
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.1.3 | GTR 4, 9.3*
  - id: precision
    title: Precision of an analyser, as 2.5 standard deviations
    defines: c_precision
    expr: 2.5 * sqrt(sum((c_repeated - mean(c_repeated))^2) / (count(c_repeated) - 1))
    guards:
      - {check: count(c_repeated) >= 10, message: the precision check needs at least 10 responses, nature: law}
    evidence: derived

  #: R49 Annex 4, 9.3.1.3 | GTR 4, 9.3*
  - id: analyser_precision
    title: An analyser's precision is within 1 % of full scale, or 2 % in a range below 155 ppm
    if_given: [c_repeated, c_precision]
    require: c_precision <= if(c_FS < 155, 0.02, 0.01) * c_FS
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.1.4 | GTR 4, 9.3*
  - id: analyser_noise
    title: An analyser's noise is within 2 % of full scale
    if_given: c_noise
    require: 0 <= c_noise <= 0.02 * c_FS
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.5 | GTR 4, 9.3*
  - id: analyser_response
    title: The gas analysis system responds within 10 s, or 20 s in diluted exhaust
    require: t_analyser_response <= if(diluted_gases, 20, 10)
    note: >-
      The 20 s come from paragraph 7.6.6. The text sets no bound for an analyser behind a
      non-methane cutter.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.1.7 | GTR 4, 9.3*
  - id: analyser_rise
    title: An analyser's rise time is at most 2.5 s
    require: t_analyser_rise <= 2.5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.2.4 | GTR 4, 9.3*
  - id: hfid_temperature
    title: A heated flame ionisation detector keeps its gas at 453 to 473 K
    if_given: T_HFID
    require: 453 <= T_HFID <= 473
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.2.6.1 | GTR 4, 9.3*
  - id: cld_temperature
    title: The sample path of a CLD is at 328 to 473 K
    if_given: T_CLD_path
    require: 328 <= T_CLD_path <= 473
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.9.1 | GTR 4, 9.3.9*
  - id: co_interference_scaled
    title: Interference with the CO analyser, from separate checks
    defines: c_CO_interference
    expr: c_CO_by_CO2 * c_CO2_expected / c_CO2_used + c_CO_by_H2O * c_H2O_expected / c_H2O_used
    guards:
      - {check: c_CO2_used >= c_CO2_expected, message: the interference check needs at least as much CO2 as is expected in a test, nature: law}
    evidence: derived

  #: R49 Annex 4, 9.3.9.1 | GTR 4, 9.3.9*
  - id: co_interference
    title: Water and CO2 read as at most 20 ppm of CO, or 2 % of the expected CO
    require: abs(c_CO_interference) <= 20 or abs(c_CO_interference) <= 0.02 * c_CO_expected
    seen_in: r49/07/s4
