title: The sampling plan over vehicles in service
annex: Annex 8

symbols:
  lot: {meaning: whether the test is the decision on a lot of vehicles in service, options: [none, in_service], default: none}
  nonconforming: {meaning: "1 for each vehicle that failed and 0 for each that passed, in the order of testing", unit: flag, shape: series, each_row: vehicle}
  vehicles_tested: {meaning: number of vehicles tested}
  vehicles_row: {meaning: sample sizes of the plan}
  vehicles_pass_row: {meaning: pass decision numbers of the plan}
  vehicles_fail_row: {meaning: fail decision numbers of the plan}
  failed_so_far: {meaning: nonconforming vehicles after each test}
  vehicles_pass_i: {meaning: pass decision number after each test}
  vehicles_fail_i: {meaning: fail decision number after each test}
  vehicles_deciding: {meaning: "sample size at the first decision, or else so far"}
  vehicles_failed: {meaning: nonconforming vehicles at that sample size}
  vehicles_pass: {meaning: pass decision number at that sample size, marks: {none: -1}}
  vehicles_fail: {meaning: fail decision number at that sample size}

rules:
  #: R49 Annex 8, 3.1.3, Table 1
  - id: vehicle_plan
    title: Pass and fail decision numbers of the sampling plan
    at: {paragraph: 3.1.3*, table: 1*}
    columns: [vehicles_row, vehicles_pass_row, vehicles_fail_row]
    rows:
      3: [3, -1, 3]
      4: [4, 0, 4]
      5: [5, 0, 4]
      6: [6, 1, 4]
      7: [7, 1, 4]
      8: [8, 2, 4]
      9: [9, 2, 4]
      10: [10, 3, 4]
    note: Three vehicles cannot pass. The text has a dash there, and this table -1.
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, 3.1.2
  - id: vehicle_count
    title: Number of vehicles tested
    at: {paragraph: 3.1.2*}
    nature: internal
    defines: vehicles_tested
    expr: count(nonconforming)
    evidence: derived

  #: R49 Annex 8, 3.1.2
  - id: failures_so_far
    title: Number of nonconforming vehicles after each test
    at: {paragraph: 3.1.2*}
    defines: failed_so_far
    expr: running_sum(nonconforming)
    guards:
      - {check: nonconforming == 0 or nonconforming == 1, message: "write 1 for each vehicle that failed, and 0 for each that passed", nature: internal}
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, 3.1.3
  - id: vehicle_decision_numbers
    title: The decision numbers after each test
    at: {paragraph: 3.1.3*}
    nature: internal
    columns: [vehicles_pass_i, vehicles_fail_i]
    rows:
      any:
        - at(vehicles_pass_row, first_reaching(min(index(failed_so_far), last(vehicles_row)), vehicles_row))
        - at(vehicles_fail_row, first_reaching(min(index(failed_so_far), last(vehicles_row)), vehicles_row))
    evidence: derived

  #: R49 Annex 8, 3.1.3
  - id: deciding_vehicle
    title: Number of vehicles at which the first decision is reached
    at: {paragraph: 3.1.3*}
    defines: vehicles_deciding
    expr: >-
      first_where(index(failed_so_far), failed_so_far <= vehicles_pass_i or failed_so_far >= vehicles_fail_i,
      count(failed_so_far))
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, 3.1.3
  - id: at_deciding_vehicle
    title: Nonconforming vehicles and decision numbers at the first decision
    at: {paragraph: 3.1.3*}
    nature: internal
    columns: [vehicles_failed, vehicles_pass, vehicles_fail]
    rows:
      any: ["at(failed_so_far, vehicles_deciding)", "at(vehicles_pass_i, vehicles_deciding)", "at(vehicles_fail_i, vehicles_deciding)"]
    evidence: derived

  #: R49 Annex 8, 3.1.3
  - id: limit_vehicles
    title: The lot of vehicles passes
    at: {paragraph: 3.1.3*}
    when: {lot: in_service}
    require: vehicles_failed <= vehicles_pass
    limit: vehicles_pass
    unrounded: vehicles_failed
    guards:
      - check: vehicles_failed <= vehicles_pass or vehicles_failed >= vehicles_fail
        message: test another vehicle
        means: undecided
        nature: law
    seen_in: r49/07/s4
