title: Tests of 8.6.1-drift-correction.yaml
tests:
  drift_correction:
    physics:
      - that: c_NOxd_cor == c_ref_s_NOx
        given: {c_NOxd: 890, c_ref_z_NOx: 5, c_ref_s_NOx: 900, c_pre_z_NOx: 6, c_post_z_NOx: 9, c_pre_s_NOx: 902, c_post_s_NOx: 878}
        because: the mean span response stands for the span gas
      - that: c_NOxd_cor == c_ref_z_NOx
        given: {c_NOxd: 7.5, c_ref_z_NOx: 5, c_ref_s_NOx: 900, c_pre_z_NOx: 6, c_post_z_NOx: 9, c_pre_s_NOx: 902, c_post_s_NOx: 878}
        because: the mean zero response stands for the zero gas
    examples:
      - of: c_NOxd_cor
        given:
          c_NOxd: 435.5
          c_ref_z_NOx: 0
          c_ref_s_NOx: 1800.0
          c_pre_z_NOx: 0.6
          c_pre_s_NOx: 1800.5
          c_post_z_NOx: -5.2
          c_post_s_NOx: 1695.8
        result: 450.2
        within: 0.05
        source: 40 CFR 1065.672
