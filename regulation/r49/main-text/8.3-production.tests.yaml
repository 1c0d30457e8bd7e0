title: Tests of 8.3-production.yaml
tests:
  evolution:
    physics:
      - {that: first(e_NOx_evolved) == 0.27, given: {e_NOx_new: [0.3, 0.4], e_NOx_run_in: 0.27}, because: the first engine counts with its second test}
    examples:
      - {of: e_NOx_evolved, given: {e_NOx_new: [0.3, 0.4], e_NOx_run_in: 0.27}, result: [0.27, 0.36], source: regression value}

  not_run_in:
    examples:
      - {of: e_NOx_evolved, given: {e_NOx_new: [0.3, 0.4]}, result: [0.3, 0.4], source: regression value}

  lot_multiplied:
    physics:
      - {that: e_NOx_lot == e_NOx_evolved, given: {e_NOx_evolved: [0.3, 0.4], DF_NOx: 0.9}, because: a factor below 1 counts as 1}
    examples:
      - {of: e_NOx_lot, given: {deterioration: assigned, e_NOx_evolved: [0.2, 0.4]}, result: [0.23, 0.46], source: regression value}

  lot_added:
    physics:
      - {that: e_NOx_lot == e_NOx_evolved, given: {e_NOx_evolved: [0.3, 0.4], DF_NOx: -0.1}, because: a factor below 0 counts as 0}
    examples:
      - {of: e_NOx_lot, given: {deterioration: additive, e_NOx_evolved: [0.2, 0.4], DF_NOx: 0.02}, result: [0.22, 0.42], source: regression value}

  lot_undeteriorated:
    examples:
      - {of: e_NOx_lot, given: {deterioration: none, e_NOx_evolved: [0.2, 0.4]}, result: [0.2, 0.4], source: regression value}

  lot_sizes:
    examples:
      - {of: n_NOx_lot, given: {e_NOx_lot: [0.3, 0.2]}, result: [1, 2], source: regression value}

  lot_excess:
    physics:
      - {that: exp(d_NOx_lot) * 0.46 == e_NOx_lot, given: {e_NOx_lot: [0.3, 0.5], L_NOx: 0.46}, because: the logarithm is the natural one}
    examples:
      - {of: d_NOx_lot, given: {e_NOx_lot: [0.23, 0.46], L_NOx: 0.46}, result: [-0.693147, 0], source: regression value}

  lot_mean_excess:
    physics:
      - {that: last(d_NOx_mean) == mean(d_NOx_lot), given: {d_NOx_lot: [1, 2, 6]}, because: the last is the mean of all}
    examples:
      - {of: d_NOx_mean, given: {d_NOx_lot: [1, 2, 6]}, result: [1, 1.5, 3], source: regression value}

  lot_spread:
    physics:
      - that: last(v_NOx_lot)^2 == mean((d_NOx_lot - mean(d_NOx_lot))^2)
        given: {d_NOx_lot: [1, 2, 6]}
        because: that is the formula of Appendix 2
    examples:
      - {of: v_NOx_lot, given: {d_NOx_lot: [1, 3]}, result: [0.000001, 1], source: regression value}

  known_deviation_statistic:
    physics:
      - {that: last(cop_statistic_NOx_i) == 3, given: {d_NOx_lot: [-0.1, -0.1, -0.1], s_NOx_lot: 0.1}, because: each engine is one deviation under the limit}
    examples:
      - of: cop_statistic_NOx_i
        given: {cop_plan: known_deviation, d_NOx_lot: [-0.2, 0.1], s_NOx_lot: 0.05}
        result: [4, 2]
        source: regression value

  unknown_deviation_statistic:
    physics:
      - {that: last(cop_statistic_NOx_i) == -2, given: {d_NOx_lot: [-0.1, -0.3]}, because: the mean is two deviations under the limit}
    examples:
      - of: cop_statistic_NOx_i
        given: {cop_plan: unknown_deviation, d_NOx_mean: -0.2, v_NOx_lot: 0.05}
        result: -4
        source: regression value

  attributes_statistic:
    examples:
      - of: cop_statistic_NOx_i
        given: {cop_plan: attributes, e_NOx_lot: [0.46, 0.47, 0.3], L_NOx: 0.46}
        result: [0, 1, 1]
        source: UN R49, 07 series, Appendix 3, para. A.3.4

  lot_row:
    examples:
      - {of: cop_row_NOx, given: {cop_plan: attributes, n_NOx_lot: [2, 3, 4, 20]}, result: [1, 1, 2, 17], source: regression value}

  known_deviation_decision:
    examples:
      - of: cop_decided_NOx
        given: {cop_plan: known_deviation, n_NOx_lot: [2, 3, 3, 3, 3, 32], cop_statistic_NOx_i: [9, 3.328, 3.327, -4.724, -4.725, -2.112]}
        result: [0, 1, 0, 0, 1, 1]
        source: UN R49, 07 series, Appendix 1, Table 2

  other_decision:
    examples:
      - of: cop_decided_NOx
        given: {cop_plan: attributes, n_NOx_lot: [2, 3, 3, 4, 4], cop_statistic_NOx_i: [3, 0, 3, 0, 1]}
        result: [0, 0, 1, 1, 0]
        source: UN R49, 07 series, Appendix 3, Table 4

  deciding_engine:
    examples:
      - {of: cop_engines_NOx, given: {n_NOx_lot: [1, 2, 3, 4], cop_decided_NOx: [0, 0, 1, 0]}, result: 3, source: "UN R49, 07 series, para. 8.3.2.3"}

  lot_statistic:
    examples:
      - {of: cop_statistic_NOx, given: {cop_statistic_NOx_i: [1, 2, 4]}, result: 4, source: regression value}

  deciding_statistic:
    examples:
      - {of: cop_deciding_NOx, given: {cop_statistic_NOx_i: [1, 2, 4, 3], cop_engines_NOx: 3}, result: 4, source: regression value}

  deciding_pass_number:
    examples:
      - {of: cop_pass_NOx, given: {cop_plan: known_deviation, cop_engines_NOx: 4}, result: 3.261, source: "UN R49, 07 series, Appendix 1, Table 2"}

  deciding_fail_number:
    examples:
      - {of: cop_fail_NOx, given: {cop_plan: known_deviation, cop_engines_NOx: 4}, result: -4.790, source: "UN R49, 07 series, Appendix 1, Table 2"}

  known_deviation_limit:
    examples:
      - of: limit_lot_NOx
        given: {cop_plan: known_deviation, e_NOx_lot: [0.4, 0.4, 0.4], L_NOx: 0.46, s_NOx_lot: 0.1}
        result: 1
        source: regression value

  lot_limit:
    examples:
      - of: limit_lot_NOx
        given: {cop_plan: attributes, e_NOx_lot: [0.4, 0.4, 0.4], L_NOx: 0.46, cop_testing: stopped}
        result: 0
        source: UN R49, 07 series, para. 8.3.2.3

  running_in:
    examples:
      - {given: {cop_plan: attributes, t_run_in: [125, 126]}, result: [1, 0], source: "UN R49, 07 series, para. 8.3.3.1"}

  lot_rounded:
    examples:
      - {of: e_NOx_counted, given: {e_NOx_lot: [0.46003, 0.46006], L_NOx_places: 3}, result: [0.46000, 0.46010], source: regression value}

  lot_rounded_particle_number:
    examples:
      - {given: {e_PN_lot: [6.004e11, 6.006e11]}, result: [6.000e11, 6.010e11], source: regression value}

  lot_unrounded:
    examples:
      - {of: e_NOx_counted, given: {e_NOx_lot: [0.46003, 0.46006]}, result: [0.46003, 0.46006], source: regression value}
