title: Tests of 9.5.2-pdp-calibration.yaml
tests:
  pdp_calibration:
    physics:
      - that: p_p * V_0 * n_pump / T == 8.31446 * q_CVS / 22.414
        within: 0.04 %
        because: the pump moves the moles that the meter counts
    examples:
      - given: {q_CVS: 1.5, n_pump: 25, T: 310, p_p: 98}
        result: 0.0704261045
        source: regression value

  pdp_correlation:
    physics:
      - that: (X_0 * n_pump)^2 * p_out == dp_p
        because: slip goes with the root of the pressure rise, and is shared among the revolutions
    examples:
      - given: {n_pump: 25, dp_p: 4, p_out: 100}
        result: 0.008
        source: regression value

  pdp_setting_volume:
    physics:
      - that: p_p * V_0_cal * n_pump / T == 8.31446 * q_cal_PDP / 22.414
        given: {q_cal_PDP: [1.5, 1.4]}
        within: 0.04 %
        because: the pump moves the moles that the meter counts
    examples:
      - {given: {q_cal_PDP: [1.5, 3], n_pump: [25, 50], T: 310, p_p: 98}, result: [0.0704261, 0.0704261], source: regression value}

  pdp_setting_correlation:
    physics:
      - {that: X_0_cal == X_0, given: {dp_p_cal: [4], p_out_cal: 102}, because: a setting is a point like any other}
    examples:
      - {given: {n_pump: 25, dp_p_cal: [4, 9], p_out_cal: 100}, result: [0.008, 0.012], source: regression value}

  pdp_slope:
    physics: &own_fit
      - that: m_slip == 0.5 and D_0 == 0.08 and V_0_line_cal == V_0_cal
        given: {X_0_cal: [0.004, 0.006, 0.012], V_0_cal: [0.078, 0.077, 0.074]}
        because: a straight line is its own fit
    examples:
      - {given: {X_0_cal: [0.004, 0.006, 0.008], V_0_cal: [0.078, 0.0772, 0.0762]}, result: 0.45, source: regression value}

  pdp_intercept:
    physics: *own_fit
    examples:
      - {given: {X_0_cal: [0.004, 0.008], V_0_cal: [0.078, 0.0762]}, result: 0.0798, source: regression value}

  pdp_line:
    physics: *own_fit
    examples:
      - {given: {D_0: 0.08, m_slip: 0.45, X_0: 0.008}, result: 0.0764, source: regression value}

  pdp_line_error:
    physics:
      - that: V_0_error == 2
        given: {V_0_cal: [0.05, 0.08], V_0_line_cal: [0.049, 0.0812]}
        because: the worst point counts by its share, whichever its side
    examples:
      - {given: {V_0_cal: [0.08, 0.07], V_0_line_cal: [0.0802, 0.07]}, result: 0.25, source: regression value}

  pdp_tolerance:
    examples:
      - {given: {V_0_error: 0.5, V_0_cal: &six [0.08, 0.08, 0.08, 0.08, 0.08, 0.08]}, result: 1, source: regression value}
      - {given: {V_0_error: 0.51, V_0_cal: *six}, result: 0, source: regression value}

  pdp_leak:
    examples:
      - {given: {q_leak_PDP: 0.0029, q_cal_PDP: [1, 2]}, result: 1, source: regression value}
      - {given: {q_leak_PDP: 0.003, q_cal_PDP: [1, 2]}, result: 0, source: regression value}
