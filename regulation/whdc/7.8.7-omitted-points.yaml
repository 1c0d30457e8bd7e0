title: Points that are left out of the regressions

symbols:
  M_load_i: {meaning: "reference torque at 1 Hz, without the auxiliaries' share", unit: N m}
  zero_speed: {meaning: the reference speed is 0 %, unit: flag}
  zero_torque: {meaning: the reference torque is 0 %, unit: flag}
  negative_torque: {meaning: the reference torque is below 0 %, unit: flag}
  demand: {meaning: "operator demand, from 0 at its minimum to 100 at its maximum", unit: "%", plausible: [-5, 105], typical: [0, 30, 100, 60, 0, 10]}
  demand_omits: {meaning: what a demand point leaves out beside power, options: [torque, speed], typical: torque}
  omit_idle: {meaning: an idle point that may be left out, unit: flag}
  omit_motoring: {meaning: a motoring point that may be left out, unit: flag}
  omit_min_demand: {meaning: the conditions for leaving out a point at minimum demand, unit: flag}
  omit_max_demand: {meaning: the conditions for leaving out a point at maximum demand, unit: flag}
  omit_demand: {meaning: a point left out at minimum or maximum demand, unit: flag}
  "omit_demand_{signal}": {meaning: "a demand point left out of {signal}", unit: flag, for: {signal: [speed, torque]}}
  "keep_{signal}": {meaning: "a point that stays in the regression of {signal}", unit: flag}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: load_at_1hz_given
    title: Reference torque without auxiliaries, where it is given at 1 Hz
    nature: internal
    serves: omission_idle
    defines: M_load_i
    method: given at 1 Hz
    if_given: M_ref_i
    expr: M_ref_i - M_f + M_r
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: load_at_1hz
    title: Reference torque without auxiliaries, at 1 Hz
    nature: internal
    serves: omission_idle
    defines: M_load_i
    method: interpolated
    expr: interp(t_val, t_ref, M_load)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: per_cent_of_set_points
    title: Points at zero speed, zero torque or negative torque, from recorded set points
    nature: internal
    serves: omission_idle
    method: set points
    if_given: [n_ref, M_ref, n_ref_i, M_ref_i]
    columns: &per_cent [zero_speed, zero_torque, negative_torque]
    rows:
      any: ["abs(n_ref_i - n_idle) < 0.5[1/min]", "abs(M_load_i) < 0.5[N m]", "M_load_i <= -0.5[N m]"]
    note: The half units are regcalc's allowance for set points that are stored as whole numbers.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: per_cent_of_schedule
    title: Points at zero speed, zero torque or negative torque, from the normalised cycle
    nature: internal
    serves: omission_idle
    method: schedule
    columns: *per_cent
    rows:
      any: ["interp(t_val, t_ref, n_norm) == 0", "interp(t_val, t_ref, M_norm) == 0", "interp(t_val, t_ref, M_norm) < 0"]
    evidence: derived

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  #: Amended by the base text of UN GTR 4: see regulation/gtr4/gtr4.yaml
  #: Reworded by a proposal for a corrigendum to Amendment 3 to GTR 4: see
  #:   amendments/gtr4/7.8.8-omitted-points-table-4.yaml
  - id: omission_idle
    title: Idle points that may be left out of speed and power
    defines: omit_idle
    expr: >-
      zero_speed and zero_torque and M_act > (M_ref_i - 0.02 * M_map_max)
      and M_act < (M_ref_i + 0.02 * M_map_max)
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - id: omission_motoring
    title: Motoring points that may be left out of torque and power
    defines: omit_motoring
    expr: negative_torque
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  #: Reworded by the base text of UN GTR 4: see regulation/gtr4/gtr4.yaml
  #: Reworded by a proposal for a corrigendum to Amendment 3 to GTR 4: see
  #:   amendments/gtr4/7.8.8-omitted-points-table-4.yaml
  - id: omission_min_demand
    title: Points at minimum operator demand that may be left out
    defines: omit_min_demand
    expr: >-
      (n_act <= 1.02 * n_ref_i and M_act > M_ref_i) or (n_act > n_ref_i and M_act <= M_ref_i)
      or (n_act > 1.02 * n_ref_i and M_ref_i < M_act <= (M_ref_i + 0.02 * M_map_max))
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  #: Reworded by the base text of UN GTR 4: see regulation/gtr4/gtr4.yaml
  #: Reworded by a proposal for a corrigendum to Amendment 3 to GTR 4: see
  #:   amendments/gtr4/7.8.8-omitted-points-table-4.yaml
  - id: omission_max_demand
    title: Points at maximum operator demand that may be left out
    defines: omit_max_demand
    expr: >-
      (n_act < n_ref_i and M_act >= M_ref_i) or (n_act >= 0.98 * n_ref_i and M_act < M_ref_i)
      or (n_act < 0.98 * n_ref_i and M_ref_i > M_act >= (M_ref_i - 0.02 * M_map_max))
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: omission_at_demand
    title: Points left out at minimum or maximum demand
    nature: internal
    serves: omission_min_demand
    defines: omit_demand
    method: recorded demand
    if_given: demand
    expr: >-
      (interp(t_val + t_lag, t, demand) <= 0 and omit_min_demand)
      or (interp(t_val + t_lag, t, demand) >= 100 and omit_max_demand)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: omission_demand_signal
    title: Whether a point at minimum or maximum demand is left out of speed or of torque
    nature: internal
    serves: points_kept
    method: recorded demand
    if_given: demand
    by: demand_omits
    columns: [omit_demand_speed, omit_demand_torque]
    rows:
      speed: [omit_demand, 0]
      torque: [0, omit_demand]
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: no_demand_omissions
    title: Where operator demand is not recorded, no point is left out because of it
    nature: internal
    serves: points_kept
    method: no demand signal
    columns: [omit_demand, omit_demand_speed, omit_demand_torque]
    rows:
      any: [0, 0, 0]
    assumes: The operator's demand is not recorded, so points at minimum or maximum demand stay in the regressions. To omit them, as Table 4 allows, record `demand`.
    evidence: derived

  #: R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: points_kept
    title: Points that stay in each regression
    columns: [keep_speed, keep_torque, keep_power]
    rows:
      any:
        - not (omit_idle or omit_demand_speed)
        - not (omit_motoring or omit_demand_torque)
        - not (omit_idle or omit_motoring or omit_demand)
    note: Points are left out of the regressions only, never out of work or emissions.
    seen_in: r49/07/s4
