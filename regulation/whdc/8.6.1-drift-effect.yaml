title: How far drift correction may change a result

symbols:
  "e_{gas}_uncor": {meaning: "specific emission of {gas} without drift correction", unit: g/kWh}
  "e_{gas}_drift": {meaning: "what drift correction changes in e_{gas}", unit: g/kWh}
  "e_{gas}_basis": {meaning: "what the change in e_{gas} is held against", unit: g/kWh}

rules:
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
      - {that: e_NOx + e_NOx_drift == e_NOx_uncor, given: {e_NOx: 0.39, e_NOx_uncor: 0.4}, because: a fall counts like a rise}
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
    seen_in: r49/07/s4
    examples:
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.4, L_NOx: 0.46}
        result: 0.46
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.5, L_NOx: 0.46}
        result: 0.5
        source: UN R49, 07 series, Annex 4, para. 8.6.1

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
    seen_in: r49/07/s4
    examples:
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.02, e_NOx_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.021, e_NOx_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  # These two also come from other analysers' readings, so their own span gas cannot be the trigger.
  - id: drift_agreement_methane
    title: Drift correction changes CH4 by at most 4 %
    defines: drift_effect_CH4
    method: from the cutter
    if_given: [c_NMCw, c_NMCe]
    require: e_CH4_drift <= 0.04 * e_CH4_basis
    seen_in: r49/07/s4
    examples:
      - given: {e_CH4_drift: 0.02, e_CH4_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_CH4_drift: 0.021, e_CH4_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  - id: drift_agreement_nmhc
    title: Drift correction changes NMHC by at most 4 %
    defines: drift_effect_NMHC
    method: from its readings
    if_given: [c_NMCw, c_NMCe, c_CH4d, c_CH4w, c_CH4e, c_CH4ed, c_NMHCd, c_NMHCw, c_NMHCe, c_NMHCed]
    require: e_NMHC_drift <= 0.04 * e_NMHC_basis
    seen_in: r49/07/s4
    examples:
      - given: {e_NMHC_drift: 0.0064, e_NMHC_basis: 0.16}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_NMHC_drift: 0.0065, e_NMHC_basis: 0.16}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1
