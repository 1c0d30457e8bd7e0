title: Methane and non-methane hydrocarbons

sets:
  wet: [w, e, b]

symbols:
  cutter_calibration:
    meaning: "the span gas of the detector behind the cutter: propane that bypasses the cutter, or methane through it"
    options: [propane, methane]
  E_M: {meaning: methane efficiency of the cutter, measured: true, plausible: [0, 0.3], typical: 0.04}
  E_E: {meaning: ethane efficiency of the cutter, measured: true, plausible: [0.8, 1], typical: 0.98}
  r_h: {meaning: methane response factor, plausible: [1, 1.15], typical: 1.1}

rules:
  #: R49 Annex 4, 8.6.2, eq. 68 | GTR 4, 8.6.2*
  - id: nmhc_cutter
    title: Non-methane hydrocarbons, by a cutter spanned on propane
    defines: c_NMHC{wet}
    method: cutter
    when: {cutter_calibration: propane}
    assumes: &on_propane The detector behind the cutter is taken to be spanned on propane; set `cutter_calibration`.
    must_be_stated: true
    if_given: c_NMC{wet}
    expr: (c_HC{wet} * (1 - E_M) - c_NMC{wet}) / (E_E - E_M)
    evidence: recalled

  #: R49 Annex 4, 8.6.2, eq. 67 | GTR 4, 8.6.2*
  - id: methane_cutter
    title: Methane, by a cutter spanned on propane
    defines: c_CH4{wet}
    method: cutter
    when: {cutter_calibration: propane}
    assumes: *on_propane
    must_be_stated: true
    if_given: c_NMC{wet}
    expr: (c_NMC{wet} - c_HC{wet} * (1 - E_E)) / (r_h * (E_E - E_M))
    note: >-
      The text puts r_h in the first equation of this pair, so that one is taken to give methane.
      The text lets an r_h below 1.05 be left out; to do so, give it as 1.
    evidence: recalled

  #: R49 Annex 4, 8.6.2, eq. 67a | GTR 4, 8.6.2*
  - id: nmhc_cutter_on_methane
    title: Non-methane hydrocarbons, by a cutter spanned on methane
    defines: c_NMHC{wet}
    method: cutter spanned on methane
    when: {cutter_calibration: methane}
    if_given: c_NMC{wet}
    expr: (c_HC{wet} * (1 - E_M) - c_NMC{wet} * r_h * (1 - E_M)) / (E_E - E_M)
    note: &omit_r_h "The text lets an r_h below 1.05 be left out; to do so, give it as 1."
    evidence: recalled

  #: R49 Annex 4, 8.6.2, eq. 68a | GTR 4, 8.6.2*
  - id: methane_cutter_on_methane
    title: Methane, by a cutter spanned on methane
    defines: c_CH4{wet}
    method: cutter spanned on methane
    when: {cutter_calibration: methane}
    if_given: c_NMC{wet}
    expr: (c_NMC{wet} * r_h * (1 - E_M) - c_HC{wet} * (1 - E_E)) / (r_h * (E_E - E_M))
    note: *omit_r_h
    evidence: recalled

  #: regcalc's own step, for R49 Annex 4, 8.6.2 | GTR 4, 8.6.2*
  - id: nmhc_chromatograph
    title: Non-methane hydrocarbons, from measured methane
    nature: internal
    serves: nmhc_cutter
    defines: c_NMHC{wet}
    method: chromatograph
    expr: c_HC{wet} - r_h * c_CH4{wet}
    note: The text offers no chromatograph, and has no equation for methane from an analyser of its own.
    evidence: derived
