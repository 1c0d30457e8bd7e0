title: Actual and reference cycle work

symbols:
  P_ref: {meaning: reference power, unit: kW, plausible: [-600, 1500]}
  P_ref_net: {meaning: "reference power, allowing for auxiliaries", unit: kW, plausible: [-600, 1500]}
  W_act: {meaning: actual cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ref: {meaning: reference cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ratio: {meaning: actual over reference work, unit: "%"}

rules:
  - id: actual_work
    title: Actual cycle work
    defines: W_act
    expr: if(f < 5[Hz] - 0.005[Hz], positive_integral(P, t), integral(max(P, 0), t)) / 3600[s/h]
    note: >-
      Negative power counts as zero. Below 5 Hz a segment that changes sign is cut where it crosses
      zero. The text says this of torque; it is read of the power after auxiliaries. A clock that is
      up to 0.1 % slow still counts as 5 Hz.
    guards:
      - check: abs(f * mean(diff(t)) - 1) < 0.01
        message: f disagrees with the times in t; leave f out
    evidence: derived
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

  - id: reference_power
    title: Reference power
    defines: P_ref
    expr: (2 * pi * n_ref * M_ref) / 60000
    evidence: derived
    physics:
      - {that: P_ref * 1000 == M_ref * n_ref * pi / 30, because: power is torque times angular speed}
    examples:
      - given: {n_ref: 1500, M_ref: 1000}
        result: 157.079633
        source: regression value

  - id: reference_power_with_auxiliaries
    title: Reference power, allowing for auxiliaries
    defines: P_ref_net
    method: with auxiliaries
    if_given: [P_f, P_r, M_f, M_r, P_f_map, P_r_map]
    expr: P_ref - P_f_ref + P_r_ref
    note: The equation of engine power, applied to the reference cycle.
    evidence: derived
    physics:
      - that: P_ref_net * 1000 == 700 * 1500 * pi / 30
        given: {n_ref: 1500, M_norm: 50, M_max: 1400, P_f: 1.88495559215, M_f: 12, P_r: 0.785398163397, M_r: 5}
        because: what the auxiliaries add to the reference torque, they take from its power
    examples:
      - {given: {P_ref: 200, P_f: 6, P_r: 2}, result: 196, source: as for the measured power}

  - id: reference_power_as_set
    title: Reference power, without auxiliaries
    defines: P_ref_net
    method: as set
    expr: P_ref
    evidence: derived
    examples:
      - {given: {P_ref: 200}, result: 200, source: its definition}

  - id: reference_work
    title: Reference cycle work
    defines: W_ref
    expr: >-
      if(mean(diff(t_ref)) > 0.2[s], positive_integral(P_ref_net, t_ref),
      integral(max(P_ref_net, 0), t_ref)) / 3600[s/h]
    note: Integrated in the same way as the actual work.
    evidence: derived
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

  - id: work_share
    title: Actual over reference work
    defines: W_ratio
    expr: W_act / W_ref * 100
    evidence: derived
    examples:
      - given: {W_act: 19, W_ref: 20}
        result: 95
        source: 19 of 20 are 95 %

  - id: work_ratio
    title: The actual work is close to the reference work
    require: 85 <= W_ratio <= 105
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    seen_in: r49/07/s4
    examples:
      - given: {W_act: 17, W_ref: 20}
        result: 1
        source: at a bound
      - given: {W_act: 21.1, W_ref: 20}
        result: 0
        source: beyond a bound
