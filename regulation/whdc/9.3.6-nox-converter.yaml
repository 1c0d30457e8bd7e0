title: The NOx converter

symbols:
  E_NOx: {meaning: efficiency of the NOx converter, unit: "%", plausible: [50, 110]}
  c_conv_a: {meaning: "converter check: NOx mode, ozonator on", unit: ppm, ratio: amount, typical: 715}
  c_conv_b: {meaning: "converter check: NOx mode, ozonator off", unit: ppm, ratio: amount, typical: 725}
  c_conv_c: {meaning: "converter check: NO mode, with oxygen", unit: ppm, ratio: amount, typical: 720}
  c_conv_d: {meaning: "converter check: NO mode, ozonator on", unit: ppm, ratio: amount, typical: 160}
  c_conv_span: {meaning: "converter check: reading of the span gas, in NO mode", unit: ppm, ratio: amount}
  c_conv_end: {meaning: "converter check: last reading, in NOx mode with the oxygen off", unit: ppm, ratio: amount}
  c_span_NO: {meaning: NO in the converter check's span gas, unit: ppm, ratio: amount}
  c_span_NO2: {meaning: NO2 in the converter check's span gas, unit: ppm, ratio: amount}
  c_conv_full: {meaning: "converter check: the reading that the ozonator's step is held against", unit: ppm, ratio: amount}
  months_since_converter: {meaning: months from the last converter check to the test}

rules:
  #: R49 Annex 4, 9.3.6.3, eq. 72 | GTR 4, 9.3.6
  - id: converter_efficiency
    title: Efficiency of the NOx converter
    defines: E_NOx
    expr: (1 + (c_conv_a - c_conv_b) / (c_conv_c - c_conv_d)) * 100
    evidence: recalled

  #: R49 Annex 4, 9.3.6.10 | GTR 4, 9.3.6
  - id: converter
    title: The NOx converter is at least 95 % efficient
    require: E_NOx >= 95
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.6.2 | GTR 4, 9.3.6.2
  #: Reworded by Supplement 7 to the 06 series; Supplement 2 to the 07 series: see
  #:   amendments/shared/9.3.6-converter-check.yaml
  - id: converter_calibration_step
    title: Converter check, calibration
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      It is in NO mode, so that the gas bypasses the converter, and the reading is recorded.
    evidence: inferred

  #: R49 Annex 4, 9.3.6.2 | GTR 4, 9.3.6.2
  - id: converter_span_gas
    title: The converter check's span gas holds little NO2
    require: c_span_NO2 < 0.05 * c_span_NO
    seen_in: [r49/06/s7, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 9.3.6.5 | GTR 4, 9.3.6
  - id: converter_full_reading
    title: Reference for the NO that the ozonator leaves, from the span reading
    nature: internal
    serves: converter_floor
    defines: c_conv_full
    method: span reading
    expr: c_conv_span
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.3.6.5 | GTR 4, 9.3.6
  - id: converter_least_reading
    title: Reference for the NO that the ozonator leaves, where no span reading is given
    nature: internal
    serves: converter_floor
    defines: c_conv_full
    method: reading with oxygen
    expr: c_conv_c
    assumes: The converter check's 10 % floor is taken from c_conv_c, which is too lenient; give c_conv_span.
    evidence: derived

  #: R49 Annex 4, 9.3.6.5 | GTR 4, 9.3.6
  - id: converter_floor
    title: The ozonator leaves at least 10 % of the NO
    if_given: c_conv_d
    require: c_conv_d >= 0.10 * c_conv_full
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.6.8 | GTR 4, 9.3.6.8
  #: Reworded by Supplement 7 to the 06 series; Supplement 2 to the 07 series: see
  #:   amendments/shared/9.3.6-converter-check.yaml
  - id: converter_last_step
    title: Converter check, last step
    text: The analyser is switched to NOx mode with the ozonator off, and the oxygen or air is shut off.
    evidence: inferred

  #: R49 Annex 4, 9.3.6.8 | GTR 4, 9.3.6.8
  - id: converter_return
    title: The converter check ends within 5 % of its first reading
    require: 0.95 * c_conv_span <= c_conv_end <= 1.05 * c_conv_span
    seen_in: [r49/06/s7, r49/07/s4]

  #: R49 Annex 4, 9.3.6.9 | GTR 4, 9.3.6
  - id: converter_interval
    title: The converter is checked every month
    if_given: months_since_converter
    require: months_since_converter <= 1
    seen_in: r49/07/s4
