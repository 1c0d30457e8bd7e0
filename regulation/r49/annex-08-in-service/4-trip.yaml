# This is the trip as the 06 series first had it, recalled by a language model and not checked
# against any text. Supplement 5 rewrote it.
title: The composition and the length of a trip
annex: Annex 8

sets:
  part: [urban, rural, motorway]

symbols:
  v: {meaning: "speed of the vehicle, by GPS", unit: km/h, sampled: true, plausible: [-1, 160]}
  v_ECU: {meaning: "speed of the vehicle, by its control unit", unit: km/h, sampled: true, plausible: [-1, 160]}
  trip_part: {meaning: "part of the trip by the map: 1 urban, 2 rural, 3 motorway", sampled: true, plausible: [1, 3]}
  "in_{part}": {meaning: "whether a sample is in the {part} part", unit: flag}
  assessed: {meaning: whether a sample counts for the trip's composition, unit: flag}
  "share_{part}": {meaning: "share of the {part} part in the trip's duration", unit: "%"}
  "share_{motion}":
    for: {motion: [accelerating, decelerating, cruising, stopped]}
    meaning: share of the trip's duration in which the vehicle is {motion}
    unit: "%"
    shape: single
    plausible: [0, 100]
  "share_{part}_due": {meaning: "share that the {part} part is to have", unit: "%"}
  W_trip: {meaning: "work of the trip, without invalid samples", unit: kWh}
  m_CO2_trip: {meaning: "CO2 of the trip, without invalid samples", unit: kg}
  trip_purpose:
    meaning: whether the trip tests a vehicle in service, or is the demonstration test for type approval
    options: [in_service, demonstration]
  payload_deviation:
    meaning: whether the approval authority has agreed to another payload for the demonstration test
    options: [none, agreed]
    default: none
  payload: {meaning: "payload, of the greatest", unit: "%"}
  odometer: {meaning: distance for which the vehicle has been in service, unit: km}

rules:
  #: R49 Annex 8, 4.5
  - id: parts_by_map
    title: The parts of a trip, as a map has them
    at: {paragraph: 4.5*}
    method: map
    if_given: trip_part
    columns: [in_urban, in_rural, in_motorway]
    rows: {any: [trip_part == 1, trip_part == 2, trip_part == 3]}
    guards:
      - {check: trip_part == 1 or trip_part == 2 or trip_part == 3, message: "trip_part must be 1, 2 or 3 in every sample", nature: internal}
    evidence: derived

  #: R49 Annex 8, 4.5
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: parts_by_speed
    title: The parts of a trip, by the vehicle's speed
    at: {paragraph: 4.5*}
    method: speed
    columns: [in_urban, in_rural, in_motorway]
    rows: {any: ["v <= 50[km/h]", "50[km/h] < v <= 75[km/h]", "v > 75[km/h]"]}
    evidence: recalled

  #: R49 Annex 8, 4.5
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: assessed_samples
    title: The samples that make up the trip
    at: {paragraph: 4.5*}
    defines: assessed
    expr: t_start <= t <= t_stop
    evidence: derived

  #: R49 Annex 8, 4.5
  - id: part_share
    title: Share of a part in the trip's duration
    at: {paragraph: 4.5*}
    defines: share_{part}
    expr: sum(assessed and in_{part}) / sum(assessed) * 100
    evidence: derived

  #: R49 Annex 8, 4.5
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: part_targets
    title: Required shares of urban, rural and motorway driving
    at: {paragraph: 4.5*}
    by: vehicle
    columns: [share_urban_due, share_rural_due, share_motorway_due]
    rows:
      M1|N1: [45, 25, 30]
      N2|M2|M3|M3_light: [45, 25, 30]
      M2_city|M3_city: [70, 30, 0]
      N3|N3_light: [20, 25, 55]
    evidence: recalled

  #: R49 Annex 8, 4.5
  - id: trip_composition
    title: Each part of the trip has its share of the duration, within 5 percentage points
    at: {paragraph: 4.5*}
    defines: trip_share_{part}
    require: share_{part}_due - 5[%] <= share_{part} <= share_{part}_due + 5[%]
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, 4.6.5
  - id: trip_work
    title: Work of the trip
    at: {paragraph: 4.6.5*}
    nature: internal
    defines: W_trip
    expr: sum(sound * max(P_m, 0)) / f / 3600[s/h]
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, 4.6.5
  - id: trip_co2
    title: CO2 of the trip
    at: {paragraph: 4.6.5*}
    nature: internal
    defines: m_CO2_trip
    expr: sum(sound * q_CO2_i) / f
    gives: g
    evidence: derived

  #: R49 Annex 8, 4.6.5
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: trip_length
    title: The trip is long enough, by its work or its CO2
    at: {paragraph: 4.6.5*}
    method: work or CO2
    require: W_trip / W_ref >= 5 or m_CO2_trip / m_CO2_ref >= 5
    when: {cycle: PEMS}
    if_given: m_CO2_ref
    needed_for: validity
    evidence: recalled

  #: R49 Annex 8, 4.6.5
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: trip_length_by_work
    title: The trip is long enough, by its work
    at: {paragraph: 4.6.5*}
    defines: trip_length
    method: work
    require: W_trip / W_ref >= 5
    when: {cycle: PEMS}
    needed_for: validity
    evidence: recalled

  #: R49 Annex 8, 4.6.2
  - id: sampling_from_rest
    title: Sampling starts before the engine does
    at: {paragraph: 4.6.2*}
    require: t_start > first(t)
    when: {cycle: PEMS}
    advisory: true
    note: >-
      The text requires this. regcalc only gives a notice, since the file may have been cut at the
      first ignition.
    seen_in: r49/07/s4

  #: R49 Annex 8, 4.1
  - id: vehicle_payload
    title: The payload is 10 to 100 % of the maximum
    at: {paragraph: 4.1*}
    require: 10 <= payload <= 100
    when: {cycle: PEMS}
    needed_for: validity
    asks_for: the vehicle's payload, in per cent of its maximum
    seen_in: r49/07/s4

  #: R49 Annex 8, 3.2
  - id: vehicle_in_service
    title: For an in-service test, the vehicle has been in service for at least 25,000 km
    at: {paragraph: 3.2*}
    require: odometer >= 25000 or trip_purpose is demonstration
    when: {cycle: PEMS}
    needed_for: validity
    asks_for: the distance for which the vehicle has been in service, unless the trip is a demonstration for type approval
    seen_in: r49/07/s4

  #: R49 Annex 10, A.1.3.1
  - id: demonstration_payload
    title: For the demonstration test at type approval, the payload is 50 to 60 % of the maximum, unless another is agreed
    at: {annex: Annex 10, paragraph: A.1.3.1*}
    require: 50 <= payload <= 60 or payload_deviation is agreed or trip_purpose is in_service
    when: {cycle: PEMS}
    needed_for: validity
    asks_for: the purpose of the trip, or a payload that suits both purposes
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.3.1
  - id: demonstration_vehicle
    title: The demonstration test may use a prototype
    at: {annex: Annex 10, paragraph: 7.3.1*}
    text: The vehicle need not have been in service.
    when: {trip_purpose: demonstration}
    rules_out: vehicle_in_service
    seen_in: r49/07/s4

  #: R49 Annex 8, 4.1
  - id: in_service_payload
    title: A vehicle in service is tested with any normal payload
    at: {paragraph: 4.1*}
    text: The narrower range of the demonstration test does not apply in service.
    when: {trip_purpose: in_service}
    rules_out: demonstration_payload
    evidence: derived
