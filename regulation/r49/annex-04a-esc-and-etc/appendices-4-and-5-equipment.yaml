# We have seen only the paragraphs that a proposal of 2021 quotes. The rest was recalled by a
# language model, and not checked against any text.
title: Annex 4A, the checks of the equipment
annex: "Annex 4A, Appendix 5"

rules:
  #: R49/05 Annex 4A, Appendix 4*
  - id: filter_temperature_4a
    title: The diluted exhaust at the filter is at 325 K or less
    at: {annex: Annex 4A, paragraph: Appendix 4*}
    defines: filter_temperature
    when: {annex: 4A}
    require: T_filter <= 325
    per: run
    evidence: recalled

  #: R49/05 Annex 4A, Appendices 1 and 2*
  - id: drift_4a
    title: Zero and span move by under 2 % of the span gas
    at: {annex: Annex 4A, paragraph: Appendices 1 and 2*}
    defines: recheck_{analyser}
    when: {annex: 4A}
    if_given: [
      "c_{analyser}d", "c_{analyser}w", "c_{analyser}e", "c_{analyser}ed", "d_{analyser}",
      "c_pre_z_{analyser}", "c_pre_s_{analyser}", "c_post_z_{analyser}", "c_post_s_{analyser}"]
    require: >-
      abs(c_post_z_{analyser} - c_pre_z_{analyser}) < 0.02 * c_ref_s_{analyser}
      and abs(c_post_s_{analyser} - c_pre_s_{analyser}) < 0.02 * c_ref_s_{analyser}
    per: run
    needed_by: limit_{analyser}
    asks_for: the check of the gas analysers for drift, by their zero and span before and after the test
    note: This annex corrects no reading for drift.
    evidence: recalled

  #: regcalc's own step, for R49/05 Annex 4A, Appendices 1 and 2*
  - id: drift_4a_of_total_hc
    title: NMHC that is taken from the HC analyser has that analyser's drift
    nature: internal
    at: {annex: Annex 4A, paragraph: Appendices 1 and 2*}
    defines: recheck_NMHC
    method: HC analyser
    when: {cycle: ETC}
    if_given: [c_HCd, c_HCw, c_HCe, c_HCed, c_pre_z_HC, c_pre_s_HC, c_post_z_HC, c_post_s_HC]
    require: recheck_HC
    per: run
    part_of: drift_4a
    evidence: derived

  #: R49/05 Annex 4A, Appendix 5, 1.2.1
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series:
  #:   see amendments/r49/05/annex-4a-fid-fuel.yaml
  - id: fid_fuel_4a
    title: The FID fuel has the right composition
    at: {paragraph: "1.2.1"}
    defines: fid_fuel
    when: {annex: 4A}
    require: 39 <= c_FID_H2 <= 41 and c_FID_HC <= 1 and c_FID_CO2 <= 400 and FID_balance is helium
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 5, 1.7.2
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series:
  #:   see amendments/r49/05/annex-4a-converter-check.yaml
  - id: converter_calibration_step_4a
    title: Converter check, calibration
    at: {paragraph: "1.7.2"}
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      It is in NO mode, so that the gas bypasses the converter, and the reading is recorded.
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 5, 1.7.8
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series:
  #:   see amendments/r49/05/annex-4a-converter-check.yaml
  - id: converter_last_step_4a
    title: Converter check, last step
    at: {paragraph: "1.7.8"}
    text: The analyser is switched to NOx mode with the ozonator off, and the oxygen or air is shut off.
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 5, 1.7.2
  - id: converter_span_gas_4a
    title: The converter check's span gas holds little NO2
    at: {paragraph: "1.7.2"}
    defines: converter_span_gas
    when: {annex: 4A}
    require: c_span_NO2 < 0.05 * c_span_NO
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 5, 1.7.8
  - id: converter_return_4a
    title: The converter check ends within 5 % of its first reading
    at: {paragraph: "1.7.8"}
    defines: converter_return
    when: {annex: 4A}
    require: 0.95 * c_conv_span <= c_conv_end <= 1.05 * c_conv_span
    seen_in: r49/05/s10

  #: R49/05 Annex 4A, Appendix 5, 1.7*
  - id: converter_4a
    title: The NOx converter is at least 90 % efficient
    at: {paragraph: 1.7*}
    defines: converter
    when: {annex: 4A}
    require: E_NOx >= 90
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 5, 1.9*
  - id: quench_4a
    title: Quench by CO2 and by water is at most 3 % each
    at: {paragraph: 1.9*}
    defines: quench
    when: {annex: 4A}
    require: E_CO2 <= 3 and E_H2O <= 3
    note: Water quenches only a wet measurement. For a dry one, give E_H2O as 0.
    evidence: recalled

  #: R49/05 Annex 4A, Appendix 5, 2*
  - id: propane_check_4a
    title: The system finds the injected propane within 3 %
    at: {paragraph: 2*}
    defines: propane_check
    when: {annex: 4A}
    require: 0.97 * m_propane_in <= m_propane <= 1.03 * m_propane_in
    evidence: recalled
