title: Accuracy and response of a partial-flow system

sets:
  flow_check:
    cal: {of: the calibration}
    pre: {of: the pre-test check}

symbols:
  E_q_mdew: {meaning: "error of the diluted exhaust's flowmeter, of its reading", unit: "%", typical: 0.2}
  E_q_mdw: {meaning: "error of the diluent's flowmeter, of its reading", unit: "%", typical: 0.1}
  E_q_mp: {meaning: error of the sample flow at a dilution ratio of 15, unit: "%", measured: true}
  "r_d_{flow_check}": {meaning: "dilution ratio at each point of {flow_check.of}", shape: series}
  "q_mp_{flow_check}": {meaning: "sample flow that the system shows at each point of {flow_check.of}", unit: kg/s, shape: series}
  "q_mp_{flow_check}_ref": {meaning: "reference sample flow at each point of {flow_check.of}", unit: kg/s, shape: series}
  t_pretest: {meaning: time from the pre-test check to the test, unit: h}
  flow_control: {meaning: how the partial-flow system is controlled, options: [online, look_ahead]}
  t_50_P: {meaning: transformation time of the partial-flow system, unit: s, measured: true}
  t_50_F: {meaning: transformation time of the exhaust flow signal, unit: s, typical: 0.1}
  t_look_ahead: {meaning: combined transformation time, unit: s}
  t_rise_control: {meaning: combined rise time of exhaust flow signal and partial-flow system, unit: s}
  t_delay_control: {meaning: combined delay time of exhaust flow signal and partial-flow system, unit: s}
  t_50_steps: {meaning: time from each step to half of the reference flowmeter's response, unit: s, shape: series, typical: [0.2, 0.22, 0.21, 0.2, 0.22]}
  t_50_meter: {meaning: transformation time of the reference flowmeter, unit: s, typical: 0.05}
  step_height: {meaning: "flow to which each step rises, of the greatest exhaust flow", unit: "%"}
  f_steps: {meaning: rate at which the steps are recorded, unit: Hz}

rules:
  #: R49 Annex 4, 9.4.6.2 | GTR 4, 9.4*
  - id: sample_flow_error
    title: Error of the sample flow, from those of the two flowmeters
    defines: E_q_mp
    expr: sqrt((15 * E_q_mdew)^2 + (14 * E_q_mdw)^2)
    note: The text says root-mean-square. The root of the sum is taken, which is the error of a difference.
    evidence: derived

  #: R49 Annex 4, 9.4.6.2 | GTR 4, 9.4*
  - id: sample_flow_accuracy
    title: The sample flow is right within 5 % up to a dilution ratio of 15
    require: abs(E_q_mp) <= 5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.3 | GTR 4, 9.4*
  - id: sample_flow_calibration
    title: The sample flow is calibrated at five dilution ratios from 3 to 50
    require: >-
      sum(3 <= r_d_cal <= 50) >= 5
      and max(select(abs(q_mp_cal / q_mp_cal_ref - 1), r_d_cal < 15)) <= 0.05
    note: >-
      The 5 % binds below a ratio of 15. For a calibration of one flowmeter against the other, give their
      errors instead.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.5 | GTR 4, 9.4*
  - id: sample_flow_pretest
    title: Within 2 hours of the test, the sample flow is checked at two dilution ratios from 5 to 15
    require: >-
      t_pretest <= 2 and sum(5 <= r_d_pre <= 15) >= 2
      and max(abs(q_mp_pre / q_mp_pre_ref - 1) * (r_d_pre <= 15)) <= 0.05
    note: It may be left out where records show that the calibration is stable.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.6 | GTR 4, 9.4*
  - id: partial_flow_transformation
    title: Transformation time of the partial-flow system
    defines: t_50_P
    expr: mean(t_50_steps) - t_50_meter
    evidence: derived

  #: R49 Annex 4, 9.4.6.6 | GTR 4, 9.4*
  - id: transformation_steps
    title: The transformation time rests on five steps to 90 %, with a flowmeter faster than 100 ms
    require: count(t_50_steps) >= 5 and t_50_meter < 0.1 and step_height >= 90
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.6 | GTR 4, 9.4*
  - id: transformation_rate
    title: The flow steps that give the transformation time are recorded at 10 Hz or more
    advisory: true
    require: f_steps >= 10
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: look_ahead_time
    title: Combined transformation time, by which look-ahead control leads
    defines: t_look_ahead
    expr: t_50_P + t_50_F
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: control_online
    title: Online control needs a combined transformation time of at most 0.3 s
    defines: partial_flow_control
    when: {flow_control: online}
    if_given: &control [flow_control, t_50_F, t_look_ahead, t_rise_control, t_delay_control]
    require: t_look_ahead <= 0.3
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.6.1 | GTR 4, 9.4*
  - id: control_look_ahead
    title: Look-ahead control needs a rise time of at most 1 s and a delay of at most 10 s
    defines: partial_flow_control
    when: {flow_control: look_ahead}
    if_given: *control
    require: t_look_ahead > 0.3 and t_rise_control <= 1 and t_delay_control <= 10
    seen_in: r49/07/s4
