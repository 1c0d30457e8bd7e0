title: Tests of 9.4.5-weighing.yaml
tests:
  weighing_room_steady:
    examples:
      - {given: {t_room_steady: [59, 60]}, result: [0, 1], source: the bound of para. 9.4.5}

  weighing_temperature:
    examples:
      - given: {T_a_tare: [293.9, 294, 296.15, 296.2, 295, 295], T_a_gross: [295, 296.15, 294, 295, 293.9, 296.2]}
        result: [0, 1, 1, 0, 0, 0]
        source: the bound of para. 9.4.5.1

  weighing_dew_point:
    examples:
      - {given: {T_dew_weighing: [281.4, 281.5, 283.65, 283.7]}, result: [0, 1, 1, 0], source: the bound of para. 9.4.5.1}

  stabilising_room:
    examples:
      - given:
          T_stabilising: [291.9, 292, 298.15, 298.2, 295, 295]
          T_dew_stabilising: [282, 281.5, 283.65, 282, 281.4, 283.7]
        result: [0, 1, 1, 0, 0, 0]
        source: the bound of para. 9.4.5.1

  reference_buoyancy:
    physics:
      - that: m_reference_tare / m_reference_uncor_tare == m_f_tare / m_uncor_tare
        because: they are of the sample filter's material, and in the same air
    examples:
      - of: m_reference_tare
        given: {m_reference_uncor_tare: 90, rho_a_tare: 1.164, rho_f: 2300}
        result: 90.0324693
        source: regression value

  reference_change:
    physics:
      - that: dm_reference == 250
        given: {m_reference_tare: 90, m_reference_gross: 90.25}
        because: a quarter of a milligram is 250 ug
    examples:
      - {given: {m_reference_tare: [90, 91], m_reference_gross: [90.004, 90.998]}, result: [4, -2], source: regression value}

  reference_filters:
    examples:
      - {given: {dm_reference: [10, -10]}, result: 1, source: the bound of para. 9.4.5.2}
      - {given: {dm_reference: [0, -10.1]}, result: 0, source: the bound of para. 9.4.5.2}
      - {given: {dm_reference: [0]}, result: 0, source: the bound of para. 9.4.5.2}

  reference_filter_time:
    examples:
      - {given: {t_reference: [12, 12.1]}, result: [1, 0], source: the bound of para. 9.4.5.2}

  balance:
    examples:
      - {given: {s_balance: [2, 2.1, 2], dm_balance: [1, 1, 1.1]}, result: [1, 0, 0], source: the bound of para. 9.4.5.3}

  filter_charge:
    examples:
      - {given: {U_filter: [-2.1, -2, 2, 2.1]}, result: [0, 1, 1, 0], source: the bound of para. 9.4.5.4}
