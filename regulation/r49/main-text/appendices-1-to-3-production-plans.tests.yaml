title: Tests of appendices-1-to-3-production-plans.yaml
tests:
  known_deviation_plan:
    physics:
      - that: abs(diff(select(A_plan, n_plan < 32)) + 0.066) < 0.0015 and abs(diff(select(B_plan, n_plan < 32)) + 0.066) < 0.0015
        because: the bounds of a sequential test are parallel lines, until it is cut short
    examples:
      - {of: cop_pass_NOx, given: {cop_plan: known_deviation, cop_engines_NOx: 3}, result: 3.327, source: "UN R49, 07 series, Appendix 1, Table 2"}

  unknown_deviation_plan:
    physics:
      - {that: diff(A_plan) > 0 and diff(B_plan) < 0 and last(A_plan) == last(B_plan), because: the bounds close in until they meet}
    examples:
      - {of: cop_fail_NOx, given: {cop_plan: unknown_deviation, cop_engines_NOx: 3}, result: 16.64743, source: "UN R49, 07 series, Appendix 2, Table 3"}

  attributes_plan:
    physics:
      - {that: last(A_plan) + 1 == last(B_plan), because: the last engine decides}
    examples:
      - {of: cop_fail_NOx, given: {cop_plan: attributes, cop_engines_NOx: 19}, result: 9, source: "UN R49, 07 series, Appendix 3, Table 4"}
