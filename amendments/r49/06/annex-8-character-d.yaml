# A summary of Supplement 5 names the paragraphs that it amends. Their wording is that of later texts.
title: Character D tightens in-service testing
summary: >-
  For character D, the power threshold of a valid window falls to 10 per cent, and a valid urban
  window must be left for NOx. The trip gets new speeds and shares, a shorter warm-up, and a length
  of four to eight times the work or the CO2 of the WHTC.
reason: Adds character D, with its 10 per cent threshold and its urban rule, and rewrites the trip.
annex: Annex 8

symbols:
  character: {options: {add: D}}
  P_tried: {when: {character: [A, B, C, D]}}
  v_rural_from: {meaning: speed above which the rural part begins, unit: km/h}
  v_motorway_from: {meaning: speed above which the motorway part begins, unit: km/h}
  v_rural_min: {meaning: least mean speed of the rural part, unit: km/h}
  v_rural_max: {meaning: greatest mean speed of the rural part, unit: km/h}
  v_motorway_min: {meaning: speed that the motorway part exceeds on average, unit: km/h}
  v_rural_top: {meaning: speed that a rural part by the map should rarely exceed, unit: km/h}
  t_rural: {meaning: time of the last sample before the rural part, unit: s, shape: single}
  t_motorway: {meaning: time of the last sample before the motorway part, unit: s, shape: single}
  "v_{part}": {meaning: "mean speed of the {part} part", unit: km/h}
  urban_only: {meaning: whether each work window lies wholly in urban driving, unit: flag}
  windows_urban: {meaning: valid urban windows whose NOx is not above the 90th percentile, when: {character: D}}
  T_coolant_start: {meaning: temperature of the coolant when the engine starts, unit: K}
  T_a_start: {meaning: ambient temperature when the engine starts, unit: K}

changes:
  - add:
      #: R49 Annex 8, A.1.4.2.2.2.1
      #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
      id: single_threshold
      title: The power threshold is 10 per cent, and is not lowered
      at: {paragraph: A.1.4.2.2.2.1*}
      defines: P_tried
      when: {character: D}
      value: 10
      seen_in: [r49/06/s5, r49/07/s4]

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.4.2.2.2.2
      id: urban_windows
      title: Windows that lie wholly in urban driving
      at: {paragraph: A.1.4.2.2.2.2*}
      nature: internal
      defines: urban_only
      expr: at(in_urban, i_1) and at(running_sum(not in_urban), i_2) == at(running_sum(not in_urban), i_1)
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.4.2.2.2.2
      id: urban_windows_left
      title: Valid urban windows whose NOx is not above the 90th percentile
      at: {paragraph: A.1.4.2.2.2.2*}
      nature: internal
      defines: windows_urban
      when: {character: D}
      expr: sum(valid and urban_only and CF_NOx_i <= CF_NOx)
      evidence: derived

  - add:
      #: R49 Annex 8, A.1.4.2.2.2.2
      #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
      id: urban_rule
      title: At least one valid urban window has NOx that is not above the 90th percentile
      at: {paragraph: A.1.4.2.2.2.2*}
      when: {cycle: PEMS, character: D}
      require: windows_urban >= 1
      needed_for: validity
      seen_in: r49/07/s4

  #: R49 Annex 8, A.1.2.6.1
  - amend: longest_warm_up
    value: 15
    seen_in: r49/07/s4

  - add:
      #: regcalc's own step, for R49 Annex 8, A.1.2.6.1
      id: temperatures_at_start
      title: The temperatures when the engine starts
      at: {paragraph: A.1.2.6.1*}
      nature: internal
      columns: [T_coolant_start, T_a_start]
      rows:
        any: ["at(T_coolant, first_reaching(t_start, t))", "at(T_a, first_reaching(t_start, t))"]
      evidence: derived

  - add:
      #: R49 Annex 8, A.1.2.6.1
      #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
      id: cool_at_start
      title: The engine is cold when it starts
      at: {paragraph: A.1.2.6.1*}
      when: {cycle: PEMS}
      require: T_coolant_start <= if(T_a_start > 303[K], T_a_start + 2[K], 303[K])
      needed_for: validity
      note: The wording is that of Regulation (EU) 582/2011, Annex II, Appendix 1, point 2.6.1.
      evidence: inferred

  - add:
      #: R49 Annex 8, 4.5
      id: trip_speeds
      title: The speeds that mark the parts of a trip
      at: {paragraph: 4.5*}
      by: vehicle
      columns: [v_rural_from, v_motorway_from, v_rural_min, v_rural_max, v_motorway_min, v_rural_top]
      rows:
        M1|N1: [70, 90, 60, 90, 90, 90]
        M2|M2_city|N2|M3_city|M3_light|M3|N3_light|N3: [55, 75, 45, 70, 70, 75]
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 4.5
      id: first_accelerations
      title: Each part begins with the first acceleration above its speed
      at: {paragraph: 4.5*}
      columns: [t_rural, t_motorway]
      rows:
        any:
          - first_where(t - 1 / f, v > v_rural_from, last(t))
          - first_where(t - 1 / f, v > v_motorway_from, last(t))
      seen_in: r49/07/s4

  #: R49 Annex 8, 4.5
  - amend: parts_by_speed
    title: The parts of a trip, by the first acceleration
    rows: {any: ["t < t_rural + 0.5 / f", "t_rural + 0.5 / f < t < t_motorway + 0.5 / f", "t > t_motorway + 0.5 / f"]}
    evidence: derived

  #: R49 Annex 8, 4.5
  - amend: assessed_samples
    expr: t_warmed <= t <= t_stop
    seen_in: r49/07/s4

  #: R49 Annex 8, 4.5
  - amend: part_targets
    rows:
      M1|N1: [34, 33, 33]
    seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 4.5.4
      id: urban_first
      title: The trip is urban until the coolant first reaches 343 K
      at: {paragraph: 4.5.4*}
      when: {cycle: PEMS}
      require: sum(t_start <= t <= t_warm and not in_urban) == 0
      needed_for: validity
      note: A stable coolant or 15 minutes start the count of the shares, but do not end this duty.
      seen_in: r49/07/s4

  - add:
      #: regcalc's own step, for R49 Annex 8, 4.5
      id: part_speed
      title: Mean speed of a part, with its stops
      at: {paragraph: 4.5*}
      nature: internal
      defines: v_{part}
      expr: mean(select(v, assessed and in_{part}))
      evidence: derived

  - add:
      #: R49 Annex 8, 4.5
      id: urban_speed
      title: The mean speed in the urban part is 15 to 30 km/h
      at: {paragraph: 4.5*}
      when: {cycle: PEMS}
      require: 15 <= v_urban <= 30
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 4.5
      id: rural_speed
      title: The mean speed in the rural part is in its required range
      at: {paragraph: 4.5*}
      when: {cycle: PEMS}
      require: v_rural_min <= v_rural <= v_rural_max
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 4.5
      id: motorway_speed
      title: The mean speed in the motorway part is above its required minimum
      at: {paragraph: 4.5*}
      when: {cycle: PEMS, vehicle: [M1, N1, M2, N2, M3_light, M3, N3_light, N3]}
      require: v_motorway > v_motorway_min
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, 4.5
      id: speeds_on_the_map
      title: Where a map sets the parts, urban and rural driving exceed their top speeds for at most 5 % of the time
      at: {paragraph: 4.5*}
      when: {cycle: PEMS}
      if_given: trip_part
      require: sum(in_urban and v > 50[km/h]) <= 0.05 * sum(in_urban) and sum(in_rural and v > v_rural_top) <= 0.05 * sum(in_rural)
      advisory: true
      seen_in: r49/07/s4

  #: R49 Annex 8, 4.6.5
  - amend: trip_length
    title: The trip has four to eight times the work or the CO2 of the WHTC
    require: 4 <= W_trip / W_ref <= 8 or 4 <= m_CO2_trip / m_CO2_ref <= 8
    seen_in: r49/07/s4

  #: R49 Annex 8, 4.6.5
  - amend: trip_length_by_work
    title: The trip has four to eight times the work of the WHTC
    require: 4 <= W_trip / W_ref <= 8
    seen_in: r49/07/s4

  - add:
      #: R49 Annex 3, Table 1
      id: character_d
      title: Character D
      at: {annex: Annex 3, paragraph: Table 1}
      answers: new type
      approved_under: r49/06
      characters: D
      new_types_from: 2018-09-01
      may_refuse_from: 2021-12-31
      text: The stage with the lower power threshold on the road.
      evidence: inferred
      seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - amend: demands_from_c
    characters: [C, D]
    evidence: inferred
    seen_in: r49/07/s4

  - add:
      #: R49 Annex 3, Table 1
      id: demands_of_d
      title: What character D demands on the road
      at: {annex: Annex 3, paragraph: Table 1}
      answers: demand
      approved_under: r49/06
      characters: D
      text: On the road, the power threshold is 10 %.
      evidence: inferred
      seen_in: r49/07/s4
