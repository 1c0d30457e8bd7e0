title: Drift correction of the gas analysers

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

rules:
  #: R49 Annex 4, 8.6.1, eq. 66 | GTR 4, 8.6.1, eq. 68
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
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

  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  #: Amended by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/8.6.1-drift-correction-reference.yaml
  - id: drift_provision
    title: Where the drift correction applies
    text: >-
      The corrected concentration replaces the measured one in each equation referred to, sample by
      sample where that is instantaneous, and for the background as well as the sample.
    refers_to: [raw_mass_tabulated, raw_mass_exact, diluted_mass, diluted_u_exact, diluted_mass_compensated]
    speaks_of: ["c_{gas}h", "c_{gas}e", "c_{gas}_net"]
    seen_in: r49/07/s4
