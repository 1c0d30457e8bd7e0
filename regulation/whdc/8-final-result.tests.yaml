title: Tests of 8-final-result.yaml
tests:
  deterioration_multiplied:
    physics:
      - {that: e_NOx_final == e_NOx, given: {e_NOx: 0.3, e_NOx_reg: 0.3, DF_NOx: 1}, because: a factor of one changes nothing}
      - {that: e_NOx_final / e_NOx_reg == DF_NOx, given: {e_NOx_reg: 0.3, DF_NOx: 1.2}, because: the factor is the ratio of aged to new}
    examples:
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3, DF_NOx: 1.15}
        result: 0.345
        source: regression value
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3, DF_NOx: 0.85}
        result: 0.3
        source: UN R49, 07 series, Annex 7, para. 3.5.3

  deterioration_added:
    physics:
      - {that: e_NOx_final > e_NOx_reg, given: {e_NOx_reg: 0.3, DF_NOx: 0.02}, because: an engine gets no cleaner with age}
    examples:
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3, DF_NOx: 0.02}
        result: 0.32
        source: regression value
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3, DF_NOx: -0.1}
        result: 0.3
        source: UN R49, 07 series, Annex 7, para. 3.5.3

  no_deterioration:
    examples:
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3}
        result: 0.3
        source: regression value

  rounding:
    physics:
      - that: abs(e_NOx_rounded - e_NOx_final) <= 0.5 * 10^(-L_NOx_places - 1) and e_NOx_rounded != e_NOx_final
        given: {e_NOx_final: 0.45444, L_NOx_places: 3}
        because: rounding moves a value by half of its last place at most
    examples:
      - of: e_CO_rounded
        given: {e_CO_final: [1.75, 1.85], L_CO_places: 0}
        result: [1.8, 1.8]
        source: 40 CFR 1065.20
      - of: e_CO_rounded
        given: {e_CO_final: [5.500, 4.500], L_CO_places: -1}
        result: [6, 4]
        source: 40 CFR 1065.20

  rounding_particle_number:
    physics:
      - {that: e_PN_rounded == 1.23e11, given: {e_PN_final: 1.23456e11}, because: three figures are kept}
    examples:
      - given: {e_PN_final: 5.6789e11}
        result: 5.68e11
        within: 0.0001 %
        source: regression value
