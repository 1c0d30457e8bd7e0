title: Actual and reference cycle work

symbols:
  P_ref: {meaning: reference power, unit: kW, plausible: [-600, 1500]}
  P_ref_net: {meaning: "reference power, allowing for auxiliaries", unit: kW, plausible: [-600, 1500]}
  W_act: {meaning: actual cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ref: {meaning: reference cycle work, unit: kWh, plausible: [0.001, 200]}
  W_ratio: {meaning: actual over reference work, unit: "%"}

rules:
  #: R49 Annex 4, 7.8.6 | GTR 4, 7.8.6*
  - id: actual_work
    title: Actual cycle work
    defines: W_act
    expr: if(f < 5[Hz] - 0.005[Hz], positive_integral(P, t), integral(max(P, 0), t)) / 3600[s/h]
    note: >-
      Negative power counts as zero. Below 5 Hz a segment that changes sign is cut where it crosses
      zero. The text says this of torque; it is read of the power after auxiliaries. A clock that is
      up to 0.1 % slow still counts as 5 Hz.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_power
    title: Reference power
    nature: internal
    serves: reference_work
    defines: P_ref
    expr: (2 * pi * n_ref * M_ref) / 60000
    evidence: derived

  #: R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_power_with_auxiliaries
    title: Reference power, allowing for auxiliaries
    defines: P_ref_net
    method: with auxiliaries
    if_given: [P_f, P_r, M_f, M_r, P_f_map, P_r_map]
    expr: P_ref - P_f_ref + P_r_ref
    note: The equation of engine power, applied to the reference cycle.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_power_as_set
    title: Reference power, without auxiliaries
    nature: internal
    serves: reference_work
    defines: P_ref_net
    method: as set
    expr: P_ref
    evidence: derived

  #: R49 Annex 4, 7.4.8 | GTR 4, 7.4.8*
  - id: reference_work
    title: Reference cycle work
    defines: W_ref
    expr: >-
      if(mean(diff(t_ref)) > 0.2[s], positive_integral(P_ref_net, t_ref),
      integral(max(P_ref_net, 0), t_ref)) / 3600[s/h]
    note: Integrated in the same way as the actual work.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.6 | GTR 4, 7.8.7*
  - id: work_share
    title: Actual over reference work
    nature: internal
    serves: work_ratio
    defines: W_ratio
    expr: W_act / W_ref * 100
    evidence: derived

  #: R49 Annex 4, 7.8.6 | GTR 4, 7.8.7*
  #: Amended by the base text of UN R49/06: see amendments/r49/06/other-annexes.yaml
  - id: work_ratio
    title: The actual work is close to the reference work
    require: 85 <= W_ratio <= 105
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    seen_in: r49/07/s4
