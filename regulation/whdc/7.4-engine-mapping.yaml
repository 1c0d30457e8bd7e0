title: The full-load curve and its characteristic speeds

symbols:
  n_map: {meaning: speeds of the full-load curve, unit: 1/min, shape: series, plausible: [100, 8000], typical: [500, 1000, 1500, 2000, 2300]}
  M_map: {meaning: torques of the full-load curve, unit: N m, shape: series, plausible: [-100, 8000], typical: [700, 1500, 1500, 1100, 0]}
  n_idle: {meaning: idle speed, unit: 1/min, plausible: [200, 1500], typical: 600}
  n_lo: {meaning: low characteristic speed, unit: 1/min, plausible: [300, 6000]}
  n_hi: {meaning: highest speed at 70 % of maximum power, unit: 1/min, plausible: [800, 8000]}
  n_95h: {meaning: highest speed at 95 % of maximum power, unit: 1/min, plausible: [800, 8000]}
  n_from: {meaning: start of the torque integral, unit: 1/min}
  n_pref: {meaning: preferred speed, unit: 1/min, plausible: [600, 6000]}
  P_max: {meaning: maximum mapped power, unit: kW, plausible: [10, 1500]}
  M_map_max: {meaning: maximum mapped torque, unit: N m, plausible: [50, 8000]}
  n_Pmax: {meaning: speed of maximum power, unit: 1/min, plausible: [600, 8000]}
  governor:
    meaning: steep where the fuel is cut off before the engine reaches n_hi or n_95h
    options: [normal, steep]
    typical: normal
  t_sweep: {meaning: time that the mapping takes from its least speed to its greatest, unit: s, typical: 225}
  sweep_rate: {meaning: mean rise of speed in each second of the mapping, unit: 1/(min s)}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: maximum_power
    title: Maximum mapped power
    nature: internal
    serves: low_speed
    defines: P_max
    expr: 2 * pi * peak_xy(n_map, M_map) / 60000
    note: Torque is linear between mapped points, so the peak of power may lie between two.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: maximum_torque
    title: Maximum mapped torque
    nature: internal
    serves: whtc_tolerances
    defines: M_map_max
    expr: max(M_map)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: maximum_power_speed
    title: Speed of maximum power
    nature: internal
    serves: high_speed_steep
    defines: n_Pmax
    expr: last_xy(n_map, M_map, peak_xy(n_map, M_map))
    note: Of several speeds with the same power, the highest is taken.
    evidence: derived

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  - id: low_speed
    title: Lowest speed at 55 % of maximum power
    defines: n_lo
    expr: first_xy(n_map, M_map, 0.55 * peak_xy(n_map, M_map))
    note: The maximum is the mapped one. Paragraph 3.1 speaks of the declared power, which is not asked for.
    guards:
      - check: min(n_map) * interp(min(n_map), n_map, M_map) <= 0.55 * peak_xy(n_map, M_map)
        message: the full-load curve starts above 55 % of maximum power; map it from a lower speed, or give n_lo
        nature: internal
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  - id: high_speed_steep
    title: High speed, with a steep governor
    defines: n_hi
    method: steep governor
    if_given: governor
    when: {governor: steep}
    expr: n_Pmax * 1.02
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: high_speed
    title: Highest speed at 70 % of maximum power
    defines: n_hi
    method: normal governor
    expr: last_xy(n_map, M_map, 0.70 * peak_xy(n_map, M_map))
    note: The maximum is the mapped one, as for n_lo.
    guards:
      - check: max(n_map) * interp(max(n_map), n_map, M_map) <= 0.70 * peak_xy(n_map, M_map)
        message: >-
          the full-load curve never falls back to 70 % of maximum power; map it to a higher speed,
          give n_hi, or set `governor` to steep if the fuel is cut off first
        nature: internal
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: speed_95_steep
    title: End of the torque integral, with a steep governor
    defines: n_95h
    method: steep governor
    if_given: governor
    when: {governor: steep}
    expr: n_Pmax * 1.02
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: speed_95
    title: Highest speed at 95 % of maximum power
    defines: n_95h
    method: normal governor
    expr: last_xy(n_map, M_map, 0.95 * peak_xy(n_map, M_map))
    guards:
      - check: max(n_map) * interp(max(n_map), n_map, M_map) <= 0.95 * peak_xy(n_map, M_map)
        message: >-
          the full-load curve never falls back to 95 % of maximum power; map it to a higher speed,
          give n_95h, or set `governor` to steep if the fuel is cut off first
        nature: internal
    given_within: 3 %
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: integral_start
    title: Speed at which the torque integral for the preferred speed starts
    nature: internal
    serves: preferred_speed
    defines: n_from
    expr: max(n_idle, min(n_map))
    note: A measured curve seldom starts at exactly the idle speed. The 2 % allowed for that are regcalc's.
    guards:
      - check: n_idle >= 0.98 * min(n_map)
        message: the full-load curve starts over 2 % above n_idle; map it from idle
        nature: internal
    evidence: derived

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: preferred_speed_steep
    title: Preferred speed, with a steep governor
    defines: n_pref
    method: steep governor
    if_given: governor
    when: {governor: steep}
    expr: area_reaches(n_map, M_map, n_from, 0.51 * area(n_map, M_map, n_from, min(n_95h, max(n_map))))
    guards:
      - check: n_95h <= max(n_map) or interp(max(n_map), n_map, M_map) <= 0
        message: the full-load curve ends below n_95h, and the torque beyond its end is taken as zero
        warn: true
        nature: internal
    given_within: 3 %
    evidence: derived

  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - id: preferred_speed
    title: Preferred speed
    defines: n_pref
    method: normal governor
    expr: area_reaches(n_map, M_map, n_from, 0.51 * area(n_map, M_map, n_from, n_95h))
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.2 | GTR 4, 7.4*
  - id: mapping_range
    title: The full-load curve runs from idle to 2 % above n_hi, or to no torque
    require: >-
      min(n_map) <= n_idle
      and max(n_map) >= if(interp(max(n_map), n_map, M_map) > 0, 1.02 * n_hi, max(n_map))
    when: {cycle: [WHTC, WHSC]}
    advisory: true
    note: >-
      Other ways of mapping may be approved, so a shorter curve does not affect the verdict if it
      covers the cycle.
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.4.3 | GTR 4, 7.4*
  - id: mapping_sweep_rate
    title: Rate at which the mapping sweeps the speeds
    nature: internal
    serves: mapping_sweep
    defines: sweep_rate
    expr: (max(n_map) - min(n_map)) / t_sweep
    evidence: derived

  #: R49 Annex 4, 7.4.3 | GTR 4, 7.4*
  - id: mapping_sweep
    title: The mapping sweeps the speeds at the prescribed rate, or in the prescribed time
    require: 7 <= sweep_rate <= 9 or 240 <= t_sweep <= 360
    when: {cycle: [WHTC, WHSC]}
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.4.3 | GTR 4, 7.4*
  - id: mapping_storage_rate
    title: The mapping records at least one point each second
    require: count(n_map) / t_sweep >= 1[Hz]
    when: {cycle: [WHTC, WHSC]}
    advisory: true
    seen_in: r49/07/s4
