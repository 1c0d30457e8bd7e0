title: Tests of 9.4.6-partial-flow-checks.yaml
tests:
  sample_flow_error:
    physics:
      - that: E_q_mp^2 == (q_mdew / q_mp * E_q_mdew)^2 + (q_mdw / q_mp * E_q_mdw)^2
        given: {q_mdew: 0.0015, q_mdw: 0.0014}
        because: the independent errors of a difference add in squares
    examples:
      - {given: {E_q_mdew: 0.2, E_q_mdw: 0.2}, result: 4.10365691, source: regression value}

  sample_flow_accuracy:
    examples:
      - {given: {E_q_mp: [-5.1, -5, 5, 5.1]}, result: [0, 1, 1, 0], source: the bound of para. 9.4.6.2}

  sample_flow_calibration:
    examples:
      - given:
          r_d_cal: [3, 6, 14, 15, 50]
          q_mp_cal: [96, 100, 104, 110, 120]
          q_mp_cal_ref: [100, 100, 100, 100, 100]
        result: 1
        source: the bound of para. 9.4.6.3
      - given:
          r_d_cal: [3, 6, 14, 15, 50]
          q_mp_cal: [94, 100, 100, 100, 100]
          q_mp_cal_ref: [100, 100, 100, 100, 100]
        result: 0
        source: the bound of para. 9.4.6.3
      - given:
          r_d_cal: [3, 6, 14, 15, 51]
          q_mp_cal: [100, 100, 100, 100, 100]
          q_mp_cal_ref: [100, 100, 100, 100, 100]
        result: 0
        source: the bound of para. 9.4.6.3

  sample_flow_pretest:
    examples:
      - given: {t_pretest: 2, r_d_pre: [5, 15], q_mp_pre: [104, 105], q_mp_pre_ref: [100, 100]}
        result: 1
        source: the bound of para. 9.4.6.5
      - given: {t_pretest: 2, r_d_pre: [5, 15], q_mp_pre: [100, 106], q_mp_pre_ref: [100, 100]}
        result: 0
        source: the bound of para. 9.4.6.5
      - given: {t_pretest: 2.1, r_d_pre: [5, 15], q_mp_pre: [100, 100], q_mp_pre_ref: [100, 100]}
        result: 0
        source: the bound of para. 9.4.6.5
      - given: {t_pretest: 2, r_d_pre: [4, 15], q_mp_pre: [100, 100], q_mp_pre_ref: [100, 100]}
        result: 0
        source: the bound of para. 9.4.6.5
      - given: {t_pretest: 2, r_d_pre: [5, 15], q_mp_pre: [94, 100], q_mp_pre_ref: [100, 100]}
        result: 0
        source: the bound of para. 9.4.6.5

  partial_flow_transformation:
    physics:
      - that: t_50_P == 0.25
        given: {t_50_steps: [0.2, 0.4], t_50_meter: 0.05}
        because: the reference flowmeter's own time is no part of it
    examples:
      - {given: {t_50_steps: [0.2, 0.22], t_50_meter: 0.05}, result: 0.16, source: regression value}

  transformation_steps:
    examples:
      - given: {t_50_steps: [1, 1, 1, 1, 1], t_50_meter: [0.09, 0.1, 0.09], step_height: [90, 90, 89]}
        result: [1, 0, 0]
        source: the bound of para. 9.4.6.6
      - {given: {t_50_steps: [1, 1, 1, 1], t_50_meter: 0.05, step_height: 95}, result: 0, source: the bound of para. 9.4.6.6}

  transformation_rate:
    examples:
      - {given: {f_steps: [9, 10]}, result: [0, 1], source: the bound of para. 9.4.6.6}

  look_ahead_time:
    physics:
      - that: t_look_ahead == 0.5
        given: {t_50_P: 0.4}
        because: lags in a row add up
    examples:
      - {given: {t_50_P: 0.15, t_50_F: 0.1}, result: 0.25, source: regression value}

  control_online:
    examples:
      - {given: {flow_control: online, t_50_P: [0.2, 0.21], t_50_F: 0.1}, result: [1, 0], source: the bound of para. 9.4.6.1}

  control_look_ahead:
    examples:
      - given:
          t_look_ahead: [0.31, 0.3, 1, 1]
          t_rise_control: [1, 1, 1.1, 1]
          t_delay_control: [10, 10, 10, 10.1]
        result: [1, 0, 0, 0]
        source: the bound of para. 9.4.6.1
