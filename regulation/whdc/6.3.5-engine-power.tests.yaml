title: Tests of 6.3.5-engine-power.yaml
tests:
  measured_power:
    physics:
      - {that: P_m * 1000 == M * n * pi / 30, because: power is torque times angular speed}
    examples:
      - given: {n: 1500, M: 1000}
        result: 157.079633
        source: regression value

  power_with_auxiliaries:
    physics:
      - {that: P + P_f == P_m + P_r, because: "what is yet to be fitted takes power, and what is to be removed gives it back"}
    examples:
      - given: {P_m: 200, P_f: 6, P_r: 2}
        result: 196
        source: regression value

  power:
    examples:
      - given: {P_m: 200}
        result: 200
        source: regression value
