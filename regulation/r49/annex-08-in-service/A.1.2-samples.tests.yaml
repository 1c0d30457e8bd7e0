title: Tests of A.1.2-samples.yaml
tests:
  engine_start:
    examples:
      - {given: {t: [0, 1, 2, 3], n: [0, 2, 300, 600]}, result: 2, source: regression value}

  engine_stop:
    examples:
      - {given: {t: [0, 1, 2, 3, 4], n: [0, 600, 0, 600, 0]}, result: 3, source: regression value}

  coolant_warm:
    examples:
      - {given: {t: [0, 1, 2, 3], t_start: 0, T_coolant: [342, 343, 342, 344]}, result: 1, source: regression value}

  coolant_stable:
    examples:
      - given: {t: [0, 150, 300, 450, 600, 750], t_start: 0, T_coolant: [290, 296, 297, 300, 300, 300]}
        result: 450
        source: regression value

  longest_warm_up:
    examples:
      - {result: 1200, source: regression value}

  warm_up_end:
    physics:
      - {that: t_warmed == 910, given: {t_warm: 2000, t_stable: 1500, t_start: 10, t_warm_up_max: 900}, because: the time runs from the engine's start}
    examples:
      - {given: {t_warm: 440, t_stable: 700, t_start: 10, t_warm_up_max: 900}, result: 440, source: regression value}

  evaluation_start:
    examples:
      - {given: {t_warmed: 440, character: C}, result: 440, source: regression value}

  highest_ambient:
    physics:
      - {that: T_a_max == 311, given: {p_b: 101.3}, because: it is 38 degC at sea level}
    examples:
      - {given: {p_b: 91.3}, result: 306.486, source: regression value}

  no_zero_checks:
    examples:
      - {result: 0, source: regression value}

  sound_samples:
    examples:
      - given:
          {t: [0, 1, 2, 3, 4, 5, 6], t_start: 1, t_stop: 6, T_a_max: 305, zero_check: [0, 0, 0, 0, 0, 1, 0],
           p_b: [99, 82.5, 82.4, 99, 99, 99, 99], T_a: [290, 266, 290, 265.9, 305.1, 290, 305]}
        result: [0, 1, 0, 0, 0, 0, 1]
        source: UN R49, 07 series, Annex 8, para. 4.2

  counted_samples:
    examples:
      - {given: {t: [0, 1, 2], sound: [1, 1, 0], t_evaluation: 1}, result: [0, 1, 0], source: regression value}

  no_humidity_correction:
    examples:
      - {given: {cycle: PEMS}, result: 1, source: "UN R49, 07 series, Annex 8, para. A.1.3.4"}

  emission_rate:
    physics:
      - {that: q_CO_i * 3600 == q_mCO, because: it is the mass flow of Annex 4}
    examples:
      - {of: q_NOx_i, given: {u_NOx: 0.001586, c_NOxw: 500, q_mew: 0.2}, result: 0.1586, source: regression value}
