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
      - that: c_NOxd_cor == c_ref_z_NOx
        given: {c_NOxd: 7.5, c_ref_z_NOx: 5, c_ref_s_NOx: 900, c_pre_z_NOx: 6, c_post_z_NOx: 9, c_pre_s_NOx: 902, c_post_s_NOx: 878}
        because: the mean zero response stands for the zero gas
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
    seen_in: r49/07/s4
