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
  #: R49 Annex 7, 3.7.1 | GTR 4, 8*
  #: Amended by the base text of UN R49/06: see regulation/r49/06.yaml
  - id: deterioration_multiplied
    title: Result times its deterioration factor
    serves: rounding
    defines: e_{limited}_final
    when: {deterioration: multiplicative}
    if_given: [deterioration, "DF_{limited}"]
    expr: e_{limited}_reg * max(DF_{limited}, 1)
    guards:
      - {check: "DF_{limited} >= 1", message: a multiplicative factor below 1 counts as 1, warn: true, nature: law}
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.7.1 | GTR 4, 8*
  - id: deterioration_added
    title: Result plus its deterioration factor
    serves: rounding
    defines: e_{limited}_final
    when: {deterioration: additive}
    if_given: [deterioration, "DF_{limited}"]
    expr: e_{limited}_reg + max(DF_{limited}, 0)
    guards:
      - {check: "DF_{limited} >= 0", message: an additive factor below 0 counts as 0, warn: true, nature: law}
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 8 | GTR 4, 8*
  - id: no_deterioration
    title: Result without a deterioration factor
    nature: internal
    serves: rounding
    defines: e_{limited}_final
    when: {deterioration: none}
    assumes: No deterioration factor is applied; set `deterioration`.
    expr: e_{limited}_reg
    evidence: derived

  #: R49 Annex 4, 8 | GTR 4, 8*
  - id: rounding
    title: The final result is rounded once, to one decimal place more than its limit
    defines: e_{limited}_rounded
    for: {limited: rounded_to_places}
    expr: round(e_{limited}_final, L_{limited}_places + 1)
    note: Half to even on the decimal value, as in ASTM E 29.
    seen_in: r49/07/s4

  #: R49 Annex 4, 10.4.4.4 | GTR 4, 8*
  - id: rounding_particle_number
    title: Particle number is rounded to three significant figures
    serves: rounding
    defines: e_PN_rounded
    expr: round_sig(e_PN_final, 3)
    evidence: inferred
