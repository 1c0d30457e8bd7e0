title: Tests of in-service.yaml
tests:
  recovered_on_road:
    examples:
      - {given: {q_mf_read: [1, 2, 3], q_mf_found: [0.9, 1.7, 2.5]}, result: 85.0, source: 5.1 of 6}

  co2_against_reference:
    examples:
      - {given: {m_CO2_trip: 90, W_trip: 150, m_CO2_ref: 20, W_ref: 30}, result: 90.0, source: 600 against 667 g/kWh}

  fuel_accounted_for:
    examples:
      - {given: {cycle: PEMS, fuel_recovered: [84, 100, 121]}, result: [0, 1, 0], source: regression value}

  torque_credible:
    examples:
      - {given: {cycle: PEMS, P_window: [40, 111]}, result: 0, source: regression value}

  work_credible:
    examples:
      - given: {cycle: PEMS, CO2_of_reference: [84, 100, 161]}
        result: [0, 1, 0]
        source: regression value

  flow_credible:
    examples:
      - {given: {cycle: PEMS, counted: [1, 1, 1], P_m: [99, 1, -5], q_mew: [0.1, 0, 0]}, result: 0, source: one of 100 kW has no exhaust}

  reading_credible:
    examples:
      - of: reading_credible_NOx
        given: {cycle: PEMS, counted: [1, 1], u_NOx: 0.0016, c_NOxw: [-500, -500], q_mew: 0.1, f: 1, L_NOx: 0.46, W_sum: [0.5, 1]}
        result: 0
        source: regression value

  reading_present:
    examples:
      - {of: reading_present_CO, given: {cycle: PEMS, c_COw: [0, 9, 0], L_CO: 4}, result: 1, source: regression value}

  reading_lasts:
    examples:
      - {given: {cycle: PEMS, counted: [1, 1, 1], t: [0, 900, 1800], t_start: 0, f: 0.00112, c_NOxw: [9, 0, 1]}, result: 1, source: regression value}

  reading_alive:
    examples:
      - {given: {cycle: PEMS, counted: [1, 1, 1], t: [0, 300, 600], t_start: 0, f: 0.00334, c_NOxw: [9, 0, 0]}, result: 0, source: regression value}

  little_left_out:
    examples:
      - {given: {cycle: PEMS, sound: [1, 0, 1], t: [0, 1, 2], t_start: 0, t_stop: 2}, result: 0, source: regression value}

  power_factor_credible:
    examples:
      - {given: {cycle: PEMS, k_power: 0.8}, result: 1, source: regression value}

  particle_reading_lasts:
    examples:
      - {given: {cycle: PEMS, character: E, counted: [1, 1, 1], t: [0, 900, 1800], t_start: 0, f: 0.00112, c_PN: [9, 0, 1], L_PN: 6e11}, result: 1, source: regression value}
