title: Auxiliaries that are not fitted as the text requires

sets:
  aux:
    f: {is: to be fitted}
    r: {is: to be removed}

symbols:
  "M_{aux}": {meaning: "torque of auxiliaries {aux.is}", unit: N m}
  P_f: {meaning: power of auxiliaries to be fitted, unit: kW, typical: [1, 2, 3, 4, 3, 1]}
  P_r: {meaning: power of auxiliaries to be removed, unit: kW, typical: [0.5, 1, 1.5, 2, 1.5, 0.5]}
  n_aux: {meaning: speeds of the auxiliaries' curves, unit: 1/min, shape: series, plausible: [100, 8000], typical: [500, 2300]}
  "P_{aux}_map": {meaning: "power of auxiliaries {aux.is}, at each speed of their curve", unit: kW, shape: series}
  "P_{aux}_steady": {meaning: "power of auxiliaries {aux.is}, where it is one number", unit: kW, shape: single}
  "P_{aux}_given": {meaning: "given power of auxiliaries {aux.is}, at the reference times", unit: kW}
  "P_{aux}_ref": {meaning: "power of auxiliaries {aux.is}, along the reference cycle", unit: kW}
  M_load: {meaning: reference torque without the auxiliaries' share, unit: N m}

rules:
  #: regcalc's own step, for R49 Annex 4, 6.3.4 | GTR 4, 6.3*
  - id: auxiliary_torque_mapped
    title: Torque of auxiliaries, from their curve
    nature: internal
    defines: M_{aux}
    method: curve
    if_given: "P_{aux}_map"
    expr: 60000 * interp(n_ref, n_aux, P_{aux}_map) / (2 * pi * n_ref)
    evidence: derived

  #: R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: no_auxiliaries
    title: No correction of torque for auxiliaries
    method: none
    columns: [M_f, M_r]
    rows:
      any: [0, 0]
    assumes: The torque of auxiliaries is taken as zero where M_f or M_r is not given.
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 6.3.4 | GTR 4, 6.3*
  - id: auxiliary_power_mapped
    title: Power of auxiliaries, from their curve
    nature: internal
    defines: P_{aux}
    method: curve
    if_given: "P_{aux}_map"
    expr: interp(min(max(n, min(n_aux)), max(n_aux)), n_aux, P_{aux}_map)
    note: Beyond its ends, as while the engine starts, the curve keeps its last value.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: auxiliary_power
    title: Power of auxiliaries, from their torque
    nature: internal
    serves: power_with_auxiliaries
    defines: P_{aux}
    method: torque
    expr: (2 * pi * n * M_{aux}) / 60000
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: auxiliary_power_steady
    title: Power of auxiliaries, where it is given as one constant value
    nature: internal
    serves: power_with_auxiliaries
    defines: P_{aux}_steady
    expr: P_{aux}
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: auxiliary_power_held
    title: A steady power of auxiliaries, at the reference times
    nature: internal
    serves: power_with_auxiliaries
    defines: P_{aux}_given
    method: one number
    expr: P_{aux}_steady
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: auxiliary_power_recorded
    title: A recorded power of auxiliaries, at the reference times
    nature: internal
    serves: power_with_auxiliaries
    defines: P_{aux}_given
    method: channel
    expr: interp(min(max(t_ref + t_lag, first(t)), last(t)), t, P_{aux})
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_auxiliary_power_given
    title: Power of auxiliaries along the reference cycle, as given
    nature: internal
    serves: reference_work
    defines: P_{aux}_ref
    method: given power
    if_given: "P_{aux}"
    expr: P_{aux}_given
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_auxiliary_power
    title: Power of auxiliaries along the reference cycle, from their torque
    nature: internal
    serves: reference_work
    defines: P_{aux}_ref
    method: torque
    expr: (2 * pi * n_ref * M_{aux}) / 60000
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.7 | GTR 4, 7.4.7*
  - id: load_torque
    title: Reference torque without the auxiliaries' share
    nature: internal
    serves: reference_torque
    defines: M_load
    expr: M_ref - M_f + M_r
    evidence: derived

  #: R49 Annex 4, 6.3.3 | GTR 4, 6.3*
  - id: auxiliary_share
    title: Auxiliaries to be removed take at most 3 % of full load, or their power is demonstrated to the authority
    require: P_r_ref <= 0.03 * (2 * pi * n_ref * M_max) / 60000
    if_given: [P_r, M_r, P_r_map]
    when: {cycle: [WHTC, WHSC]}
    per: run
    advisory: true
    seen_in: r49/07/s4
