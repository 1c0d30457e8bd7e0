title: Deterioration factors from service accumulation
annex: Annex 7

plots:
  - {title: "{limited} as the engine ages", x: distance, y: "e_{limited}_fitted", fit: ["e_{limited}_zero", "b_{limited}_aged"]}

symbols:
  ageing_cycle:
    meaning: the cycle on which the tests of the service accumulation were run, where WHTC is the hot WHTC
    options: [WHTC, WHSC]
    follows: {ignition: {positive: WHTC}}  # such an engine has no limits on the WHSC
  "L_{limited}_aged": {meaning: "limit of {limited} on the cycle of the service accumulation's tests", unit: "{limited.specific}"}
  stabilisation:
    meaning: whether the manufacturer determined the engine's stabilisation period, or took the standard one
    options: [determined, standard]
  t_stabilisation: {meaning: time for which the engine ran before the service accumulation started, unit: h}
  t_repeat: {meaning: service accumulated between each void test and its repetition, unit: h}
  distance: {meaning: distance at each test of the service accumulation, unit: km, shape: series, plausible: [0, 2000000]}
  "e_{limited}_aged": {meaning: "{limited} in each test of the service accumulation", unit: "{limited.specific}", shape: series, each_row: ageing point}
  "e_{limited}_fitted": {meaning: "{limited} as it enters the regression", unit: "{limited.specific}"}
  "b_{limited}_aged": {meaning: "growth of {limited} with distance", unit: "({limited.specific})/km"}
  "e_{limited}_zero": {meaning: "{limited} by the regression, at no distance", unit: "{limited.specific}"}
  "e_{limited}_start": {meaning: "{limited} by the regression, at the schedule's start", unit: "{limited.specific}"}
  "e_{limited}_end": {meaning: "{limited} by the regression, at the end of the useful life", unit: "{limited.specific}"}
  life_row: {meaning: the useful lives that the text knows, unit: km}
  distance_row: {meaning: least service accumulation for each of them, unit: km}
  distance_min: {meaning: least service accumulation, unit: km}

rules:
  #: R49 Annex 7, 3.5.1
  - id: aged_results_rounded
    title: Each result of the service accumulation is rounded to one decimal place more than its limit
    at: {paragraph: 3.5.1*}
    defines: e_{limited}_fitted
    for: {limited: rounded_to_places}
    method: with a limit
    expr: round(e_{limited}_aged, L_{limited}_places + 1)
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 7, 3.5.1
  - id: aged_results
    title: Without a limit to round to, the results of the service accumulation are used as given
    at: {paragraph: 3.5.1*}
    nature: internal
    defines: e_{limited}_fitted
    method: as given
    expr: e_{limited}_aged
    evidence: derived

  #: R49 Annex 7, 3.5.1
  - id: ageing_slope
    title: Slope of the regression of emission on distance
    at: {paragraph: 3.5.1*}
    defines: b_{limited}_aged
    expr: sum((e_{limited}_fitted - mean(e_{limited}_fitted)) * (distance - mean(distance))) / sum((distance - mean(distance))^2)
    guards:
      - {check: "count(e_{limited}_fitted) == count(distance)", message: give one result for each distance, nature: internal}
    evidence: derived

  #: R49 Annex 7, 3.5.1
  - id: ageing_intercept
    title: Intercept of the regression of emission on distance
    at: {paragraph: 3.5.1*}
    defines: e_{limited}_zero
    expr: mean(e_{limited}_fitted) - b_{limited}_aged * mean(distance)
    evidence: derived

  #: R49 Annex 7, 3.5.2
  - id: emission_at_start
    title: Emission at the start of the service accumulation, by the regression
    at: {paragraph: 3.5.2*}
    defines: e_{limited}_start
    expr: e_{limited}_zero + b_{limited}_aged * min(distance)
    note: The schedule starts with its first test.
    evidence: derived

  #: R49 Annex 7, 3.5.2
  - id: emission_at_end
    title: Emission at the end of the useful life, by the regression
    at: {paragraph: 3.5.2*}
    defines: e_{limited}_end
    expr: e_{limited}_zero + b_{limited}_aged * useful_life
    evidence: derived

  #: R49 Annex 7, 3.5.3
  - id: multiplicative_factor
    title: Multiplicative deterioration factor
    at: {paragraph: 3.5.3*}
    method: service accumulation
    defines: DF_{limited}
    when: {deterioration: multiplicative}
    if_given: ["e_{limited}_aged", "e_{limited}_end"]
    assumes: The deterioration factor is taken to be multiplicative; set `deterioration`.
    expr: max(e_{limited}_end / e_{limited}_start, 1)
    guards:
      - {check: "e_{limited}_start > 0", message: "the line starts at zero or below, so no ratio has a meaning; take additive factors, or give this one instead of its results", nature: internal}
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.5.3
  - id: additive_factor
    title: Additive deterioration factor
    at: {paragraph: 3.5.3*}
    method: service accumulation
    defines: DF_{limited}
    when: {deterioration: additive}
    if_given: ["e_{limited}_aged", "e_{limited}_end"]
    expr: max(e_{limited}_end - e_{limited}_start, 0)
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.2.1.8, Table 1
  - id: least_accumulations
    title: Minimum service accumulation period
    at: {paragraph: 3.2.1.8*, table: 1*}
    columns: [life_row, distance_row]
    rows:
      light: [160000, 160000]
      medium: [300000, 188000]
      heavy: [700000, 233000]
    note: The text's rows are categories of vehicle, in the groups that have one useful life.
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 7, 3.2.1.8
  - id: least_accumulation
    title: Minimum service accumulation for this engine's useful life
    at: {paragraph: 3.2.1.8*}
    nature: internal
    defines: distance_min
    expr: at(distance_row, first_reaching(useful_life, life_row))
    guards:
      - {check: sum(life_row == useful_life) == 1, message: "the text has no such useful life; leave it out, and give `vehicle`", nature: internal}
    evidence: derived

  #: R49 Annex 7, 3.2.1.6
  - id: accumulation_length
    title: The service accumulation is long enough
    at: {paragraph: 3.2.1.6*}
    if_given: distance
    require: max(distance) - min(distance) >= distance_min
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.2.1.2
  - id: accumulation_points
    title: The service accumulation has three test points or more
    at: {paragraph: 3.2.1.2*}
    if_given: distance
    require: count(sum_by(1, distance)) >= 3
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.3.1.1
  - id: stabilisation_period
    title: The engine is stabilised for 60 to 125 hours, unless the manufacturer determined its own period
    at: {paragraph: 3.3.1.1*}
    if_given: [t_stabilisation, stabilisation]
    require: 60 <= t_stabilisation <= 125 or stabilisation is determined
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.4.1
  - id: void_test_repeated
    title: A void test of the service accumulation is repeated within 100 hours
    at: {paragraph: 3.4.1*}
    if_given: t_repeat
    require: t_repeat <= 100
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 7, 3.2.1.3
  - id: ageing_limit_whtc
    title: Results of the hot WHTC are held to the limits of the WHTC
    at: {paragraph: 3.2.1.3*}
    nature: internal
    defines: L_{limited}_aged
    when: {ageing_cycle: WHTC}
    from: {all: cycle is WHTC}
    expr: L_{limited}
    evidence: derived

  #: regcalc's own step, for R49 Annex 7, 3.2.1.3
  - id: ageing_limit_whsc
    title: Results of the WHSC are held to the limits of the WHSC
    at: {paragraph: 3.2.1.3*}
    nature: internal
    defines: L_{limited}_aged
    when: {ageing_cycle: WHSC}
    from: {all: cycle is WHSC}
    expr: L_{limited}
    evidence: derived

  #: R49 Annex 7, 3.2.1.3
  - id: aged_within_limit
    title: The regression is within the limit of its own cycle, at the start and at the end of the useful life
    at: {paragraph: 3.2.1.3*}
    defines: aged_within_limit_{limited}
    if_given: "e_{limited}_aged"
    require: e_{limited}_start <= L_{limited}_aged and e_{limited}_end <= L_{limited}_aged
    only_with: L_{limited}_aged
    needed_for: compliance
    note: One cycle's factors may serve the other cycle too, so this need not be the cycle of the test.
    seen_in: r49/07/s4
