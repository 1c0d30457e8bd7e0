title: Engine power

symbols:
  P: {meaning: engine power, unit: kW, plausible: [-600, 1500]}
  P_m: {meaning: measured engine power, unit: kW, plausible: [-600, 1500]}

rules:
  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: measured_power
    title: Measured power
    nature: internal
    serves: power_with_auxiliaries
    defines: P_m
    expr: (2 * pi * n * M) / 60000
    evidence: derived

  #: R49 Annex 4, 6.3.5, eq. 4 | GTR 4, 6.3.5*
  - id: power_with_auxiliaries
    title: Engine power, allowing for auxiliaries
    defines: P
    method: with auxiliaries
    if_given: [P_f, P_r, M_f, M_r, P_f_map, P_r_map]
    expr: P_m - P_f + P_r
    seen_in: [r49/06/s0, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 6.3.5 | GTR 4, 6.3.5*
  - id: power
    title: Engine power, as measured
    nature: internal
    serves: power_with_auxiliaries
    defines: P
    method: as measured
    expr: P_m
    evidence: derived
