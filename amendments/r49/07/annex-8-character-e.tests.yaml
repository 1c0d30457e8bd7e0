title: Tests of annex-8-character-e.yaml
tests:
  cold_at_start:
    examples:
      - given: {cycle: PEMS, character: E, T_coolant_start: [303, 304, 285, 286], T_a_start: [300, 305, 280, 280]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 8, para. A.1.2.6.1

  cold_evaluation_start:
    examples:
      - given: {character: E, t: [0, 10, 20], t_start: 0, t_stable: 400, T_coolant: [302, 303, 310]}
        result: 10
        source: UN R49, 07 series, Annex 8, para. A.1.2.6.1
      - given: {character: E, t: [0, 500, 1000], t_start: 12, t_stable: 900, T_coolant: [270, 290, 310]}
        result: 612
        source: UN R49, 07 series, Annex 8, para. A.1.2.6.1

  emission_rate_from_zero:
    physics:
      - {that: q_CO_i * 3600 == q_mCO, because: it is the mass flow of Annex 4}
    examples:
      - {of: q_NOx_i, given: {character: E, u_NOx: 0.001586, c_NOxw: [500, -1], q_mew: 0.2}, result: [0.1586, 0], source: regression value}

  particle_rate:
    physics:
      - {that: q_PN_i == 1e6, given: {c_PN: 1, q_mew: 1.25, rho_e: 1.25}, because: a cubic metre flows each second}
    examples:
      - {given: {c_PN: [10000, -50], q_mew: 0.25, rho_e: 1.25}, result: [2e9, 0], source: regression value}

  trip_particle_zero:
    examples:
      - {given: {cycle: PEMS, character: E, c_PN_zero_trip: [5000, 5001]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.2.5.5"}

  greatest_particle_factor:
    examples:
      - {given: {character: E}, result: 1.63, source: "UN R49, 07 series, Annex 8, Table 2"}

  cold_factor:
    examples:
      - of: CF_NOx_cold
        given: {character: E, CF_NOx_i: [5, 3, 2, 4], valid: [0, 1, 1, 1], i_1: [1, 2, 3, 4], t: [0, 1, 2, 3], t_warm: 3}
        result: 3
        source: UN R49, 07 series, Annex 8, para. A.1.4.4.1

  warm_factor:
    examples:
      - of: CF_NOx_warm
        given: {character: E, CF_NOx_i: [5, 1, 9, 2], valid: [1, 1, 0, 1], i_1: [1, 2, 3, 4], t: [0, 1, 2, 3], t_warm: 1}
        result: 1.9
        source: regression value

  final_factor:
    physics:
      - {that: CF_NOx == 1.2, given: {CF_NOx_cold: 1.2, CF_NOx_warm: 1.2}, because: the weights make one}
    examples:
      - {of: CF_NOx, given: {character: E, CF_NOx_cold: 3, CF_NOx_warm: 1}, result: 1.28, source: regression value}

  warm_urban_windows_left:
    examples:
      - given: {character: E, valid: 1, urban_only: [1, 1, 1, 0], i_1: [1, 2, 3, 4], t: [0, 1, 2, 3], t_warm: 1, CF_NOx_i: [1, 2, 1, 1], CF_NOx_warm: 1.2}
        result: 1
        source: regression value

  trip_particle_zero_time:
    examples:
      - given: {cycle: PEMS, character: E, t_PN_zero: [12, 12.1, 1], t_PN_zero_mean: [2, 2, 1.9]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 8, para. A.1.2.5.5

  particle_factor_undated:
    examples:
      - {given: {cycle: PEMS, character: E, ignition: compression, PN_factor: reported, CF_PN_rounded: [1.63, 1.631]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. 6.3"}

  given_rate_from_zero:
    examples:
      - {of: q_NOx_i_from_zero, given: {character: E, q_NOx_i: [-0.01, 0.02]}, result: [0, 0.02], source: regression value}

  given_particle_rate_from_zero:
    examples:
      - {given: {character: E, q_PN_i: [-5, 20]}, result: [0, 20], source: regression value}
