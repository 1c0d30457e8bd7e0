title: Tests of 8.6.1-drift-effect.yaml
tests:
  uncorrected_emission:
    examples:
      - of: e_NOx_uncor
        given: {e_NOx: 0.4}
        result: 0.4
        source: regression value

  drift_effect:
    physics:
      - {that: e_NOx_drift == 0, given: {e_NOx: 0.4}, because: without drift data nothing is corrected}
      - {that: e_NOx + e_NOx_drift == e_NOx_uncor, given: {e_NOx: 0.39, e_NOx_uncor: 0.4}, because: a fall counts like a rise}
    examples:
      - of: e_NOx_drift
        given: {e_NOx: 0.39, e_NOx_uncor: 0.4}
        result: 0.01
        source: regression value

  drift_basis_limit:
    examples:
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.4, L_NOx: 0.46}
        result: 0.46
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: e_NOx_basis
        given: {e_NOx_uncor: 0.5, L_NOx: 0.46}
        result: 0.5
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  drift_basis:
    examples:
      - of: e_CO2_basis
        given: {e_CO2_uncor: 680}
        result: 680
        source: regression value

  drift_agreement:
    examples:
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.02, e_NOx_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - of: drift_effect_NOx
        given: {e_NOx_drift: 0.021, e_NOx_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  drift_agreement_methane:
    examples:
      - given: {e_CH4_drift: 0.02, e_CH4_basis: 0.5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_CH4_drift: 0.021, e_CH4_basis: 0.5}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1

  drift_agreement_nmhc:
    examples:
      - given: {e_NMHC_drift: 0.0064, e_NMHC_basis: 0.16}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 8.6.1
      - given: {e_NMHC_drift: 0.0065, e_NMHC_basis: 0.16}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 8.6.1
