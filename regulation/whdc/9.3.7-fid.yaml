title: Response factors and oxygen interference of the flame ionisation detector

sets:
  fid_test_gas: [propylene, toluene]
  oxygen_blend:
    span: {of: the spanning blend}
    high: {of: the 10 % blend}
    low: {of: the 5 % blend}

symbols:
  "r_h_{fid_test_gas}": {meaning: "response factor of {fid_test_gas}"}
  "c_O2_{oxygen_blend}": {meaning: "oxygen check: O2 in {oxygen_blend.of}", unit: "%", ratio: amount}
  "c_O2_{oxygen_blend}_min": {meaning: "least O2 in {oxygen_blend.of}", unit: "%", ratio: amount}
  "c_O2_{oxygen_blend}_max": {meaning: "most O2 in {oxygen_blend.of}", unit: "%", ratio: amount}
  c_oxygen_ref_b: {meaning: "oxygen check: HC in the spanning blend, as C1", unit: ppm, ratio: carbon, typical: 350}
  c_oxygen_ref_d: {meaning: "oxygen check: HC in the 5 and 10 % blends, as C1", unit: ppm, ratio: carbon, typical: [340, 360]}
  c_oxygen_m_b: {meaning: "oxygen check: reading of the spanning blend", unit: ppm, ratio: carbon, typical: 352}
  c_oxygen_m_d: {meaning: "oxygen check: readings of the 5 and 10 % blends", unit: ppm, ratio: carbon, typical: [344, 363]}
  c_oxygen_FS_b: {meaning: "oxygen check: full scale for the spanning blend", unit: ppm, ratio: carbon, typical: 500}
  c_oxygen_FS_d: {meaning: "oxygen check: full scale for the 5 and 10 % blends", unit: ppm, ratio: carbon, typical: 500}
  c_oxygen: {meaning: "oxygen check: response to the 5 and 10 % blends", unit: ppm, ratio: carbon}
  E_O2: {meaning: oxygen interference with each of the 5 and 10 % blends, unit: "%", plausible: [-10, 10]}
  d_oxygen_spanned: {meaning: "oxygen check: change of the zero after spanning, of full scale", unit: "%"}
  d_oxygen_end: {meaning: "oxygen check: change of the zero at the end, of full scale", unit: "%"}

rules:
  #: R49 Annex 4, 9.3.7.2 | GTR 4, 9.3*
  - id: methane_response
    title: The response factor of methane is 1.00 to 1.15
    require: 1.00 <= r_h <= 1.15
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.7.2 | GTR 4, 9.3*
  - id: hydrocarbon_response
    title: The response factors of propylene and toluene are 0.90 to 1.1
    defines: "{fid_test_gas}_response"
    require: 0.90 <= r_h_{fid_test_gas} <= 1.1
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.4, Table 8 | GTR 4, 9.3.3*
  - id: oxygen_blends
    title: Oxygen in the check gases
    by: ignition
    columns: [c_O2_span_min, c_O2_span_max, c_O2_high_min, c_O2_high_max, c_O2_low_min, c_O2_low_max]
    rows:
      compression: [20, 22, 9, 11, 4, 6]
      positive: [0, 1, 9, 11, 4, 6]
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.4 | GTR 4, 9.3.3*
  - id: oxygen_check_gases
    title: The check gases hold the right oxygen
    if_given: [c_O2_span, c_O2_high, c_O2_low]
    require: >-
      c_O2_span_min <= c_O2_span <= c_O2_span_max and c_O2_high_min <= c_O2_high <= c_O2_high_max
      and c_O2_low_min <= c_O2_low <= c_O2_low_max
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.4 | GTR 4, 9.3.3*
  - id: oxygen_check_propane
    title: The check gases hold 275 to 425 ppm of propane, as C1
    if_given: [c_oxygen_ref_b, c_oxygen_ref_d]
    require: 275 <= c_oxygen_ref_b <= 425 and 275 <= c_oxygen_ref_d <= 425
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.7.3, eq. 74 | GTR 4, 9.3*
  - id: oxygen_response
    title: Response to an oxygen check gas
    defines: c_oxygen
    expr: c_oxygen_ref_b * c_oxygen_FS_b / c_oxygen_m_b * c_oxygen_m_d / c_oxygen_FS_d
    guards:
      - check: c_oxygen_FS_b == c_oxygen_FS_d
        message: the formula is confirmed only for a check in one measuring range; give the same full scale for all blends
        nature: internal
    evidence: recalled

  #: R49 Annex 4, 9.3.7.3, eq. 73 | GTR 4, 9.3*
  - id: oxygen_effect
    title: Oxygen interference
    defines: E_O2
    expr: (c_oxygen_ref_d - c_oxygen) * 100 / c_oxygen_ref_d
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.7.3 | GTR 4, 9.3*
  - id: oxygen_interference
    title: Oxygen interference is under 1.5 % with both blends
    require: abs(E_O2) < 1.5
    guards:
      - {check: count(E_O2) >= 2, message: give the 5 % and the 10 % blend as a list, nature: law}
    note: It is needed only for a raw exhaust analyser.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.7.3 | GTR 4, 9.3*
  - id: oxygen_check_zero
    title: The zero holds during the oxygen check
    if_given: [d_oxygen_spanned, d_oxygen_end]
    require: abs(d_oxygen_spanned) <= 0.5 and abs(d_oxygen_end) <= 1
    seen_in: r49/07/s4
