title: Tests of 7.8.6-cycle-work.yaml
tests:
  actual_work:
    physics:
      - {that: W_act == 100, given: {P: [100, 100], t: [0, 3600], f: 0.000277778}, because: 100 kW for an hour}
      - {that: W_act == 0, given: {P: [-50, -50], t: [0, 0.1], f: 10}, because: motoring does no work}
    examples:
      - given: {P: [0, 90, -30, 60], t: [0, 1, 2, 3]}
        result: 0.0274305556
        source: regression value
      - given: {P: [90, -30], t: [0, 0.2]}
        result: 0.0025
        source: at 5 Hz, a triangle over the whole step
      - given: {P: [90, -30], t: [0, 0.200002]}
        result: 0.002500025
        source: the same, with a clock that is 10 ppm slow
      - given: {P: [90, -30], t: [0, 0.25]}
        result: 0.00234375
        source: at 4 Hz, a triangle over three quarters of the step

  reference_power:
    physics:
      - {that: P_ref * 1000 == M_ref * n_ref * pi / 30, because: power is torque times angular speed}
    examples:
      - given: {n_ref: 1500, M_ref: 1000}
        result: 157.079633
        source: regression value

  reference_power_with_auxiliaries:
    physics:
      - that: P_ref_net * 1000 == 700 * 1500 * pi / 30
        given: {n_ref: 1500, M_norm: 50, M_max: 1400, P_f: 1.88495559215, M_f: 12, P_r: 0.785398163397, M_r: 5}
        because: what the auxiliaries add to the reference torque, they take from its power
    examples:
      - {given: {P_ref: 200, P_f: 6, P_r: 2}, result: 196, source: as for the measured power}

  reference_power_as_set:
    examples:
      - {given: {P_ref: 200}, result: 200, source: its definition}

  reference_work:
    physics:
      - {that: W_ref == 100, given: {P_ref_net: [100, 100], t_ref: [0, 3600]}, because: 100 kW for an hour}
      - {that: W_ref == 0, given: {P_ref_net: [-50, -50], t_ref: [0, 0.1]}, because: motoring does no work}
    examples:
      - given: {P_ref: [90, -30], t_ref: [0, 0.25]}
        result: 0.00234375
        source: at 4 Hz, a triangle over three quarters of the step
      - given: {P_ref: [90, -30], t_ref: [0, 0.2]}
        result: 0.0025
        source: at 5 Hz, a triangle over the whole step

  work_share:
    examples:
      - given: {W_act: 19, W_ref: 20}
        result: 95
        source: 19 of 20 are 95 %

  work_ratio:
    examples:
      - given: {W_act: 17, W_ref: 20}
        result: 1
        source: at a bound
      - given: {W_act: 21.1, W_ref: 20}
        result: 0
        source: beyond a bound
