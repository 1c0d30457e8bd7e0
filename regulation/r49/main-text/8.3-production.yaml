title: Conformity of production
annex: ""  # the main text
include: appendices-1-to-3-production-plans.yaml

procedures:
  - when: {cop_plan: [known_deviation, unknown_deviation, attributes]}
    stands_alone: true
    results: ["e_{limited}_lot", "cop_statistic_{limited}", "cop_engines_{limited}", "cop_fail_{limited}"]

plots:
  - title: "{limited} of each engine"
    when: {cop_plan: [known_deviation, unknown_deviation, attributes]}
    style: dots
    x: "n_{limited}_lot"
    y: "e_{limited}_lot"
    bound_y: "L_{limited}"

symbols:
  cop_testing: {meaning: whether the manufacturer has stopped testing the lot, options: [continues, stopped], default: continues}
  "e_{limited}_new": {meaning: "{limited} of each new engine, before deterioration", unit: "{limited.specific}", shape: series, each_row: engine}
  "e_{limited}_run_in": {meaning: "{limited} of the first engine after running in", unit: "{limited.specific}", shape: single}
  "e_{limited}_evolved": {meaning: "{limited} of each engine, as if run in", unit: "{limited.specific}", each_row: engine}
  "e_{limited}_lot":
    meaning: "final {limited} result of each engine, in the order of testing"
    unit: "{limited.specific}"
    shape: series
    each_row: engine
    measured: true
    when: {deterioration: [multiplicative, additive, assigned]}
  "e_{limited}_counted": {meaning: "final {limited} result of each engine, rounded as for a single test", unit: "{limited.specific}"}
  t_run_in: {meaning: time for which each engine that was run in has run, unit: h}
  "s_{limited}_lot": {meaning: "standard deviation in production of the logarithm of {limited}", shape: single, plausible: [0.001, 2]}
  "n_{limited}_lot": {meaning: "sample size after each engine's {limited}"}
  "d_{limited}_lot": {meaning: "logarithm of each engine's {limited} over the limit"}
  "d_{limited}_mean": {meaning: "mean of those logarithms of {limited} so far"}
  "v_{limited}_lot": {meaning: "their standard deviation for {limited} so far"}
  "cop_statistic_{limited}_i":
    meaning: "test statistic of {limited} after each engine"
    when: {cop_plan: [known_deviation, unknown_deviation, attributes]}
  "cop_row_{limited}": {meaning: "row of the plan after each engine's {limited}"}
  "cop_decided_{limited}":
    meaning: "whether {limited} is decided after each engine"
    unit: flag
    when: {cop_plan: [known_deviation, unknown_deviation, attributes]}
  "cop_engines_{limited}": {meaning: "sample size at the first decision on {limited}, or else so far"}
  "cop_statistic_{limited}": {meaning: "test statistic of {limited} over all the engines"}
  "cop_deciding_{limited}": {meaning: "test statistic of {limited} at that sample size"}
  "cop_pass_{limited}": {meaning: "pass decision number for {limited} at that sample size", marks: {none: -1}}
  "cop_fail_{limited}": {meaning: "fail decision number for {limited} at that sample size"}

rules:
  #: R49, 8.3.3.2
  - id: evolution
    title: Results with the first engine's evolution coefficient
    at: {paragraph: 8.3.3.2*}
    defines: e_{limited}_evolved
    method: first engine run in
    if_given: "e_{limited}_run_in"
    expr: e_{limited}_new * (e_{limited}_run_in / first(e_{limited}_new))
    seen_in: r49/07/s4

  #: R49, 8.3.3.1
  - id: running_in
    title: An engine is run in for at most 125 hours
    at: {paragraph: 8.3.3.1*}
    when: {cop_plan: [known_deviation, unknown_deviation, attributes]}
    if_given: [
      t_run_in, e_NOx_run_in, e_CO_run_in, e_HC_run_in, e_NMHC_run_in, e_CH4_run_in, e_NH3_run_in,
      e_PM_run_in, e_PN_run_in]
    require: t_run_in <= 125
    needed_for: validity
    asks_for: the hours for which the engine was run in
    seen_in: r49/07/s4

  #: regcalc's own step, for R49, 8.3.3
  - id: not_run_in
    title: Results of engines that are all new, or all run in
    at: {paragraph: 8.3.3*}
    nature: internal
    defines: e_{limited}_evolved
    method: as measured
    expr: e_{limited}_new
    evidence: derived

  #: R49 Appendix 1, A.1.3
  - id: lot_multiplied
    title: Each engine's result times the deterioration factor
    at: {annex: Appendix 1, paragraph: A.1.3*}
    defines: e_{limited}_lot
    when: {deterioration: [multiplicative, assigned]}
    if_given: ["e_{limited}_new", "e_{limited}_evolved"]
    expr: e_{limited}_evolved * max(DF_{limited}, 1)
    evidence: derived

  #: R49 Appendix 1, A.1.3
  - id: lot_added
    title: Each engine's result plus the deterioration factor
    at: {annex: Appendix 1, paragraph: A.1.3*}
    defines: e_{limited}_lot
    when: {deterioration: additive}
    if_given: ["e_{limited}_new", "e_{limited}_evolved"]
    expr: e_{limited}_evolved + max(DF_{limited}, 0)
    evidence: derived

  #: regcalc's own step, for R49 Appendix 1, A.1.3
  - id: lot_undeteriorated
    title: Each engine's result, where no deterioration factor is to be applied
    at: {annex: Appendix 1, paragraph: A.1.3*}
    nature: internal
    defines: e_{limited}_lot
    when: {deterioration: none}
    if_given: ["e_{limited}_new", "e_{limited}_evolved"]
    expr: e_{limited}_evolved
    evidence: derived

  #: regcalc's own step, for R49 Appendix 1, A.1.3
  - id: lot_sizes
    title: The sample size after each engine
    at: {annex: Appendix 1, paragraph: A.1.3*}
    nature: internal
    defines: n_{limited}_lot
    expr: index(e_{limited}_lot)
    guards:
      - {when: {cycle: [PEMS, WNTE]}, message: production is judged on the WHTC and the WHSC, nature: law}
    evidence: derived

  #: R49 Appendix 2, A.2.4
  - id: lot_excess
    title: The logarithm of each result, less that of the limit
    at: {annex: Appendix 2, paragraph: A.2.4*}
    defines: d_{limited}_lot
    expr: ln(e_{limited}_lot / L_{limited})
    guards:
      - {check: "e_{limited}_lot > 0", message: "this plan takes logarithms, so give each result unrounded and above zero, or take the plan `attributes`", nature: internal}
    seen_in: r49/06/s0

  #: R49 Appendix 2, A.2.4
  - id: lot_mean_excess
    title: Mean of the logarithms of result over limit, after each engine
    at: {annex: Appendix 2, paragraph: A.2.4*}
    defines: d_{limited}_mean
    expr: running_sum(d_{limited}_lot) / index(d_{limited}_lot)
    seen_in: r49/06/s0

  #: R49 Appendix 2, A.2.4
  - id: lot_spread
    title: Standard deviation of the logarithms of result over limit, after each engine
    at: {annex: Appendix 2, paragraph: A.2.4*}
    defines: v_{limited}_lot
    expr: sqrt(max(running_sum(d_{limited}_lot^2) / index(d_{limited}_lot) - d_{limited}_mean^2, 1e-12))
    note: >-
      This is the text's standard deviation, rearranged so that it can be updated after each engine.
      The floor of 1e-12 is regcalc's own, so that equal results are decided by the side of the
      limit on which they lie.
    evidence: derived

  #: R49 Appendix 1, A.1.4
  - id: known_deviation_statistic
    title: The sum of the standardised deviations from the limit
    at: {annex: Appendix 1, paragraph: A.1.4*}
    defines: cop_statistic_{limited}_i
    when: {cop_plan: known_deviation}
    expr: 1 / s_{limited}_lot * running_sum(-d_{limited}_lot)
    seen_in: r49/06/s0

  #: R49 Appendix 2, A.2.5
  - id: unknown_deviation_statistic
    title: Test statistic, as the mean of the logarithms over their standard deviation
    at: {annex: Appendix 2, paragraph: A.2.5*}
    defines: cop_statistic_{limited}_i
    when: {cop_plan: unknown_deviation}
    expr: d_{limited}_mean / v_{limited}_lot
    seen_in: r49/06/s0

  #: regcalc's own step, for R49 Appendix 3, A.3.4
  - id: lot_rounded
    title: Before it is counted, each engine's result is rounded to one decimal place more than its limit
    at: {annex: Appendix 3, paragraph: A.3.4*}
    nature: internal
    defines: e_{limited}_counted
    for: {limited: rounded_to_places}
    method: with a limit
    expr: round(e_{limited}_lot, L_{limited}_places + 1)
    refers_to: rounding
    evidence: derived

  #: regcalc's own step, for R49 Appendix 3, A.3.4
  - id: lot_rounded_particle_number
    title: Before it is counted, each engine's particle number is rounded to three significant figures
    at: {annex: Appendix 3, paragraph: A.3.4*}
    nature: internal
    defines: e_PN_counted
    method: particle number
    expr: round_sig(e_PN_lot, 3)
    refers_to: rounding_particle_number
    evidence: derived

  #: regcalc's own step, for R49 Appendix 3, A.3.4
  - id: lot_unrounded
    title: Without a limit to round to, each engine's result is counted as given
    at: {annex: Appendix 3, paragraph: A.3.4*}
    nature: internal
    defines: e_{limited}_counted
    for: {limited: rounded_to_places}
    method: as given
    expr: e_{limited}_lot
    evidence: derived

  #: R49 Appendix 3, A.3.4
  - id: attributes_statistic
    title: The number of engines over the limit
    at: {annex: Appendix 3, paragraph: A.3.4*}
    defines: cop_statistic_{limited}_i
    when: {cop_plan: attributes}
    expr: running_sum(e_{limited}_counted > L_{limited})
    seen_in: r49/07/s4

  #: regcalc's own step, for R49, 8.3.2.2
  - id: lot_row
    title: Row of the sampling plan that applies after each engine
    at: {paragraph: 8.3.2.2*}
    nature: internal
    defines: cop_row_{limited}
    expr: first_reaching(min(n_{limited}_lot, last(n_plan)), n_plan)
    evidence: derived

  #: R49 Appendix 1, A.1.5
  - id: known_deviation_decision
    title: A decision is reached above the pass number, or below the fail number
    at: {annex: Appendix 1, paragraph: A.1.5*}
    defines: cop_decided_{limited}
    when: {cop_plan: known_deviation}
    expr: >-
      n_{limited}_lot >= first(n_plan) and (cop_statistic_{limited}_i > at(A_plan, cop_row_{limited})
      or cop_statistic_{limited}_i < at(B_plan, cop_row_{limited}) or n_{limited}_lot >= last(n_plan))
    seen_in: r49/07/s4

  #: R49 Appendix 2, A.2.5
  - id: other_decision
    title: A decision is reached at the pass number or under, and at the fail number or over
    at: {annex: Appendix 2, paragraph: A.2.5*}
    defines: cop_decided_{limited}
    when: {cop_plan: [unknown_deviation, attributes]}
    expr: >-
      n_{limited}_lot >= first(n_plan) and (cop_statistic_{limited}_i <= at(A_plan, cop_row_{limited})
      or cop_statistic_{limited}_i >= at(B_plan, cop_row_{limited}))
    seen_in: [r49/06/s0, r49/07/s4]

  #: R49, 8.3.2.3
  - id: deciding_engine
    title: The first decision stands, whatever later engines show
    at: {paragraph: 8.3.2.3*}
    defines: cop_engines_{limited}
    expr: first_where(n_{limited}_lot, cop_decided_{limited}, last(n_{limited}_lot))
    seen_in: r49/07/s4

  #: regcalc's own step, for R49, 8.3.2.3
  - id: lot_statistic
    title: The statistic of the whole sample
    at: {paragraph: 8.3.2.3*}
    nature: internal
    defines: cop_statistic_{limited}
    expr: last(cop_statistic_{limited}_i)
    evidence: derived

  #: regcalc's own step, for R49, 8.3.2.3
  - id: deciding_statistic
    title: The statistic at the decision
    at: {paragraph: 8.3.2.3*}
    nature: internal
    defines: cop_deciding_{limited}
    assumes: >-
      This decision is for one cycle. Where the engine has limits on both the WHTC and the WHSC, its
      production conforms only if the lot passes on each (paragraph 8.3.2.1).
    expr: at(cop_statistic_{limited}_i, cop_engines_{limited})
    evidence: derived

  #: regcalc's own step, for R49, 8.3.2.3
  - id: deciding_pass_number
    title: The pass number at the decision
    at: {paragraph: 8.3.2.3*}
    nature: internal
    defines: cop_pass_{limited}
    expr: at(A_plan, first_reaching(cop_engines_{limited}, n_plan))
    evidence: derived

  #: regcalc's own step, for R49, 8.3.2.3
  - id: deciding_fail_number
    title: The fail number at the decision
    at: {paragraph: 8.3.2.3*}
    nature: internal
    defines: cop_fail_{limited}
    expr: at(B_plan, first_reaching(cop_engines_{limited}, n_plan))
    evidence: derived

  #: R49 Appendix 1, A.1.5
  - id: known_deviation_limit
    title: The lot passes, with a known standard deviation
    at: {annex: Appendix 1, paragraph: A.1.5*}
    defines: limit_lot_{limited}
    when: {cop_plan: known_deviation}
    require: cop_deciding_{limited} > cop_pass_{limited} and cop_engines_{limited} >= first(n_plan)
    limit: cop_pass_{limited}
    unrounded: cop_deciding_{limited}
    only_with: L_{limited}
    guards:
      - {check: "max(cop_decided_{limited}) > 0", when: {cop_testing: continues}, message: test another engine, means: undecided, nature: law}
    seen_in: r49/07/s4

  #: R49, 8.3.2.3
  - id: lot_limit
    title: The lot passes
    at: {paragraph: 8.3.2.3*}
    defines: limit_lot_{limited}
    when: {cop_plan: [unknown_deviation, attributes]}
    require: cop_deciding_{limited} <= cop_pass_{limited} and cop_engines_{limited} >= first(n_plan)
    limit: cop_pass_{limited}
    unrounded: cop_deciding_{limited}
    only_with: L_{limited}
    guards:
      - {check: "max(cop_decided_{limited}) > 0", when: {cop_testing: continues}, message: test another engine, means: undecided, nature: law}
    seen_in: r49/07/s4
