title: Regeneration of the aftertreatment

sets:
  regenerating:
    from: species
    remove: [CO2, O2, NMC, NH3]
    add: {_: {of: ""}}
    before: NOx
    defaults: {specific: g/kWh, of: "of {regenerating}"}
  adjusted: {from: species, remove: [CO2, O2, NMC, NH3], defaults: {specific: g/kWh}}
  scattering: {from: species, remove: [CO2, O2, NMC, NH3, PN]}

symbols:
  regeneration: {meaning: how periodic regeneration is allowed for, options: [none, multiplicative, additive]}
  regenerated: {meaning: whether a regeneration occurred in this test, options: ["yes", "no"]}
  n_t: {meaning: number of tests without regeneration, typical: 9}
  n_r: {meaning: number of tests with regeneration, typical: 1}
  "e_mean_{regenerating}": {meaning: "mean emission {regenerating.of} without regeneration", unit: "{regenerating.specific}", typical: 0.3}
  "e_r_{regenerating}": {meaning: "mean emission {regenerating.of} with regeneration", unit: "{regenerating.specific}", typical: 0.8}
  "e_w_{regenerating}": {meaning: "weighted emission {regenerating.of}", unit: "{regenerating.specific}"}
  "k_r_u_{regenerating}":
    meaning: "upward regeneration factor {regenerating.of}; an additive one is in the result's unit"
    unit: any
    additive_unit: "{regenerating.specific}"
    additive_when: {regeneration: additive}
    when: {regeneration: [multiplicative, additive]}
  "k_r_d_{regenerating}":
    meaning: "downward regeneration factor {regenerating.of}; an additive one is in the result's unit"
    unit: any
    additive_unit: "{regenerating.specific}"
    additive_when: {regeneration: additive}
    when: {regeneration: [multiplicative, additive]}
  "k_r_{adjusted}": {meaning: "regeneration factor that {adjusted} takes in this test", unit: any, additive_unit: "{adjusted.specific}", additive_when: {regeneration: additive}}
  n_t_measured: {meaning: number of hot tests that were run without regeneration to find the factors}
  n_r_measured: {meaning: number of hot tests that were run with regeneration to find the factors}
  constant_between: {meaning: whether emissions are shown to be constant between regenerations, options: ["yes", "no"]}
  "e_{scattering}_between": {meaning: "{scattering} results that show it constant between regenerations", unit: g/kWh, shape: series, each_row: test}
  "e_{scattering}_continuous": {meaning: "{scattering} results of the hot tests that show regeneration to be continuous", unit: g/kWh, shape: series, each_row: test}

rules:
  #: R49 Annex 4, 6.6.1 | GTR 4, 6.6*
  - id: continuous_regeneration
    title: With continuous regeneration, three hot tests or more scatter by at most 25 % or 0.005 g/kWh
    defines: continuous_regeneration_{scattering}
    if_given: e_{scattering}_continuous
    require: >-
      count(e_{scattering}_continuous) >= 3
      and max(abs(e_{scattering}_continuous - mean(e_{scattering}_continuous)))
      <= max(0.25 * mean(e_{scattering}_continuous), 0.005)
    note: The scatter is taken about the mean. An engine that fails this needs regeneration factors.
    seen_in: r49/07/s4

  #: R49 Annex 4, 6.6.2 | GTR 4, 6.6.2
  - id: regeneration_tests
    title: The regeneration factors rest on one hot test with regeneration and two without
    if_given: [n_t_measured, n_r_measured]
    require: n_r_measured >= 1 and (n_t_measured >= 2 or (n_t_measured >= 1 and constant_between is yes))
    seen_in: r49/07/s4

  #: R49 Annex 4, 6.6.2 | GTR 4, 6.6.2
  - id: constant_emission
    title: Between regenerations, results stay within 25 % or 0.005 g/kWh
    defines: constant_{scattering}
    if_given: e_{scattering}_between
    require: >-
      count(e_{scattering}_between) >= 2
      and max(abs(e_{scattering}_between - mean(e_{scattering}_between)))
      <= max(0.25 * mean(e_{scattering}_between), 0.005)
    note: The scatter is taken about the mean.
    seen_in: r49/07/s4

  #: R49 Annex 4, 6.6.2, eq. 5 | GTR 4, 6.6.2
  - id: regeneration_weighting
    title: Emission weighted over regeneration
    defines: e_w_{regenerating}
    expr: (n_t * e_mean_{regenerating} + n_r * e_r_{regenerating}) / (n_t + n_r)
    guards:
      - {check: n_r >= 1, message: n_r counts whole tests with regeneration and is at least 1, nature: law}
      - {check: n_t >= 0, message: n_t counts tests and cannot be below 0, nature: internal}
      - check: n_t >= 2
        message: two tests without regeneration are needed, or one if emissions are shown to be constant
        warn: true
        nature: law
    seen_in: r49/06/s0

  #: R49 Annex 4, 6.6.2, eq. 6 | GTR 4, 6.6.2
  - id: regeneration_up_multiplicative
    title: Upward regeneration factor, multiplicative
    defines: k_r_u_{regenerating}
    when: {regeneration: multiplicative}
    expr: e_w_{regenerating} / e_mean_{regenerating}
    seen_in: r49/06/s0

  #: R49 Annex 4, 6.6.2, eq. 6a | GTR 4, 6.6.2
  - id: regeneration_down_multiplicative
    title: Downward regeneration factor, multiplicative
    defines: k_r_d_{regenerating}
    when: {regeneration: multiplicative}
    expr: e_w_{regenerating} / e_r_{regenerating}
    seen_in: r49/06/s0

  #: R49 Annex 4, 6.6.2, eq. 7 | GTR 4, 6.6.2
  - id: regeneration_up_additive
    title: Upward regeneration factor, additive
    defines: k_r_u_{regenerating}
    when: {regeneration: additive}
    expr: e_w_{regenerating} - e_mean_{regenerating}
    seen_in: [r49/06/s0, r49/07/s4]

  #: R49 Annex 4, 6.6.2, eq. 8 | GTR 4, 6.6.2
  - id: regeneration_down_additive
    title: Downward regeneration factor, additive
    defines: k_r_d_{regenerating}
    when: {regeneration: additive}
    expr: e_w_{regenerating} - e_r_{regenerating}
    seen_in: [r49/06/s0, r49/07/s4]

  #: R49 Annex 4, 6.6.2 | GTR 4, 6.6.2
  - id: regeneration_direction_up
    title: A test without a regeneration takes the upward factor
    defines: k_r_{adjusted}
    when: {regenerated: "no"}
    expr: k_r_u_{adjusted}
    seen_in: r49/07/s4

  #: R49 Annex 4, 6.6.2 | GTR 4, 6.6.2
  - id: regeneration_direction_down
    title: A test with a regeneration takes the downward factor
    defines: k_r_{adjusted}
    when: {regenerated: "yes"}
    expr: k_r_d_{adjusted}
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: regeneration_multiplied
    title: Result times its regeneration factor
    defines: e_{adjusted}_reg
    when: {regeneration: multiplicative}
    if_given: &regeneration_data [
      regeneration, regenerated, "k_r_{adjusted}", "k_r_u_{adjusted}", "k_r_d_{adjusted}",
      "e_w_{adjusted}", "e_r_{adjusted}"]
    expr: e_{adjusted} * k_r_{adjusted}
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: regeneration_added
    title: Result plus its regeneration factor
    defines: e_{adjusted}_reg
    when: {regeneration: additive}
    if_given: *regeneration_data
    expr: e_{adjusted} + k_r_{adjusted}
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 8.6.3 | GTR 4, 8.6.3
  - id: no_regeneration
    title: Result without periodic regeneration
    nature: internal
    serves: regeneration_multiplied
    defines: e_{adjusted}_reg
    when: {regeneration: none}
    assumes: No regeneration factor is applied; set `regeneration`.
    expr: e_{adjusted}
    evidence: derived
