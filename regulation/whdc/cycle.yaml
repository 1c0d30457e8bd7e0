title: Characteristic speeds and the reference cycle

symbols:
  n_map: {meaning: speeds of the full-load curve, unit: 1/min, shape: series, plausible: [100, 8000], typical: [500, 1000, 1500, 2000, 2300]}
  M_map: {meaning: torques of the full-load curve, unit: N m, shape: series, plausible: [-100, 8000], typical: [700, 1500, 1500, 1100, 0]}
  n_drag: {meaning: speeds of the motoring curve, unit: 1/min, shape: series, plausible: [100, 8000], typical: [500, 2300]}
  M_drag: {meaning: torques of the motoring curve, unit: N m, shape: series, plausible: [-3000, 0], typical: [-80, -220]}
  n_idle: {meaning: idle speed, unit: 1/min, plausible: [200, 1500], typical: 600}
  n_lo: {meaning: low characteristic speed, unit: 1/min, plausible: [300, 6000]}
  n_hi: {meaning: highest speed at 70 % of maximum power, unit: 1/min, plausible: [800, 8000]}
  n_95h: {meaning: highest speed at 95 % of maximum power, unit: 1/min, plausible: [800, 8000]}
  n_pref: {meaning: preferred speed, unit: 1/min, plausible: [600, 6000]}
  P_max: {meaning: maximum mapped power, unit: kW, plausible: [10, 1500]}
  M_map_max: {meaning: maximum mapped torque, unit: N m, plausible: [50, 8000]}
  t_ref: {meaning: times of the reference cycle, unit: s, shape: series}
  n_norm: {meaning: normalised speed, unit: "%", axis: rows, measured: true, plausible: [-5, 110], typical: [0, 25, 62, 82, 48, 8]}
  M_norm:
    meaning: normalised torque; m or -1 marks a motoring point
    unit: "%"
    axis: rows
    measured: true
    marks: {m: -1}
    plausible: [-1, 100]
    typical: [0, 30, 78, 55, -1, 10]
  n_ref: {meaning: reference speed, unit: 1/min, plausible: [100, 8000]}
  M_ref: {meaning: reference torque, unit: N m, plausible: [-3000, 8000]}
  M_max: {meaning: full-load torque at the reference speed, unit: N m, plausible: [-100, 8000]}
  M_mot: {meaning: reference torque of a motoring point, unit: N m, plausible: [-3000, 0]}
  M_f: {meaning: torque of auxiliaries to be fitted, unit: N m}
  M_r: {meaning: torque of auxiliaries to be removed, unit: N m}
  n_mode: {meaning: normalised speed of each WHSC mode, unit: "%"}
  M_mode: {meaning: normalised torque of each WHSC mode, unit: "%"}
  t_mode: {meaning: "length of each WHSC mode, with its ramp", unit: s}
  t_ramp: {meaning: length of the ramp that opens a WHSC mode, unit: s}

rules:
  - id: maximum_power
    title: Maximum mapped power
    defines: P_max
    expr: 2 * pi * peak_xy(n_map, M_map) / 60000
    note: Torque is linear between mapped points, so the peak of power may lie between two.
    evidence: derived
    examples:
      - given: {n_map: [1000, 3000], M_map: [1500, 500]}
        result: 209.43951
        source: regression value

  - id: maximum_torque
    title: Maximum mapped torque
    defines: M_map_max
    expr: max(M_map)
    evidence: derived
    examples:
      - given: {M_map: [700, 1500, 1100]}
        result: 1500
        source: regression value

  - id: low_speed
    title: Lowest speed at 55 % of maximum power
    defines: n_lo
    expr: first_xy(n_map, M_map, 0.55 * peak_xy(n_map, M_map))
    guards:
      - check: min(n_map) * interp(min(n_map), n_map, M_map) <= 0.55 * peak_xy(n_map, M_map)
        message: the full-load curve starts above 55 % of maximum power; map it from a lower speed, or give n_lo
    evidence: inferred
    physics:
      - {that: "n_lo * interp(n_lo, n_map, M_map) * pi / 30000 == 0.55 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 658.359214
        source: regression value

  - id: high_speed
    title: Highest speed at 70 % of maximum power
    defines: n_hi
    expr: last_xy(n_map, M_map, 0.70 * peak_xy(n_map, M_map))
    guards:
      - check: max(n_map) * interp(max(n_map), n_map, M_map) <= 0.70 * peak_xy(n_map, M_map)
        message: the full-load curve never falls back to 70 % of maximum power; map it to a higher speed, or give n_hi
    evidence: inferred
    physics:
      - {that: "n_hi * interp(n_hi, n_map, M_map) * pi / 30000 == 0.70 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 3095.44512
        source: regression value

  - id: speed_95
    title: Highest speed at 95 % of maximum power
    defines: n_95h
    expr: last_xy(n_map, M_map, 0.95 * peak_xy(n_map, M_map))
    guards:
      - check: max(n_map) * interp(max(n_map), n_map, M_map) <= 0.95 * peak_xy(n_map, M_map)
        message: the full-load curve never falls back to 95 % of maximum power; map it to a higher speed, or give n_95h
    evidence: inferred
    physics:
      - {that: "n_95h * interp(n_95h, n_map, M_map) * pi / 30000 == 0.95 * P_max", because: its definition}
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0]}
        result: 2447.2136
        source: regression value

  - id: preferred_speed
    title: Preferred speed
    defines: n_pref
    expr: area_reaches(n_map, M_map, n_idle, 0.51 * area(n_map, M_map, n_idle, n_95h))
    evidence: inferred
    physics:
      - that: (n_pref - n_idle) / (n_95h - n_idle) == 0.51
        given: {M_map: [1000, 1000, 1000, 1000, 1000], n_95h: 2100}
        because: under flat torque the area grows in step with speed
    examples:
      - given: {n_map: [200, 4000], M_map: [1900, 0], n_idle: 600, n_95h: 2400}
        result: 1359.92424
        source: regression value

  - id: whsc_modes
    title: WHSC modes
    when: {cycle: WHSC}
    columns: [n_mode, M_mode, t_mode]
    rows:
      1: [0, 0, 210]
      2: [55, 100, 50]
      3: [55, 25, 250]
      4: [55, 70, 75]
      5: [35, 100, 50]
      6: [25, 25, 200]
      7: [45, 70, 75]
      8: [45, 25, 150]
      9: [55, 50, 125]
      10: [75, 100, 50]
      11: [35, 50, 200]
      12: [35, 25, 250]
      13: [0, 0, 210]
    evidence: inferred
    examples:
      - of: t_mode
        result: [210, 50, 250, 75, 50, 200, 75, 150, 125, 50, 200, 250, 210]
        source: regression value

  - id: whsc_ramp
    title: WHSC ramp
    defines: t_ramp
    when: {cycle: WHSC}
    value: 20
    evidence: inferred
    examples:
      - result: 20
        source: regression value

  - id: reference_times_recorded
    title: Reference times, where the recording holds the reference
    defines: t_ref
    method: recorded
    if_given: n_ref
    expr: t
    evidence: derived
    examples:
      - given: {t: [4, 5, 6]}
        result: [4, 5, 6]
        source: regression value

  - id: reference_times_whsc
    title: Reference times of the WHSC
    defines: t_ref
    method: WHSC
    when: {cycle: WHSC}
    expr: steps(1[s], sum(t_mode), 1[s])
    evidence: derived
    physics:
      - {that: count(t_ref) == 1895 and first(t_ref) == 1, because: the WHSC has a point for each of its 1895 seconds}
    examples:
      - given: {t_mode: [1, 3]}
        result: [1, 2, 3, 4]
        source: regression value

  - id: reference_times_scheduled
    title: Reference times of a schedule
    defines: t_ref
    method: schedule
    expr: steps(1[s], count(n_norm) * 1[s], 1[s])
    evidence: derived
    physics:
      - that: count(t_ref) == count(n_norm) and last(t_ref) == count(n_norm)
        because: a schedule has a row for each second
    examples:
      - given: {n_norm: [0, 5, 9]}
        result: [1, 2, 3]
        source: regression value

  - id: whsc_speed
    title: Normalised speed of the WHSC
    defines: n_norm
    when: {cycle: WHSC}
    expr: ramp(t_ref, t_mode, n_mode, t_ramp)
    evidence: inferred
    examples:
      - given: {cycle: WHSC, t_ref: [210, 215, 230, 520]}
        result: [0, 13.75, 55, 55]
        source: regression value

  - id: whsc_torque
    title: Normalised torque of the WHSC
    defines: M_norm
    when: {cycle: WHSC}
    expr: ramp(t_ref, t_mode, M_mode, t_ramp)
    note: The ramps are straight in normalised torque, so they never leave the full-load curve.
    evidence: inferred
    examples:
      - given: {cycle: WHSC, t_ref: [210, 215, 230, 520]}
        result: [0, 25, 100, 47.5]
        source: regression value

  - id: reference_speed
    title: Denormalised speed
    defines: n_ref
    expr: n_norm / 100 * (0.45 * n_lo + 0.45 * n_pref + 0.1 * n_hi - n_idle) * 2.0327 + n_idle
    note: The text prints no division by 100, n_norm being a percentage.
    guards:
      - check: count(n_norm) == 1800 and abs(sum(n_norm) - 66745.6) < 0.05
        when: {cycle: WHTC}
        series_only: true
        message: this is not the WHTC schedule, whose 1800 speeds sum to 66745.6; check the file
    seen_in: r49/06/s0
    physics:
      - {that: n_ref == n_idle, given: {n_norm: 0}, because: 0 % is idle}
      - that: n_ref == n_idle
        given: {n_norm: 50, n_lo: 600, n_pref: 600, n_hi: 600}
        because: the three weights sum to one
    examples:
      - given: {n_norm: 43, n_lo: 1015, n_pref: 1300, n_hi: 2200, n_idle: 600}
        result: 1178.40987
        source: regression value

  - id: full_load_torque
    title: Full-load torque at the reference speed
    defines: M_max
    expr: interp(n_ref, n_map, M_map)
    evidence: inferred
    examples:
      - given: {n_ref: 1250, n_map: [1000, 2000], M_map: [1500, 1100]}
        result: 1400
        source: regression value

  - id: motoring_torque_mapped
    title: Motoring torque, from the motoring curve
    defines: M_mot
    method: motoring curve
    if_given: [n_drag, M_drag]
    expr: interp(n_ref, n_drag, M_drag)
    guards:
      - {check: max(M_drag) <= 0, message: motoring torques must be negative; check the sign of M_drag}
    evidence: inferred
    examples:
      - given: {n_ref: 1250, n_drag: [2000, 1000], M_drag: [-200, -100]}
        result: -125
        source: regression value

  - id: motoring_torque_fraction
    title: Motoring torque, as a fraction of full load
    defines: M_mot
    method: fraction of full load
    expr: -0.40 * M_max
    evidence: recalled
    physics:
      - {that: -M_max < M_mot < 0, because: a motored engine takes torque and less than it can give}
    examples:
      - given: {M_max: 1400}
        result: -560
        source: regression value

  - id: no_auxiliaries
    title: No correction of torque for auxiliaries
    columns: [M_f, M_r]
    rows:
      any: [0, 0]
    assumes: No auxiliaries are allowed for in the reference torque; give M_f and M_r where they are.
    evidence: derived
    examples:
      - of: M_f
        result: 0
        source: regression value

  - id: reference_torque
    title: Denormalised torque
    defines: M_ref
    expr: if(M_norm < 0, M_mot, M_norm / 100 * M_max + M_f - M_r)
    note: The equation is the second case; the text gives motoring points in words.
    guards:
      - check: >-
          count(M_norm) == 1800 and sum(M_norm < 0) == 401
          and abs(sum(max(M_norm, 0)) - 43013.2) < 0.05
        when: {cycle: WHTC}
        series_only: true
        message: >-
          this is not the WHTC schedule, which has 401 motoring points and other torques that sum
          to 43013.2; check the file
    seen_in: r49/06/s0
    physics:
      - that: M_ref - M_f + M_r == M_max
        given: {M_norm: 100, M_max: 1400, M_mot: -100, M_f: 12, M_r: 5}
        because: 100 % is full load
      - that: M_ref == 0
        given: {M_norm: 0, M_max: 1400, M_mot: -100}
        because: 0 % is no load, not motoring
    examples:
      - given: {M_norm: [82, 0, -1], M_max: 700, M_mot: -90, M_f: 12, M_r: 5}
        result: [581, 7, -90]
        source: regression value
