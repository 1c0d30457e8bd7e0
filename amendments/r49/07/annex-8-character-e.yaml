title: Character E adds the cold start and particle number to in-service testing
summary: >-
  For character E, the evaluation of a trip starts while the engine is cold, and the cold and warm
  conformity factors are weighted 14 to 86. Particle number is measured on the road, with a maximum
  conformity factor of 1.63.
reason: Adds character E, which takes the cold start and particle number into in-service testing.
annex: Annex 8

sets:
  on_road: {add: {PN: {mass: "1", specific: 1/kWh}}}
  emitted: {add: {PN: {mass: "1"}}}

symbols:
  character: {options: {add: E}}
  P_tried: {when: {character: [A, B, C, D, E]}}
  windows_urban: {when: {character: [D, E]}}
  PN_factor:
    meaning: whether the factor for particle number binds, or is only reported as para. 13.2.2 allows
    options: [binding, reported]
    default: binding
  type_approved:
    meaning: whether the engine type was approved before 1 January 2023, or from that day on
    options: [unknown, before_2023, from_2023]
    default: unknown
  c_PN: {meaning: "particles in the raw exhaust, at 273 K", unit: 1/cm^3, sampled: true, plausible: [-5000, 1e9]}
  "q_{emitted}_i_from_zero": {meaning: "recorded rate of {emitted}, with negative values set to zero", unit: "{emitted.mass}/s"}
  c_PN_zero_trip: {meaning: "zero level of the particle analyser, before and after the trip", unit: 1/cm^3}
  t_PN_zero: {meaning: time from the particle analyser's zero check to the start of the trip, unit: h}
  t_PN_zero_mean: {meaning: time over which the particle analyser's zero level is averaged, unit: min}
  "CF_{on_road}_cold_{window}": {meaning: "conformity factor of {on_road} while cold, by {window.of} windows", shape: single}
  "CF_{on_road}_warm_{window}": {meaning: "conformity factor of {on_road} when warm, by {window.of} windows", shape: single}

procedures:
  - when: {cycle: PEMS}
    results: {add: ["CF_{on_road}_cold_{window}", "CF_{on_road}_warm_{window}"], before: "CF_{on_road}_{window}"}

changes:
  # Paragraph 13.4.4: a vehicle is tested as its approval had it.
  - amend: [evaluation_start, conformity_factor, emission_rate]
    when: {character: [A, B, C, D]}
    evidence: inferred

  #: R49 Annex 8, A.1.2.6.1
  - amend: cool_at_start
    when: {cycle: PEMS, character: [A, B, C, D]}
    evidence: inferred

  - amend: [single_threshold, urban_rule]
    when: {character: {add: E}}
    seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.2.6.1
      id: cold_at_start
      title: The engine is cold, and near the ambient temperature, when it starts
      at: {paragraph: A.1.2.6.1}
      when: {cycle: PEMS, character: E}
      require: T_coolant_start <= 303[K] and T_coolant_start <= T_a_start + 5[K]
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.2.6.1
      id: cold_evaluation_start
      title: The evaluation starts at 303 K, when the coolant is stable, or after ten minutes
      at: {paragraph: A.1.2.6.1}
      defines: t_evaluation
      when: {character: E}
      expr: min(first_where(t, t >= t_start and T_coolant >= 303[K], last(t)), t_stable, t_start + 600[s])
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.3.6
      id: emission_rate_from_zero
      title: Instantaneous emission of a gas, which is never negative
      at: {paragraph: A.1.3.6}
      defines: q_{gas}_i
      for: {gas: emitted_gas}
      when: {character: E}
      expr: max(u_{gas} * c_{gas}w * q_mew, 0)
      takes: {"c_{gas}w": ppm}
      note: The text says this of all emissions, in its paragraph on particles. It is taken to reach the gases.
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.3.6
      #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e-readings.yaml
      id: given_rate_from_zero
      title: An emission that is recorded as a mass rate is never negative either
      nature: internal
      serves: emission_rate_from_zero
      defines: q_{gas}_i_from_zero
      for: {gas: emitted_gas}
      when: {character: E}
      from: {"q_{gas}_i": replaced}
      expr: max(q_{gas}_i, 0)
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.3.6
      id: given_particle_rate_from_zero
      title: A recorded rate of particles is never negative either
      nature: internal
      serves: particle_rate
      defines: q_PN_i_from_zero
      when: {character: E}
      from: {q_PN_i: replaced}
      expr: max(q_PN_i, 0)
      evidence: derived

  - add:
      #: R49 Annex 8, A.1.3.6
      id: particle_rate
      title: Instantaneous emission of particles
      at: {paragraph: A.1.3.6}
      defines: q_PN_i
      expr: max(c_PN * q_mew / rho_e, 0)
      takes: {c_PN: 1/m^3}
      seen_in: r49/07/s0

  - add:
      #: R49 Annex 8, A.1.2.5.5
      id: trip_particle_zero
      title: The particle analyser's zero level is at most 5,000 per cm3
      at: {paragraph: A.1.2.5.5}
      when: {cycle: PEMS, character: E}
      require: abs(c_PN_zero_trip) <= 5000
      needed_by: limit_CF_PN
      asks_for: the particle analyser's zero level before and after the trip
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.2.5.5
      id: trip_particle_zero_time
      title: The particle analyser's zero level is a mean over 2 minutes, taken in the 12 hours before the trip
      at: {paragraph: A.1.2.5.5}
      when: {cycle: PEMS, character: E}
      require: 0 <= t_PN_zero <= 12 and t_PN_zero_mean >= 2
      needed_by: limit_CF_PN
      part_of: trip_particle_zero
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 6.3, Table 2
      id: greatest_particle_factor
      title: Maximum allowed conformity factor of particle number
      at: {paragraph: "6.3", table: "2"}
      defines: CF_PN_max
      when: {character: E}
      value: 1.63
      guards:
        - when: {PN_factor: reported, ignition: compression, dual_fuel: [none, 2A, 2B, 3B]}
          message: the factor binds this engine, since only positive ignition and dual fuel of type 1 may just report it
          warn: true
          nature: law
        - when: {PN_factor: reported, type_approved: from_2023}
          message: the factor binds this engine, since its type was approved in 2023 or later
          warn: true
          nature: law
      seen_in: [r49/07/s0, r49/07/s4]

  - add:
      #: R49, 13.2.2
      id: particle_factor_later
      title: With positive ignition, the conformity factor for particle number binds from 2023
      at: {annex: "", paragraph: "13.2.2"}
      text: A type that was approved before 2023 need only report it.
      when: {PN_factor: reported, type_approved: before_2023, ignition: positive}
      rules_out: greatest_particle_factor
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.2
      id: particle_factor_later_dual_fuel
      title: For dual-fuel engines of type 1, the conformity factor for particle number binds from 2023
      at: {annex: "", paragraph: "13.2.2"}
      text: A type that was approved before 2023 need only report it.
      when: {PN_factor: reported, type_approved: before_2023, dual_fuel: [1A, 1B]}
      rules_out: greatest_particle_factor
      seen_in: r49/07/s4

  - before: factor_limit
    add:
      #: R49, 13.2.2
      id: particle_factor_undated
      title: The conformity factor of particle number is within its maximum
      at: {annex: "", paragraph: "13.2.2"}
      defines: limit_CF_PN
      method: date of approval not stated
      if_given: PN_factor
      when: {cycle: PEMS, PN_factor: reported, type_approved: unknown}
      require: CF_PN_rounded <= CF_PN_max
      limit: CF_PN_max
      unrounded: CF_PN
      only_with: L_PN
      guards:
        - &undated
          check: CF_PN_rounded <= CF_PN_max
          when: {ignition: positive}
          means: undecided
          message: >-
            the factor is over its maximum, which is allowed only for an engine type that was approved
            before 1 January 2023. Add `approved_on` with the date, or state `type_approved` under `values`, as before_2023 or from_2023
          nature: internal
        - {<<: *undated, when: {dual_fuel: [1A, 1B]}}
      evidence: derived

  - add:
      #: R49 Annex 8, A.1.4.4.1
      id: cold_factor
      title: The highest factor of the windows that start cold
      at: {paragraph: A.1.4.4.1}
      defines: CF_{on_road}_cold_{window}
      when: {character: E}
      expr: max(select(CF_{on_road}_i_{window}, valid_{window} and at(t, i_1_{window}) < t_warm))
      guards:
        - check: sum(valid_{window} and at(t, i_1_{window}) < t_warm) > 0
          message: no valid window starts before the coolant reaches 343 K
          nature: internal
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.4.4.1
      id: warm_factor
      title: The 90th percentile of the windows from when the coolant first reaches 343 K
      at: {paragraph: A.1.4.4.1}
      defines: CF_{on_road}_warm_{window}
      when: {character: E}
      expr: percentile(select(CF_{on_road}_i_{window}, valid_{window} and at(t, i_1_{window}) >= t_warm), 90)
      guards:
        - check: sum(valid_{window} and at(t, i_1_{window}) >= t_warm) > 0
          message: no valid window starts with the coolant at 343 K or above
          nature: internal
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.4.4.1
      id: final_factor
      title: The final conformity factor
      at: {paragraph: A.1.4.4.1}
      defines: CF_{on_road}_{window}
      when: {character: E}
      expr: 0.14 * CF_{on_road}_cold_{window} + 0.86 * CF_{on_road}_warm_{window}
      seen_in: r49/07/s0

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.4.2.2.2.2
      id: warm_urban_windows_left
      title: Valid warm urban windows whose NOx is not above the 90th percentile
      at: {paragraph: A.1.4.2.2.2.2}
      nature: internal
      defines: windows_urban
      when: {character: E}
      expr: sum(valid and urban_only and at(t, i_1) >= t_warm and CF_NOx_i <= CF_NOx_warm)
      note: The 90th percentile is taken of the warm windows, so only warm windows are counted.
      evidence: derived

  - include: annex-8-character-e-readings.yaml
