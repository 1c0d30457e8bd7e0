title: Tests of 7.4-engine-mapping.yaml
tests:
  maximum_power:
    physics:
      - that: P_max * 1000 == 1000 * 3000 * pi / 30
        given: {n_map: [1000, 3000], M_map: [1000, 1000]}
        because: under flat torque, power peaks at the highest speed
    examples:
      - given: {n_map: [1000, 3000], M_map: [1500, 500]}
        result: 209.43951
        source: regression value

  maximum_torque:
    examples:
      - given: {M_map: [700, 1500, 1100]}
        result: 1500
        source: the greatest of the three

  maximum_power_speed:
    physics:
      - {that: "n_Pmax * interp(n_Pmax, n_map, M_map) * pi / 30000 == P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 2000
        source: under a straight fall of torque, power peaks at half the speed of no torque

  low_speed:
    physics:
      - {that: "n_lo * interp(n_lo, n_map, M_map) * pi / 30000 == 0.55 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 658.359214
        source: regression value

  high_speed_steep:
    examples:
      - {given: {governor: steep, n_Pmax: 2000}, result: 2040, source: 2 % above the speed of maximum power}

  high_speed:
    physics:
      - {that: "n_hi * interp(n_hi, n_map, M_map) * pi / 30000 == 0.70 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 3095.44512
        source: regression value

  speed_95_steep:
    examples:
      - {given: {governor: steep, n_Pmax: 2000}, result: 2040, source: 2 % above the speed of maximum power}

  speed_95:
    physics:
      - {that: "n_95h * interp(n_95h, n_map, M_map) * pi / 30000 == 0.95 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 2447.2136
        source: regression value

  integral_start:
    examples:
      - {given: {n_idle: [588, 650], n_map: [600, 2000]}, result: [600, 650], source: the later of the two}

  preferred_speed_steep:
    examples:
      - given: {governor: steep, n_map: [500, 1600, 1700], M_map: [400, 400, 300], n_idle: 600, n_95h: 1600}
        result: 1110
        source: under flat torque, 51 % of the way
      - given: {governor: steep, n_map: [500, 2600], M_map: [400, 400], n_idle: 600, n_95h: 2652}
        result: 1620
        source: under flat torque, 51 % of the way to the cut-off

  preferred_speed:
    physics:
      - that: (n_pref - n_idle) / (n_95h - n_idle) == 0.51
        given: {M_map: [1000, 1000, 1000, 1000, 1000], n_95h: 2100}
        because: under flat torque the area grows in step with speed
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0], n_idle: 600, n_95h: 2400}
        result: 1359.92424
        source: regression value

  mapping_range:
    examples:
      - {given: {cycle: WHSC, n_map: [600, 2040], M_map: [700, 500], n_idle: 600, n_hi: 2000}, result: 1, source: at the bounds}
      - {given: {cycle: WHSC, n_map: [600, 2039], M_map: [700, 500], n_idle: 600, n_hi: 2000}, result: 0, source: it ends too soon}
      - {given: {cycle: WHSC, n_map: [600, 2010], M_map: [700, 0], n_idle: 600, n_hi: 2000}, result: 1, source: it ends at no torque}
      - {given: {cycle: WHSC, n_map: [601, 2040], M_map: [700, 500], n_idle: 600, n_hi: 2000}, result: 0, source: it starts too late}

  mapping_sweep_rate:
    examples:
      - {given: {n_map: [600, 2200], t_sweep: 200}, result: 8, source: 1600 1/min in 200 s}

  mapping_sweep:
    examples:
      - {given: {cycle: WHSC, sweep_rate: 9, t_sweep: 200}, result: 1, source: at the bound of the rate}
      - {given: {cycle: WHSC, sweep_rate: 9.1, t_sweep: 239}, result: 0, source: beyond both bounds}
      - {given: {cycle: WHSC, sweep_rate: 5, t_sweep: 360}, result: 1, source: at the bound of the time}

  mapping_storage_rate:
    examples:
      - {given: {cycle: WHSC, n_map: [600, 608, 616], t_sweep: 3}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, n_map: [600, 608, 616], t_sweep: 4}, result: 0, source: beyond the bound}
