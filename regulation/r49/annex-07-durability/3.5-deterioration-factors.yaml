title: Deterioration factors from service accumulation
annex: Annex 7

plots:
  - {title: "{limited} as the engine ages", x: distance, y: "e_{limited}_fitted", fit: ["e_{limited}_zero", "b_{limited}_aged"]}

symbols:
  distance: {meaning: distance at each test of the service accumulation, unit: km, shape: series, plausible: [0, 2000000]}
  "e_{limited}_aged": {meaning: "{limited} in each test of the service accumulation", unit: "{limited.specific}", shape: series}
  "e_{limited}_fitted": {meaning: "{limited} as it enters the regression", unit: "{limited.specific}"}
  "b_{limited}_aged": {meaning: "growth of {limited} with distance", unit: "({limited.specific})/km"}
  "e_{limited}_zero": {meaning: "{limited} by the regression, at no distance", unit: "{limited.specific}"}
  "e_{limited}_start": {meaning: "{limited} by the regression, at the schedule's start", unit: "{limited.specific}"}
  "e_{limited}_end": {meaning: "{limited} by the regression, at the end of the useful life", unit: "{limited.specific}"}
  life_row: {meaning: the useful lives that the text knows, unit: km}
  distance_row: {meaning: least service accumulation for each of them, unit: km}
  distance_min: {meaning: least service accumulation, unit: km}

rules:
  - id: aged_results_rounded
    title: Each result has one place more than the limit shows
    at: {paragraph: 3.5.1*}
    defines: e_{limited}_fitted
    for: {limited: rounded_to_places}
    method: with a limit
    expr: round(e_{limited}_aged, L_{limited}_places + 1)
    seen_in: r49/07/s4
    physics:
      - {that: last(e_NOx_fitted) == 0.3123, given: {e_NOx_aged: [0.3, 0.31234], L_NOx_places: 3}, because: 460 mg/kWh makes it 312.3}
    examples:
      - {of: e_NOx_fitted, given: {e_NOx_aged: [0.3, 0.31236], L_NOx_places: 3}, result: [0.3, 0.3124], source: regression value}

  - id: aged_results
    title: Where no limit shows places, each result as it is
    at: {paragraph: 3.5.1*}
    defines: e_{limited}_fitted
    method: as given
    expr: e_{limited}_aged
    evidence: derived
    examples:
      - {of: e_PN_fitted, given: {e_PN_aged: [1e11, 2e11]}, result: [1e11, 2e11], source: regression value}

  - id: ageing_slope
    title: Slope of the best straight line
    at: {paragraph: 3.5.1*}
    defines: b_{limited}_aged
    expr: sum((e_{limited}_fitted - mean(e_{limited}_fitted)) * (distance - mean(distance))) / sum((distance - mean(distance))^2)
    guards:
      - {check: "count(e_{limited}_fitted) == count(distance)", message: give one result for each distance}
    evidence: derived
    physics:
      - {that: b_NOx_aged == 0.001, given: {distance: [0, 100, 300], e_NOx_fitted: [0.2, 0.3, 0.5]}, because: the points lie on such a line}
    examples:
      - {of: b_NOx_aged, given: {distance: [0, 100, 200], e_NOx_fitted: [0.1, 0.3, 0.2]}, result: 0.0005, source: regression value}

  - id: ageing_intercept
    title: Intercept of that line
    at: {paragraph: 3.5.1*}
    defines: e_{limited}_zero
    expr: mean(e_{limited}_fitted) - b_{limited}_aged * mean(distance)
    evidence: derived
    physics:
      - {that: e_NOx_zero == 0.2, given: {distance: [0, 100, 300], e_NOx_fitted: [0.2, 0.3, 0.5]}, because: the points lie on such a line}
    examples:
      - {of: e_NOx_zero, given: {distance: [0, 100, 200], e_NOx_fitted: [0.1, 0.3, 0.2]}, result: 0.15, source: regression value}

  - id: emission_at_start
    title: The line at the start of the schedule
    at: {paragraph: 3.5.2*}
    defines: e_{limited}_start
    expr: e_{limited}_zero + b_{limited}_aged * min(distance)
    note: The schedule starts with its first test.
    evidence: derived
    physics:
      - {that: e_NOx_start == 0.3, given: {distance: [100, 200, 300], e_NOx_fitted: [0.3, 0.4, 0.5]}, because: the line runs through the first test}
    examples:
      - {of: e_NOx_start, given: {distance: [100, 200], e_NOx_zero: 0.2, b_NOx_aged: 0.0005}, result: 0.25, source: regression value}

  - id: emission_at_end
    title: The line at the end of the useful life
    at: {paragraph: 3.5.2*}
    defines: e_{limited}_end
    expr: e_{limited}_zero + b_{limited}_aged * useful_life
    evidence: derived
    physics:
      - that: e_NOx_end == 0.5
        given: {distance: [0, 100000, 300000], e_NOx_fitted: [0.2, 0.3, 0.5], useful_life: 300000}
        because: the line runs through a test at that distance
    examples:
      - {of: e_NOx_end, given: {useful_life: 700000, e_NOx_zero: 0.2, b_NOx_aged: 1e-7}, result: 0.27, source: regression value}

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
      - {check: "e_{limited}_start > 0", message: "the line starts at zero or below, so no ratio has a meaning; take additive factors, or give this one instead of its results"}
    seen_in: r49/07/s4
    physics:
      - {that: DF_NOx * 0.2 == 0.3, given: {e_NOx_start: 0.2, e_NOx_end: 0.3}, because: it takes the new engine to the aged one}
    examples:
      - of: DF_NOx
        given: {deterioration: multiplicative, e_NOx_start: 0.2, e_NOx_end: 0.19}
        result: 1
        source: UN R49, 07 series, Annex 7, para. 3.5.3

  - id: additive_factor
    title: Additive deterioration factor
    at: {paragraph: 3.5.3*}
    method: service accumulation
    defines: DF_{limited}
    when: {deterioration: additive}
    if_given: ["e_{limited}_aged", "e_{limited}_end"]
    expr: max(e_{limited}_end - e_{limited}_start, 0)
    seen_in: r49/07/s4
    physics:
      - {that: DF_NOx + 0.2 == 0.3, given: {e_NOx_start: 0.2, e_NOx_end: 0.3}, because: it takes the new engine to the aged one}
    examples:
      - of: DF_NOx
        given: {deterioration: additive, e_NOx_start: 0.2, e_NOx_end: 0.19}
        result: 0
        source: UN R49, 07 series, Annex 7, para. 3.5.3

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
    examples:
      - {of: distance_row, result: [160000, 188000, 233000], source: "UN R49, 07 series, Annex 7, Table 1"}

  - id: least_accumulation
    title: The minimum for this useful life
    at: {paragraph: 3.2.1.8*}
    defines: distance_min
    expr: at(distance_row, first_reaching(useful_life, life_row))
    guards:
      - {check: sum(life_row == useful_life) == 1, message: "the text has no such useful life; leave it out, and give `vehicle`"}
    evidence: derived
    examples:
      - {given: {useful_life: 300000}, result: 188000, source: "UN R49, 07 series, Annex 7, Table 1"}

  - id: accumulation_length
    title: The schedule is long enough
    at: {paragraph: 3.2.1.6*}
    if_given: distance
    require: max(distance) - min(distance) >= distance_min
    seen_in: r49/07/s4
    examples:
      - {given: {distance: [1000, 233999], distance_min: 233000}, result: 0, source: "UN R49, 07 series, Annex 7, para. 3.2.1.6"}

  - id: accumulation_points
    title: The schedule has three test points or more
    at: {paragraph: 3.2.1.2*}
    if_given: distance
    require: count(sum_by(1, distance)) >= 3
    seen_in: r49/07/s4
    examples:
      - {given: {distance: [0, 0, 233000, 233000]}, result: 0, source: "UN R49, 07 series, Annex 7, para. 3.2.1.2"}

  - id: aged_within_limit
    title: The line is within the limit at both ends
    at: {paragraph: 3.2.1.3*}
    defines: aged_within_limit_{limited}
    if_given: "e_{limited}_aged"
    require: e_{limited}_start <= L_{limited} and e_{limited}_end <= L_{limited}
    only_with: L_{limited}
    needed_for: compliance
    seen_in: r49/07/s4
    examples:
      - of: aged_within_limit_NOx
        given: {e_NOx_aged: [0.4, 0.5], e_NOx_start: [0.46, 0.47, 0.4], e_NOx_end: [0.46, 0.4, 0.47], L_NOx: 0.46}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 7, para. 3.2.1.3
