title: Tests of 7.8.4-drift-verification.yaml
tests:
  drift_size:
    physics:
      - that: d_NOx == 0
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 2, c_pre_s_NOx: 900, c_post_s_NOx: 900, c_FS_NOx: 1000}
        because: like responses are no drift
      - that: c_post_z_NOx == c_pre_z_NOx + d_NOx / 100 * c_FS_NOx
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 9, c_pre_s_NOx: 900, c_post_s_NOx: 897, c_FS_NOx: 1000}
        because: the zero has moved by that share of full scale, and the span by less
      - that: c_post_s_NOx == c_pre_s_NOx - d_NOx / 100 * c_FS_NOx
        given: {c_pre_z_NOx: 2, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        because: a fall is drift too
    examples:
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 3, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.7
        source: regression value
      - of: d_NOx
        given: {c_pre_z_NOx: 1, c_post_z_NOx: 9, c_pre_s_NOx: 900, c_post_s_NOx: 893, c_FS_NOx: 1000}
        result: 0.8
        source: regression value

  drift_over_runs:
    physics:
      - that: d_NOx == d_NOx_cold + d_NOx_hot
        given: {d_NOx_cold: 0.6, d_NOx_hot: 0.7, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 15, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 903}
        because: drift of the zero in one direction adds up
      - that: d_NOx == d_NOx_cold + d_NOx_hot
        given: {d_NOx_cold: 0.6, d_NOx_hot: 0.7, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 887}
        because: drift of the span in one direction adds up
      - that: d_NOx == d_NOx_cold
        given: {d_NOx_cold: 1.5, d_NOx_hot: 0.2, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 902}
        because: a new span in the soak does not mend the cold run
      - that: d_NOx == d_NOx_hot
        given: {d_NOx_cold: 0.8, d_NOx_hot: 1.1, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 2, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 903}
        because: drift that turns back has still happened
    examples:
      - of: d_NOx
        given: {d_NOx_cold: 0.3, d_NOx_hot: 0.4, c_FS_NOx: 1000,
                c_pre_z_NOx_test: 1, c_post_z_NOx_test: 3, c_pre_s_NOx_test: 900, c_post_s_NOx_test: 893}
        result: 0.7
        source: regression value

  drift_by_cutter:
    examples:
      - {of: d_CH4, given: {d_HC: [0.2, 0.9], d_NMC: [0.6, 0.3]}, result: [0.6, 0.9], source: its definition}

  drift_by_methane_analyser:
    examples:
      - {given: {d_HC: [0.2, 0.9], d_CH4: [0.6, 0.3]}, result: [0.6, 0.9], source: its definition}

  run_drift:
    examples:
      - of: d_NOx_cold
        given: {d_NOx: 0.4}
        result: 0.4
        source: regression value

  shared_responses:
    examples:
      - of: c_pre_s_NOx_test
        given: {c_pre_s_NOx: 900}
        result: 900
        source: regression value

  outer_responses:
    examples:
      - of: c_pre_s_NOx_test
        given: {c_pre_s_NOx: 900}
        result: 900
        source: regression value

  reading_given:
    examples:
      - {of: read_NOx, result: 1, source: its definition}

  reading_not_given:
    examples:
      - {of: read_NOx, result: 0, source: its definition}

  run_corrected:
    examples:
      - {of: corrected_NOx_cold, given: {corrected_NOx: 1}, result: 1, source: its definition}

  runs_corrected:
    examples:
      - of: corrected_NOx
        given: {corrected_NOx_cold: [1, 1, 0], corrected_NOx_hot: [1, 0, 1]}
        result: [1, 0, 0]
        source: its definition

  drift_corrected:
    examples:
      - of: corrected_NOx
        given: {c_ref_s_NOx: 900, c_ref_z_NOx: 0, read_NOx: [1, 0]}
        result: [1, 0]
        source: its definition

  drift_uncorrected:
    examples:
      - of: corrected_NOx
        result: 0
        source: regression value

  drift_verification:
    examples:
      - of: drift_NOx
        given: {d_NOx: 0.99}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 7.8.4
      - of: drift_NOx
        given: {d_NOx: 1}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 7.8.4

  drift_over_test:
    examples:
      - of: drift_test_NOx
        given: {d_NOx: [0.99, 1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.8.4

  drift_check_time:
    examples:
      - given: {t_drift_check: 30}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 7.8.4
      - given: {t_drift_check: -35}  # during the soak of a WHTC
        result: 0
        source: UN R49, 05 series, Supplement 9, Annex 4B, para. 7.8.4
      - given: {t_drift_check: 31}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 7.8.4
