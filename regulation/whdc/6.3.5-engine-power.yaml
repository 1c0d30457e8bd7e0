title: Engine power

symbols:
  P: {meaning: engine power, unit: kW, plausible: [-600, 1500]}
  P_m: {meaning: measured engine power, unit: kW, plausible: [-600, 1500]}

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
    if_given: [P_f, P_r, M_f, M_r, P_f_map, P_r_map]
    expr: P_m - P_f + P_r
    guards:
      - check: mean(P_f) >= 0 and mean(P_r) >= 0
        message: give what auxiliaries take as a positive number, under f if they are to be fitted and r if removed
    seen_in: [r49/06/s0, r49/07/s4]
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
