title: Tests of annex-8-character-d.yaml
tests:
  single_threshold:
    examples:
      - {given: {character: D}, result: 10, source: "UN R49, 06 series, Annex 3, Table 1"}

  urban_windows:
    examples:
      - {given: {in_urban: [1, 1, 1, 0, 1, 1], i_1: [1, 2, 4, 5], i_2: [3, 5, 6, 6]}, result: [1, 0, 0, 1], source: regression value}

  urban_windows_left:
    examples:
      - given: {character: D, valid: [1, 0, 1, 1], urban_only: [1, 1, 1, 0], CF_NOx_i: [2, 1, 1.2, 1], CF_NOx: 1.2}
        result: 1
        source: regression value

  urban_rule:
    examples:
      - {given: {cycle: PEMS, character: D, windows_urban: 0}, result: 0, source: "UN R49, 07 series, Annex 8, para. A.1.4.2.2.2.2"}

  longest_warm_up:
    examples:
      - {result: 900, source: "UN R49, 07 series, Annex 8, para. 4.5.4"}

  temperatures_at_start:
    examples:
      - {of: T_coolant_start, given: {t: [0, 1, 2], t_start: 1, T_coolant: [290, 291, 292]}, result: 291, source: regression value}

  cool_at_start:
    examples:
      - given: {cycle: PEMS, character: D, T_coolant_start: [303, 304, 307, 308], T_a_start: [280, 303, 305, 305]}
        result: [1, 0, 1, 0]
        source: Regulation (EU) 582/2011, Annex II, Appendix 1, point 2.6.1

  trip_speeds:
    examples:
      - {of: v_motorway_from, given: {vehicle: N3}, result: 75, source: "UN R49, 07 series, Annex 8, para. 4.5"}

  first_accelerations:
    examples:
      - {of: t_rural, given: {t: [0, 1, 2, 3], v: [0, 55, 56, 20], v_rural_from: 55}, result: 1, source: "UN R49, 07 series, Annex 8, para. 4.5"}

  parts_by_speed:
    examples:
      - {of: in_rural, given: {t: [0, 1, 2, 3, 4], v: [0, 56, 20, 76, 60], vehicle: N3}, result: [0, 1, 1, 0, 0], source: regression value}

  assessed_samples:
    examples:
      - {given: {t: [0, 1, 2, 3], t_warmed: 1, t_stop: 2}, result: [0, 1, 1, 0], source: regression value}

  urban_first:
    examples:
      - given: {cycle: PEMS, t: [0, 1, 2], t_start: 0, t_warm: 1, in_urban: [1, 0, 0]}
        result: 0
        source: UN R49, 07 series, Annex 8, para. 4.5.4

  part_speed:
    examples:
      - {of: v_urban, given: {v: [5, 0, 40, 80], assessed: [0, 1, 1, 1], in_urban: [1, 1, 1, 0]}, result: 20, source: regression value}

  urban_speed:
    examples:
      - {given: {cycle: PEMS, v_urban: [14.9, 15, 30, 30.1]}, result: [0, 1, 1, 0], source: "UN R49, 07 series, Annex 8, para. 4.5"}

  rural_speed:
    examples:
      - {given: {cycle: PEMS, vehicle: N3, v_rural: [44.9, 45, 70, 70.1]}, result: [0, 1, 1, 0], source: "UN R49, 07 series, Annex 8, para. 4.5"}

  motorway_speed:
    examples:
      - {given: {cycle: PEMS, vehicle: N3, v_motorway: [70, 70.1]}, result: [0, 1], source: "UN R49, 07 series, Annex 8, para. 4.5"}

  speeds_on_the_map:
    examples:
      - given: {cycle: PEMS, vehicle: N3, trip_part: [1, 1, 2], v: [20, 51, 60]}
        result: 0
        source: UN R49, 07 series, Annex 8, para. 4.5

  trip_length:
    examples:
      - given: {cycle: PEMS, W_ref: 30, m_CO2_ref: 20, W_trip: [120, 119, 119, 241, 241], m_CO2_trip: [79, 80, 79, 160, 161]}
        result: [1, 1, 0, 1, 0]
        source: UN R49, 07 series, Annex 8, para. 4.6.5

  trip_length_by_work:
    examples:
      - {given: {cycle: PEMS, W_ref: 30, W_trip: [119, 120, 240, 241]}, result: [0, 1, 1, 0], source: "UN R49, 07 series, Annex 8, para. 4.6.5"}
