title: How far drift correction may change a result

symbols:
  "e_{gas}_uncor": {meaning: "specific emission of {gas} without drift correction", unit: g/kWh}
  "e_{gas}_drift": {meaning: "what drift correction changes in e_{gas}", unit: g/kWh}
  "e_{gas}_basis": {meaning: "what the change in e_{gas} is held against", unit: g/kWh}

rules:
  #: regcalc's own step, for R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: uncorrected_emission
    title: Specific emission without drift correction
    nature: internal
    serves: drift_agreement
    defines: e_{gas}_uncor
    from: {all: uncorrected}
    expr: e_{gas}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_effect
    title: Change that drift correction makes to a specific emission
    nature: internal
    serves: drift_agreement
    defines: e_{gas}_drift
    expr: abs(e_{gas} - e_{gas}_uncor)
    evidence: derived

  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_basis_limit
    title: The effect of drift is judged against the greater of the uncorrected result and the limit
    defines: e_{gas}_basis
    for: {gas: limited_gas}
    method: with a limit
    expr: max(e_{gas}_uncor, L_{gas})
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_basis
    title: Where no limit is known, the effect of drift is judged against the uncorrected result
    nature: internal
    serves: drift_agreement
    defines: e_{gas}_basis
    method: without a limit
    expr: abs(e_{gas}_uncor)
    evidence: derived

  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_agreement
    title: Drift correction changes the result by at most 4 %
    defines: drift_effect_{gas}
    for: {gas: drift_checked}
    if_given: c_ref_s_{gas}
    require: e_{gas}_drift <= 0.04 * e_{gas}_basis
    seen_in: r49/07/s4

  # These two also come from other analysers' readings, so their own span gas cannot be the trigger.
  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_agreement_methane
    title: Drift correction changes CH4 by at most 4 %
    defines: drift_effect_CH4
    method: from the cutter
    if_given: [c_NMCw, c_NMCe]
    require: e_CH4_drift <= 0.04 * e_CH4_basis
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - id: drift_agreement_nmhc
    title: Drift correction changes NMHC by at most 4 %
    defines: drift_effect_NMHC
    method: from its readings
    if_given: [c_NMCw, c_NMCe, c_CH4d, c_CH4w, c_CH4e, c_CH4ed, c_NMHCd, c_NMHCw, c_NMHCe, c_NMHCed]
    require: e_NMHC_drift <= 0.04 * e_NMHC_basis
    seen_in: r49/07/s4
