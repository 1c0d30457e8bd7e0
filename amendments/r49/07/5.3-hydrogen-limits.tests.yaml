title: Tests of 5.3-hydrogen-limits.yaml
tests:
  total_hydrocarbon_limit:
    physics:
      - {that: L_HC == L_NMHC and L_HC_places == L_NMHC_places, because: the note makes the two limits one}
    examples:
      - of: L_HC
        given: {cycle: WHTC, ignition: positive, fuel: hydrogen}
        result: 0.16
        source: UN R49, 07 series, Table 1 and its third note

  limit_where_measured:
    examples:
      - {of: L_CH4_due, given: {cycle: WHTC, ignition: positive, e_CH4: 0.01}, result: 0.5, source: "UN R49, 07 series, Table 1"}

  limit_if_measured:
    examples:
      - {of: limit_CH4, given: {e_CH4_rounded: 0.5, L_CH4: 0.5, L_CH4_due: 0.5}, result: 1, source: regression value}
      - {of: limit_CH4, given: {e_CH4_rounded: 0.5001, L_CH4: 0.5, L_CH4_due: 0.5}, result: 0, source: regression value}

  limit_beside_non_methane:
    examples:
      - {given: {e_HC_rounded: 0.2, L_HC_due: 0.16}, result: 0, source: regression value}
