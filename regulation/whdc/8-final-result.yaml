title: The final result, with its deterioration factor and its rounding

symbols:
  deterioration: {meaning: how deterioration is allowed for, options: [none, multiplicative, additive]}
  "DF_{limited}":
    meaning: "deterioration factor of {limited}; an additive one is in the result's unit"
    unit: any
    additive_unit: "{limited.specific}"
    additive_when: {deterioration: additive}
  "e_{limited}_final": {meaning: "final {limited} result, unrounded", unit: "{limited.specific}"}
  "e_{limited}_rounded": {meaning: "final {limited} result, rounded", unit: "{limited.specific}"}
  "L_{limited}": {meaning: "limit of {limited}", unit: "{limited.specific}"}
  "L_{limited}_places": {meaning: "decimal places that the limit of {limited} shows"}

rules:
  - id: deterioration_multiplied
    title: Result times its deterioration factor
    defines: e_{limited}_final
    when: {deterioration: multiplicative}
    if_given: [deterioration, "DF_{limited}"]
    expr: e_{limited}_reg * max(DF_{limited}, 1)
    guards:
      - {check: "DF_{limited} >= 1", message: a multiplicative factor below 1 counts as 1, warn: true}
    seen_in: r49/07/s4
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

  - id: deterioration_added
    title: Result plus its deterioration factor
    defines: e_{limited}_final
    when: {deterioration: additive}
    if_given: [deterioration, "DF_{limited}"]
    expr: e_{limited}_reg + max(DF_{limited}, 0)
    guards:
      - {check: "DF_{limited} >= 0", message: an additive factor below 0 counts as 0, warn: true}
    seen_in: r49/07/s4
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

  - id: no_deterioration
    title: Result without a deterioration factor
    defines: e_{limited}_final
    when: {deterioration: none}
    assumes: No deterioration factor is applied; set `deterioration`.
    expr: e_{limited}_reg
    evidence: derived
    examples:
      - of: e_NOx_final
        given: {e_NOx_reg: 0.3}
        result: 0.3
        source: regression value

  - id: rounding
    title: The one rounding, to one place more than the limit shows
    defines: e_{limited}_rounded
    for: {limited: rounded_to_places}
    expr: round(e_{limited}_final, L_{limited}_places + 1)
    note: Half to even on the decimal value, as in ASTM E 29.
    seen_in: r49/07/s4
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

  - id: rounding_particle_number
    title: Particle number is rounded to three significant figures
    defines: e_PN_rounded
    expr: round_sig(e_PN_final, 3)
    evidence: inferred
    physics:
      - {that: e_PN_rounded == 1.23e11, given: {e_PN_final: 1.23456e11}, because: three figures are kept}
    examples:
      - given: {e_PN_final: 5.6789e11}
        result: 5.68e11
        within: 0.0001 %
        source: regression value
