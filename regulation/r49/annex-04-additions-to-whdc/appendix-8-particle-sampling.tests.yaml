title: Tests of appendix-8-particle-sampling.yaml
tests:
  particle_transfer:
    examples:
      - {given: {Re_PTS: [1699, 1700, 1699], t_PTS: [3, 3, 3.1]}, result: [1, 0, 0], source: the bound of para. A.8.1.2.1}

  particle_outlet_tube:
    examples:
      - {given: {d_OT: [4, 3.9, 4], t_OT: [0.8, 0.8, 0.9]}, result: [1, 0, 0], source: the bound of para. A.8.1.2.1}

  particle_conditioning:
    examples:
      - given: {T_PND1: [423, 423.15, 673.15, 673.3], r_PND1: 10, T_PNC: 34 degC}
        result: [0, 1, 1, 0]
        source: the bound of para. A.8.1.3.3
      - {given: {T_PND1: 200 degC, r_PND1: 9.9, T_PNC: 34 degC}, result: 0, source: the bound of para. A.8.1.3.3}
      - {given: {T_PND1: 200 degC, r_PND1: 10, T_PNC: 35 degC}, result: 0, source: the bound of para. A.8.1.3.3}

  counter_response:
    examples:
      - {given: {t_90_PNC: [4.9, 5]}, result: [1, 0], source: the bound of para. A.8.1.3.4.6}

  counter_coincidence:
    examples:
      - {given: {k_coincidence: [10, 10.1]}, result: [1, 0], source: the bound of para. A.8.1.3.4.7}

  counter_rate:
    examples:
      - {given: {f_PNC: [0.4, 0.5]}, result: [0, 1], source: the bound of para. A.8.1.3.4.5}

  particle_system_response:
    examples:
      - {given: {t_PN_system: [20, 20.1]}, result: [1, 0], source: the bound of para. A.8.1.3.6}
