title: Tests of 4-trip.yaml
tests:
  parts_by_map:
    examples:
      - {of: in_rural, given: {trip_part: [1, 2, 3]}, result: [0, 1, 0], source: regression value}

  parts_by_speed:
    examples:
      - {of: in_rural, given: {v: [50, 51, 75, 76]}, result: [0, 1, 1, 0], source: regression value}

  assessed_samples:
    examples:
      - {given: {t: [0, 1, 2, 3], t_start: 1, t_stop: 2}, result: [0, 1, 1, 0], source: regression value}

  part_share:
    physics:
      - {that: share_urban == 100, given: {assessed: [0, 1, 1], in_urban: [0, 1, 1]}, because: all that is assessed is urban}
    examples:
      - {of: share_urban, given: {assessed: [0, 1, 1, 1, 1], in_urban: [1, 1, 0, 0, 0]}, result: 25, source: regression value}

  part_targets:
    physics:
      - {that: share_urban_due + share_rural_due + share_motorway_due == 100, because: the parts make the whole}
    examples:
      - {of: share_motorway_due, given: {vehicle: N3}, result: 55, source: "UN R49, 07 series, Annex 8, para. 4.5.3"}

  trip_composition:
    examples:
      - of: trip_share_urban
        given: {cycle: PEMS, share_urban_due: 20, share_urban: [14.9, 15, 25, 25.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 8, para. 4.5

  trip_work:
    physics:
      - {that: W_trip == 1, given: {sound: [1, 1], P_m: [3600, 3600], f: 2}, because: 3600 kW for a second is 1 kWh}
    examples:
      - {given: {sound: [1, 0, 1, 1], P_m: [180, 90, -36, 360], f: 1}, result: 0.15, source: regression value}

  trip_co2:
    physics:
      - {that: m_CO2_trip == 1, given: {sound: [1, 1], q_CO2_i: [1000, 1000], f: 2}, because: 1000 g/s for a second is 1 kg}
    examples:
      - {given: {sound: [1, 0, 1], q_CO2_i: [20, 50, 40], f: 2}, result: 0.03, source: regression value}

  trip_length:
    examples:
      - given: {cycle: PEMS, W_ref: 30, m_CO2_ref: 20, W_trip: [150, 149, 149], m_CO2_trip: [99, 100, 99]}
        result: [1, 1, 0]
        source: regression value

  trip_length_by_work:
    examples:
      - {given: {cycle: PEMS, W_ref: 30, W_trip: [150, 149]}, result: [1, 0], source: regression value}

  sampling_from_rest:
    examples:
      - {given: {cycle: PEMS, t: [0, 1], t_start: 0}, result: 0, source: "UN R49, 07 series, Annex 8, para. 4.6.2"}

  vehicle_payload:
    examples:
      - {given: {cycle: PEMS, payload: [9, 10, 100, 101]}, result: [0, 1, 1, 0], source: "UN R49, 07 series, Annex 8, para. 4.1"}

  vehicle_in_service:
    examples:
      - {given: {cycle: PEMS, trip_purpose: in_service, odometer: [24999, 25000]}, result: [0, 1], source: "UN R49, 07 series, Annex 8, para. 3.2"}

  demonstration_payload:
    examples:
      - given: {cycle: PEMS, trip_purpose: demonstration, payload: [49, 50, 60, 61]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 10, para. A.1.3.1
