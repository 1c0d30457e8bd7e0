title: Tests of 3.5-deterioration-factors.yaml
tests:
  aged_results_rounded:
    physics:
      - {that: last(e_NOx_fitted) == 0.3123, given: {e_NOx_aged: [0.3, 0.31234], L_NOx_places: 3}, because: 460 mg/kWh makes it 312.3}
    examples:
      - {of: e_NOx_fitted, given: {e_NOx_aged: [0.3, 0.31236], L_NOx_places: 3}, result: [0.3, 0.3124], source: regression value}

  aged_results:
    examples:
      - {of: e_PN_fitted, given: {e_PN_aged: [1e11, 2e11]}, result: [1e11, 2e11], source: regression value}

  ageing_slope:
    physics:
      - {that: b_NOx_aged == 0.001, given: {distance: [0, 100, 300], e_NOx_fitted: [0.2, 0.3, 0.5]}, because: the points lie on such a line}
    examples:
      - {of: b_NOx_aged, given: {distance: [0, 100, 200], e_NOx_fitted: [0.1, 0.3, 0.2]}, result: 0.0005, source: regression value}

  ageing_intercept:
    physics:
      - {that: e_NOx_zero == 0.2, given: {distance: [0, 100, 300], e_NOx_fitted: [0.2, 0.3, 0.5]}, because: the points lie on such a line}
    examples:
      - {of: e_NOx_zero, given: {distance: [0, 100, 200], e_NOx_fitted: [0.1, 0.3, 0.2]}, result: 0.15, source: regression value}

  emission_at_start:
    physics:
      - {that: e_NOx_start == 0.3, given: {distance: [100, 200, 300], e_NOx_fitted: [0.3, 0.4, 0.5]}, because: the line runs through the first test}
    examples:
      - {of: e_NOx_start, given: {distance: [100, 200], e_NOx_zero: 0.2, b_NOx_aged: 0.0005}, result: 0.25, source: regression value}

  emission_at_end:
    physics:
      - that: e_NOx_end == 0.5
        given: {distance: [0, 100000, 300000], e_NOx_fitted: [0.2, 0.3, 0.5], useful_life: 300000}
        because: the line runs through a test at that distance
    examples:
      - {of: e_NOx_end, given: {useful_life: 700000, e_NOx_zero: 0.2, b_NOx_aged: 1e-7}, result: 0.27, source: regression value}

  multiplicative_factor:
    physics:
      - {that: DF_NOx * 0.2 == 0.3, given: {e_NOx_start: 0.2, e_NOx_end: 0.3}, because: it takes the new engine to the aged one}
    examples:
      - of: DF_NOx
        given: {deterioration: multiplicative, e_NOx_start: 0.2, e_NOx_end: 0.19}
        result: 1
        source: UN R49, 07 series, Annex 7, para. 3.5.3

  additive_factor:
    physics:
      - {that: DF_NOx + 0.2 == 0.3, given: {e_NOx_start: 0.2, e_NOx_end: 0.3}, because: it takes the new engine to the aged one}
    examples:
      - of: DF_NOx
        given: {deterioration: additive, e_NOx_start: 0.2, e_NOx_end: 0.19}
        result: 0
        source: UN R49, 07 series, Annex 7, para. 3.5.3

  least_accumulations:
    examples:
      - {of: distance_row, result: [160000, 188000, 233000], source: "UN R49, 07 series, Annex 7, Table 1"}

  least_accumulation:
    examples:
      - {given: {useful_life: 300000}, result: 188000, source: "UN R49, 07 series, Annex 7, Table 1"}

  accumulation_length:
    examples:
      - {given: {distance: [1000, 233999], distance_min: 233000}, result: 0, source: "UN R49, 07 series, Annex 7, para. 3.2.1.6"}

  accumulation_points:
    examples:
      - {given: {distance: [0, 0, 233000, 233000]}, result: 0, source: "UN R49, 07 series, Annex 7, para. 3.2.1.2"}

  aged_within_limit:
    examples:
      - of: aged_within_limit_NOx
        given: {e_NOx_aged: [0.4, 0.5], e_NOx_start: [0.46, 0.47, 0.4], e_NOx_end: [0.46, 0.4, 0.47], L_NOx_aged: 0.46}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 7, para. 3.2.1.3

  stabilisation_period:
    examples:
      - {given: {t_stabilisation: [59, 60, 125, 126], stabilisation: standard}, result: [0, 1, 1, 0], source: "UN R49, 07 series, Annex 7, para. 3.3.1.1"}
      - {given: {t_stabilisation: 20, stabilisation: determined}, result: 1, source: "UN R49, 07 series, Annex 7, para. 3.3.1.1"}

  void_test_repeated:
    examples:
      - {given: {t_repeat: [100, 101]}, result: [1, 0], source: "UN R49, 07 series, Annex 7, para. 3.4.1"}

  ageing_limit_whtc:
    examples:
      - {of: L_NOx_aged, given: {ageing_cycle: WHTC, cycle: WHSC, ignition: compression}, result: 0.46, source: "UN R49, 07 series, para. 5.3, Table 1"}

  ageing_limit_whsc:
    examples:
      - {of: L_NOx_aged, given: {ageing_cycle: WHSC, cycle: WHTC, ignition: compression}, result: 0.40, source: "UN R49, 07 series, para. 5.3, Table 1"}
