title: Tests of 7.4.6-prescribed-cycle.yaml
tests:
  prescribed_cycle:
    physics:
      - {that: count(n_second) == t_nominal and count(M_second) == last(t_second), because: each second has a point}
    examples:
      - of: n_second
        given: {cycle: WHSC, t_second: [210, 215, 230]}
        result: [0, 13.75, 55]
        source: the start of the first ramp, a quarter of it, and its end

  due_speed:
    physics:
      - {that: n_due == n_ref, given: {n_second: 43, n_norm: 43}, because: both denormalise one point}

  due_torque:
    examples:
      - given: {M_second: [82, 0.5, 0, -1], M_max_due: 700}
        result: [574, 3.5, 0, -280]
        source: shares of 700 N m
