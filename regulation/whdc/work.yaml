title: Power and cycle work

symbols:
  P: {meaning: engine power, unit: kW, plausible: [-600, 1500]}
  P_m: {meaning: measured engine power, unit: kW, plausible: [-600, 1500]}
  P_f: {meaning: power of auxiliaries to be fitted, unit: kW, typical: 3}
  P_r: {meaning: power of auxiliaries to be removed, unit: kW, typical: 1}
  P_ref: {meaning: reference power, unit: kW, plausible: [-600, 1500]}
  W_act: {meaning: actual cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ref: {meaning: reference cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ratio: {meaning: actual over reference work, unit: "%"}

rules:
  - id: measured_power
    title: Measured power
    defines: P_m
    expr: (2 * pi * n * M) / 60000
    evidence: derived
    physics:
      - {that: P_m * 1000 == M * n * pi / 30, because: power is torque times angular speed}
    examples:
      - given: {n: 1500, M: 1000}
        result: 157.079633
        source: regression value

  - id: power_with_auxiliaries
    title: Engine power, allowing for auxiliaries
    defines: P
    method: with auxiliaries
    if_given: [P_f, P_r]
    expr: P_m - P_f + P_r
    seen_in: r49/06/s0
    physics:
      - {that: P + P_f == P_m + P_r, because: "what is yet to be fitted takes power, and what is to be removed gives it back"}
    examples:
      - given: {P_m: 200, P_f: 6, P_r: 2}
        result: 196
        source: regression value

  - id: power
    title: Engine power, as measured
    defines: P
    method: as measured
    expr: P_m
    evidence: derived
    examples:
      - given: {P_m: 200}
        result: 200
        source: regression value

  - id: actual_work
    title: Actual cycle work
    defines: W_act
    expr: if(f < 5[Hz], positive_integral(P, t), integral(max(P, 0), t)) / 3600[s/h]
    note: >-
      Negative power counts as zero. Below 5 Hz a segment that changes sign is cut where it crosses
      zero; that part is model-recalled.
    guards:
      - check: abs(f * mean(diff(t)) - 1) < 0.01
        message: f disagrees with the times in t; leave f out
    evidence: recalled
    physics:
      - {that: W_act == 100, given: {P: [100, 100], t: [0, 3600], f: 0.000277778}, because: 100 kW for an hour}
      - {that: W_act == 0, given: {P: [-50, -50], t: [0, 0.1], f: 10}, because: motoring does no work}
    examples:
      - given: {P: [0, 90, -30, 60], t: [0, 1, 2, 3]}
        result: 0.0274305556
        source: regression value
      - given: {P: [90, -30], t: [0, 0.2]}
        result: 0.0025
        source: regression value
      - given: {P: [90, -30], t: [0, 0.25]}
        result: 0.00234375
        source: regression value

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

  - id: reference_work
    title: Reference cycle work
    defines: W_ref
    expr: >-
      if(mean(diff(t_ref)) > 0.2[s], positive_integral(P_ref, t_ref), integral(max(P_ref, 0), t_ref))
      / 3600[s/h]
    note: Integrated in the same way as the actual work.
    evidence: recalled
    physics:
      - {that: W_ref == 100, given: {P_ref: [100, 100], t_ref: [0, 3600]}, because: 100 kW for an hour}
      - {that: W_ref == 0, given: {P_ref: [-50, -50], t_ref: [0, 0.1]}, because: motoring does no work}
    examples:
      - given: {P_ref: [90, -30], t_ref: [0, 0.25]}
        result: 0.00234375
        source: regression value
      - given: {P_ref: [90, -30], t_ref: [0, 0.2]}
        result: 0.0025
        source: regression value

  - id: work_share
    title: Actual over reference work
    defines: W_ratio
    expr: W_act / W_ref * 100
    evidence: derived
    examples:
      - given: {W_act: 19, W_ref: 20}
        result: 95
        source: regression value

  - id: work_ratio
    title: The actual work is close to the reference work
    require: 85 <= W_ratio <= 105
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    evidence: inferred
    examples:
      - given: {W_act: 17, W_ref: 20}
        result: 1
        source: regression value
      - given: {W_act: 21.1, W_ref: 20}
        result: 0
        source: regression value
