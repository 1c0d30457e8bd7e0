title: Drift, methane and analyser checks

sets:
  basis: [d, w, e, ed, b, bd]
  wet: [w, e, b]
  analyser: {from: species, remove: [NMHC, NH3, PM, PN]}
  limited_gas: {from: species, remove: [CO2, O2, NMC, NH3, PM, PN]}
  drift_checked: {from: species, remove: [NMHC, O2, NMC, NH3, PM, PN]}

symbols:
  "c_{reading}{basis}_cor": {meaning: "c_{reading}{basis}, corrected for drift", unit: "{reading.unit}"}
  "c_ref_z_{reading}": {meaning: "{reading} in the zero gas", unit: "{reading.unit}"}
  "c_ref_s_{reading}": {meaning: "{reading} in the span gas", unit: "{reading.unit}"}
  "c_pre_z_{reading}": {meaning: "{reading} response to the zero gas before the test", unit: "{reading.unit}"}
  "c_pre_s_{reading}": {meaning: "{reading} response to the span gas before the test", unit: "{reading.unit}"}
  "c_post_z_{reading}": {meaning: "{reading} response to the zero gas after the test", unit: "{reading.unit}"}
  "c_post_s_{reading}": {meaning: "{reading} response to the span gas after the test", unit: "{reading.unit}"}
  "c_FS_{reading}": {meaning: "full scale of the {reading} analyser", unit: "{reading.unit}"}
  "d_{reading}": {meaning: "greater of zero and span drift of {reading}, of full scale", unit: "%"}
  "corrected_{reading}": {meaning: "whether {reading} is corrected for drift", unit: flag}
  t_drift_check: {meaning: time from the end of the cycle to the zero and span check, unit: min}
  "e_{gas}_uncor": {meaning: "specific emission of {gas} without drift correction", unit: g/kWh}
  "e_{gas}_drift": {meaning: "what drift correction changes in e_{gas}", unit: g/kWh}
  "e_{gas}_basis": {meaning: "what the change in e_{gas} is held against", unit: g/kWh}
  E_M: {meaning: methane efficiency of the cutter, plausible: [0, 0.3], typical: 0.04}
  E_E: {meaning: ethane efficiency of the cutter, plausible: [0.8, 1], typical: 0.98}
  r_h: {meaning: methane response factor, plausible: [0.8, 1.3], typical: 1.1}
  E_NOx: {meaning: efficiency of the NOx converter, unit: "%", plausible: [50, 110]}
  c_conv_a: {meaning: "converter check: NOx mode, ozonator on", unit: ppm, typical: 715}
  c_conv_b: {meaning: "converter check: NOx mode, ozonator off", unit: ppm, typical: 725}
  c_conv_c: {meaning: "converter check: NO mode, with oxygen", unit: ppm, typical: 720}
  c_conv_d: {meaning: "converter check: NO mode, ozonator on", unit: ppm, typical: 160}
  c_conv_span: {meaning: "converter check: reading of the span gas, in NO mode", unit: ppm}
  c_conv_end: {meaning: "converter check: last reading, in NOx mode with the oxygen off", unit: ppm}
  c_span_NO: {meaning: NO in the converter check's span gas, unit: ppm}
  c_span_NO2: {meaning: NO2 in the converter check's span gas, unit: ppm}
  E_CO2: {meaning: quench by CO2, unit: "%", plausible: [-5, 10]}
  E_H2O: {meaning: quench by water, unit: "%", plausible: [-5, 10]}
  c_quench_A: {meaning: "CO2 quench: undiluted CO2", unit: "%", typical: 12}
  c_quench_B: {meaning: "CO2 quench: diluted CO2", unit: "%", typical: 6}
  c_quench_C: {meaning: "CO2 quench: diluted NO", unit: ppm, typical: 398}
  c_quench_D: {meaning: "CO2 quench: undiluted NO", unit: ppm, typical: 800}
  c_water_De: {meaning: "water quench: expected diluted NO", unit: ppm, typical: 776}
  c_water_C: {meaning: "water quench: measured diluted NO", unit: ppm, typical: 774}
  c_water_Hm: {meaning: "water quench: most water vapour expected in a test", unit: "%", typical: 10}
  c_water_H: {meaning: "water quench: water vapour in the check", unit: "%", typical: 3}
  H_dryer: {meaning: water per dry air after the sample dryer, unit: g/kg, measured: true, plausible: [0, 40]}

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
    evidence: inferred

  - id: drift_size
    title: Drift of an analyser
    defines: d_{reading}
    for: {reading: analyser}
    expr: >-
      max(abs(c_post_z_{reading} - c_pre_z_{reading}), abs(c_post_s_{reading} - c_pre_s_{reading}))
      / c_FS_{reading} * 100
    evidence: derived
    physics:
      - that: d_NOx == 0
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 2, c_pre_s_NOx: 900, c_post_s_NOx: 900, c_FS_NOx: 1000}
        because: like responses are no drift
    examples:
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.7
        source: regression value
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 9, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.8
        source: regression value

  - id: drift_corrected
    title: Readings are corrected where the span gas is given
    defines: corrected_{reading}
    for: {reading: analyser}
    method: corrected
    if_given: c_ref_s_{reading}
    expr: c_ref_s_{reading} > c_ref_z_{reading}
    evidence: derived
    examples:
      - of: corrected_NOx
        given: {c_ref_s_NOx: 900, c_ref_z_NOx: 0}
        result: 1
        source: regression value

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
    evidence: inferred
    examples:
      - of: drift_NOx
        given: {d_NOx: 0.99}
        result: 1
        source: regression value
      - of: drift_NOx
        given: {d_NOx: 1}
        result: 0
        source: regression value

  - id: drift_check_time
    title: Zero and span are checked within 30 minutes
    require: t_drift_check <= 30
    evidence: inferred
    examples:
      - given: {t_drift_check: 30}
        result: 1
        source: regression value
      - given: {t_drift_check: 31}
        result: 0
        source: regression value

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
    evidence: inferred
    examples:
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.4, L_NOx: 0.46}
        result: 0.46
        source: regression value
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.5, L_NOx: 0.46}
        result: 0.5
        source: regression value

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
    evidence: inferred
    examples:
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.02, e_NOx_basis: 0.5}
        result: 1
        source: regression value
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.021, e_NOx_basis: 0.5}
        result: 0
        source: regression value

  - id: nmhc_cutter
    title: Non-methane hydrocarbons, by the cutter
    defines: c_NMHC{wet}
    method: cutter
    if_given: c_NMC{wet}
    expr: (c_HC{wet} * (1 - E_M) - c_NMC{wet}) / (E_E - E_M)
    evidence: recalled
    physics:
      - that: c_NMHCw * (1 - E_E) + (c_HCw - c_NMHCw) * (1 - E_M) == c_NMCw
        given: {c_HCw: 150, c_NMCw: 40}
        because: behind the cutter the detector sees what is left of methane and of the rest
    examples:
      - of: c_NMHCw
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98}
        result: 110.638298
        source: regression value

  - id: methane_cutter
    title: Methane, by the cutter
    defines: c_CH4{wet}
    method: cutter
    if_given: c_NMC{wet}
    expr: (c_NMC{wet} - c_HC{wet} * (1 - E_E)) / (r_h * (E_E - E_M))
    evidence: recalled
    physics:
      - that: (c_HCw - r_h * c_CH4w) * (1 - E_E) + r_h * c_CH4w * (1 - E_M) == c_NMCw
        given: {c_HCw: 150, c_NMCw: 40}
        because: behind the cutter the detector sees what is left of methane and of the rest
    examples:
      - of: c_CH4w
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98, r_h: 1.1}
        result: 35.7833656
        source: regression value

  - id: nmhc_chromatograph
    title: Non-methane hydrocarbons, by chromatograph
    defines: c_NMHC{wet}
    method: chromatograph
    expr: c_HC{wet} - r_h * c_CH4{wet}
    evidence: inferred
    physics:
      - {that: c_NMHCw + r_h * c_CH4w == c_HCw, because: the detector sees both}
    examples:
      - of: c_NMHCw
        given: {c_HCw: 145.6, r_h: 0.970, c_CH4w: 18.9}
        result: 127.3
        within: 0.05
        source: 40 CFR 1065.660

  - id: converter_efficiency
    title: Efficiency of the NOx converter
    defines: E_NOx
    expr: (1 + (c_conv_a - c_conv_b) / (c_conv_c - c_conv_d)) * 100
    evidence: recalled
    physics:
      - that: (100 - E_NOx) / 100 * (c_conv_c - c_conv_d) == c_conv_b - c_conv_a
        because: the NO2 that is not converted is missing from the reading
    examples:
      - given: {c_conv_a: 715, c_conv_b: 725, c_conv_c: 720, c_conv_d: 220}
        result: 98
        source: regression value

  - id: converter
    title: The NOx converter is at least 95 % efficient
    require: E_NOx >= 95
    evidence: recalled
    examples:
      - given: {E_NOx: 95}
        result: 1
        source: regression value
      - given: {E_NOx: 94.9}
        result: 0
        source: regression value

  - id: converter_calibration_step
    title: Converter check, calibration
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      It is in NO mode, so that the gas bypasses the converter, and the reading is recorded.
    evidence: inferred

  - id: converter_span_gas
    title: The converter check's span gas holds little NO2
    require: c_span_NO2 < 0.05 * c_span_NO
    seen_in: r49/06/s7
    examples:
      - given: {c_span_NO2: 39, c_span_NO: 800}
        result: 1
        source: regression value
      - given: {c_span_NO2: 40, c_span_NO: 800}
        result: 0
        source: regression value

  - id: converter_last_step
    title: Converter check, last step
    text: The analyser is switched to NOx mode with the ozonator off, and the oxygen or air is shut off.
    evidence: inferred

  - id: converter_return
    title: The converter check ends within 5 % of its first reading
    require: 0.95 * c_conv_span <= c_conv_end <= 1.05 * c_conv_span
    seen_in: r49/06/s7
    examples:
      - given: {c_conv_span: 800, c_conv_end: 840}
        result: 1
        source: regression value
      - given: {c_conv_span: 800, c_conv_end: 759}
        result: 0
        source: regression value

  - id: co2_quench
    title: Quench by CO2
    defines: E_CO2
    expr: (1 - (c_quench_C * c_quench_A) / (c_quench_D * c_quench_A - c_quench_D * c_quench_B)) * 100
    evidence: inferred
    physics:
      - that: c_quench_C == c_quench_D * (1 - c_quench_B / c_quench_A) * (1 - E_CO2 / 100)
        because: the NO is diluted by the CO2, and then quenched
    examples:
      - given: {c_quench_A: 12, c_quench_B: 4, c_quench_C: 528, c_quench_D: 800}
        result: 1
        source: regression value

  - id: water_quench
    title: Quench by water
    defines: E_H2O
    expr: 100 * (c_water_De - c_water_C) / c_water_De * c_water_Hm / c_water_H
    evidence: inferred
    physics:
      - that: c_water_C == c_water_De * (1 - E_H2O / 100 * c_water_H / c_water_Hm)
        because: quench goes in step with the water
    examples:
      - given: {c_water_De: 800, c_water_C: 798, c_water_Hm: 10, c_water_H: 2.5}
        result: 1
        source: regression value

  - id: quench
    title: Quench by CO2 and water is at most 2 % together
    require: E_CO2 + E_H2O <= 2
    evidence: inferred
    examples:
      - given: {E_CO2: 0.8, E_H2O: 1.2}
        result: 1
        source: regression value
      - given: {E_CO2: 0.9, E_H2O: 1.2}
        result: 0
        source: regression value

  - id: dryer_humidity
    title: Humidity after a thermal sample dryer
    defines: H_dryer
    expr: 622.0[g/kg] * p_dryer / (p_b - p_dryer)
    evidence: derived
    physics:
      - that: H_dryer == 1000 * 18.01528 / 28.965 * p_dryer / (p_b - p_dryer)
        within: 0.01 %
        because: partial pressures go by moles
    examples:
      - given: {T_dryer: 277.05, p_b: 101.3}
        result: 5
        within: 0.1 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  - id: dryer
    title: The sample dryer leaves at most 5 g of water per kg
    require: H_dryer <= 5
    evidence: inferred
    examples:
      - given: {H_dryer: 5}
        result: 1
        source: regression value
      - given: {H_dryer: 5.1}
        result: 0
        source: regression value
