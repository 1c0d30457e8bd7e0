title: Tests of appendix-7-ammonia.yaml
tests:
  ammonia_mean:
    physics:
      - {that: e_NH3 == 4, given: {c_NH3w: [4, 4, 4]}, because: a steady concentration is its own mean}
    examples:
      - given: {c_NH3w: [1, 2, 6]}
        result: 3
        source: regression value

  ammonia_weighted:
    physics:
      - {that: e_NH3 == 4, given: {e_NH3_cold: 4, e_NH3_hot: 4}, because: two runs with the same result weigh to that result}
      - that: e_NH3 == (e_NH3_cold + 6 * e_NH3_hot) / 7
        given: {e_NH3_cold: 9, e_NH3_hot: 3}
        within: 1 %
        because: the weights are those of one cold start in about seven
    examples:
      - given: {e_NH3_cold: 10, e_NH3_hot: 2}
        result: 3.12
        source: regression value

  run_ammonia:
    examples:
      - of: e_NH3_cold
        given: {e_NH3: 4}
        result: 4
        source: regression value

  ammonia_rate:
    examples:
      - given: {f: 1}
        result: 1
        source: UN R49, 07 series, Annex 4, para. A.7.3.2
      - given: {f: 0.9}
        result: 0
        source: UN R49, 07 series, Annex 4, para. A.7.3.2

  ammonia_drift_size:
    physics:
      - that: c_post_z_NH3 == c_pre_z_NH3 + d_NH3 / 100 * c_FS_NH3
        given: {c_pre_z_NH3: 0.2, c_post_z_NH3: 0.9, c_pre_s_NH3: 40, c_post_s_NH3: 39.7, c_FS_NH3: 50}
        because: the zero has moved by that share of full scale, and the span by less
      - that: c_post_s_NH3 == c_pre_s_NH3 - d_NH3 / 100 * c_FS_NH3
        given: {c_pre_z_NH3: 0.2, c_post_z_NH3: 0.3, c_pre_s_NH3: 40, c_post_s_NH3: 39.3, c_FS_NH3: 50}
        because: a fall is drift too
    examples:
      - given: {c_pre_z_NH3: 0, c_post_z_NH3: 0.1, c_pre_s_NH3: 40, c_post_s_NH3: 39.5, c_FS_NH3: 50}
        result: 1
        source: regression value

  ammonia_drift_stated:
    examples:
      - given: {d_NH3_stated: 1, t_NH3_stated: 480, t_NH3_test: 70}
        result: 1
        source: regression value

  ammonia_drift:
    examples:
      - given: {d_NH3: [1.99, 2]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.3.4.1

  ammonia_detection:
    examples:
      - given: {c_NH3_detection: [1.99, 2]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.2.1

  ammonia_accuracy:
    examples:
      - given: {c_NH3_accuracy_read: [100, 100, 10, 10], c_NH3_accuracy_ref: [103, 103.1, 8, 7.9]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.2.2

  ammonia_response:
    examples:
      - given: {t_NH3_response: [20, 20.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.2.5

  ammonia_rise:
    examples:
      - given: {t_NH3_rise: [5, 5.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.2.6

  ammonia_span_gas:
    examples:
      - given: {c_NH3_span_true: [96.9, 97, 103, 103.1], c_NH3_span_nominal: 100}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.2.7

  ammonia_path:
    examples:
      - given: {T_NH3_path: [382.9, 383, 464.15, 464.2]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.2.1.2

  ammonia_resolving_power:
    examples:
      - given: {NH3_resolution: [0.5, 0.51]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.2.1.3

  ammonia_linearity_interval:
    examples:
      - given: {months_since_NH3_linearity: [12, 12.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. A.7.4.1

  ammonia_linearity_points:
    examples:
      - given: {instrument: gas_analyzer, NH3_points_approved: 5}
        result: 5
        source: regression value
