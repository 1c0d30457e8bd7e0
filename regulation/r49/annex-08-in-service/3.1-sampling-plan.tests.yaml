title: Tests of 3.1-sampling-plan.yaml
tests:
  vehicle_plan:
    examples:
      - {of: vehicles_pass_row, result: [-1, 0, 0, 1, 1, 2, 2, 3], source: "UN R49, 07 series, Annex 8, Table 1"}

  vehicle_count:
    examples:
      - {given: {nonconforming: [0, 1, 0]}, result: 3, source: regression value}

  failures_so_far:
    examples:
      - {given: {nonconforming: [0, 1, 0, 1]}, result: [0, 1, 1, 2], source: "UN R49, 07 series, Annex 8, para. 3.1.2"}

  vehicle_decision_numbers:
    examples:
      - {of: vehicles_fail_i, given: {failed_so_far: [0, 0, 0, 0]}, result: [3, 3, 3, 4], source: "UN R49, 07 series, Annex 8, Table 1"}

  deciding_vehicle:
    examples:
      - {given: {nonconforming: [0, 0, 0, 0, 1]}, result: 4, source: "UN R49, 07 series, Annex 8, para. 3.1.3"}
      - {given: {nonconforming: [1, 1, 1, 0]}, result: 3, source: "UN R49, 07 series, Annex 8, para. 3.1.3"}

  at_deciding_vehicle:
    examples:
      - {of: vehicles_failed, given: {nonconforming: [1, 0, 0, 0, 0, 0, 1]}, result: 1, source: regression value}

  limit_vehicles:
    examples:
      - {given: {lot: in_service, nonconforming: [0, 0, 0, 0]}, result: 1, source: "UN R49, 07 series, Annex 8, Table 1"}
