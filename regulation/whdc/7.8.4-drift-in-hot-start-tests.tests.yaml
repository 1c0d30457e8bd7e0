title: Tests of 7.8.4-drift-in-hot-start-tests.yaml
tests:
  hot_start_drift_size:
    physics:
      - that: d_NOx_hot_start == d_NOx
        given: {c_pre_z_NOx_hot_start: 2, c_post_z_NOx_hot_start: 3, c_pre_s_NOx_hot_start: 900, c_post_s_NOx_hot_start: 893,
                c_pre_z_NOx: 2, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        because: drift is measured in the same way whatever the test cycle
    examples:
      - of: d_NOx_hot_start
        given: {c_pre_z_NOx_hot_start: [1, 1], c_post_z_NOx_hot_start: [3, 9], c_FS_NOx: 1000,
                c_pre_s_NOx_hot_start: [900, 900], c_post_s_NOx_hot_start: [893, 899]}
        result: [0.7, 0.8]
        source: its definition

  drift_of_hot_starts:
    examples:
      - of: drift_hot_start_NOx
        given: {d_NOx_hot_start: [0.99, 1]}
        result: [1, 0]
        source: UN R49, 05 series, Supplement 9, Annex 4B, para. 7.8.4
      - of: drift_hot_start_NOx
        given: {d_NOx_hot_start: 3, hot_start_corrected: "yes"}
        result: 1
        source: UN R49, 05 series, Supplement 9, Annex 4B, para. 7.8.4

  no_check_in_soak:
    examples:
      - {result: 0, source: its definition}

  hot_start_check_time:
    examples:
      - given: {t_drift_hot_start: [30, 31, 5, 5], checked_in_soak: [0, 0, 1, 1], n_hot_start: [2, 1, 1, 2]}
        result: [1, 0, 1, 0]
        source: UN R49, 05 series, Supplement 9, Annex 4B, para. 7.8.4
