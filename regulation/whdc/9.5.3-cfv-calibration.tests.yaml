title: Tests of 9.5.3-cfv-calibration.yaml
tests:
  cfv_calibration:
    physics:
      - {that: K_v * p_p / sqrt(T) == q_CVS, because: choked flow goes with pressure over the root of temperature}
    examples:
      - given: {q_CVS: 1.5, T: 324, p_p: 100}
        result: 0.27
        source: regression value

  cfv_setting_coefficient:
    physics:
      - {that: K_v_cal == K_v, given: {q_cal_CFV: [1.52713]}, within: 0.01 %, because: a setting is a point like any other}
    examples:
      - {given: {q_cal_CFV: [1.5, 1.4], T: 324, p_p: 100}, result: [0.27, 0.252], source: regression value}

  cfv_mean:
    examples:
      - {given: {K_v_cal: [0.27, 0.28]}, result: 0.275, source: regression value}

  cfv_scatter:
    physics:
      - that: K_v_scatter == 4
        given: {K_v_cal: [0.24, 0.25, 0.26]}
        because: three evenly spaced values deviate by their spacing
    examples:
      - {given: {K_v_cal: [0.27, 0.28]}, result: 2.5712974, source: regression value}

  cfv_tolerance:
    examples:
      - {given: {K_v_scatter: 0.3, K_v_cal: &eight [1, 1, 1, 1, 1, 1, 1, 1]}, result: 1, source: regression value}
      - {given: {K_v_scatter: 0.31, K_v_cal: *eight}, result: 0, source: regression value}
