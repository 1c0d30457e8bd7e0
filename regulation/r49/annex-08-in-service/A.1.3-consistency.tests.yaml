title: Tests of A.1.3-consistency.yaml
tests:
  trip_sampling_rate:
    examples:
      - {given: {cycle: PEMS, f: 0.5}, result: 0, source: "UN R49, 07 series, Annex 8, para. A.1.2.2"}

  position_known:
    examples:
      - {given: {cycle: PEMS, GPS_gap: [0, 0, 1], t: [0, 1, 2], t_start: 0, t_stop: 2}, result: 0, source: "UN R49, 07 series, Annex 8, para. A.1.2.6.2"}

  position_gaps:
    examples:
      - {given: {GPS_lost: [1, 1, 0, 1], t: [0, 1, 2, 3], t_start: 1, t_stop: 2}, result: [0, 1, 0, 0], source: regression value}

  longest_position_gap:
    physics:
      - {that: t_GPS_gap == 1.5, given: {GPS_gap: [1, 1, 0, 1, 1, 1, 0, 1], f: 2}, because: the longest gap has three samples of half a second}
    examples:
      - {given: {GPS_gap: [0, 1, 1], f: 1}, result: 2, source: regression value}

  position_gap_short:
    examples:
      - {given: {cycle: PEMS, t_GPS_gap: [59, 60]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.2.6.2"}

  trip_power_supply:
    examples:
      - {given: {cycle: PEMS, P_max: 200, P_PEMS: [2, 2.1]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. 4.6.6.1"}

  trip_analyser_rise:
    examples:
      - {given: {cycle: PEMS, t_analyser_rise: [3.5, 3.6]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.2.2.1"}

  trip_response_mean:
    examples:
      - {given: {cycle: PEMS, t_response_mean: [29, 30]}, result: [0, 1], source: "UN R49, 07 series, Annex 8, paras. A.1.2.7.2 and A.1.2.7.3"}

  trip_drift:
    examples:
      - of: trip_drift_NOx
        given: {cycle: PEMS, d_NOx: [1.9, 2], corrected_NOx: 0}
        result: [1, 0]
        source: UN R49, 07 series, Annex 8, para. A.1.2.7.4

  trip_drift_check_time:
    examples:
      - {given: {t_drift_check: [30, 31]}, result: [1, 0], source: "UN R49, 07 series, Annex 8, para. A.1.2.7.4"}

  trip_emission:
    examples:
      - {of: e_NOx_trip, given: {m_NOx_sum: [1, 45], W_sum: [1, 150]}, result: 0.3, source: regression value}

  trip_emission_uncorrected:
    examples:
      - {of: e_NOx_trip_uncor, given: {e_NOx_trip: 0.3}, result: 0.3, source: regression value}

  trip_drift_effect:
    examples:
      - of: trip_drift_effect_NOx
        given: {cycle: PEMS, c_ref_s_NOx: 900, e_NOx_trip: [0.469, 0.47, 0.53, 0.531], e_NOx_trip_uncor: 0.5}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 8, para. A.1.2.7.5

  wet_to_dry:
    physics:
      - {that: c_CO2d == 7.421, given: {c_CO2w: 6.906}, within: 0.3 %, because: the atom balance of the typical point gives that}
    examples:
      - {of: c_CO2d, given: {cycle: PEMS, c_CO2w: 10, alpha: 1.8, k_w1: 0.01}, result: 11.0229, source: regression value}

  fuel_by_carbon:
    physics:
      - {that: q_mf_exhaust == q_mf, given: {k_c: 4.0245}, within: 2 %, because: the carbon in the exhaust came from the fuel}
    examples:
      - {given: {q_mew: 0.2, w_BET: 86, k_fd: -0.75, k_c: 4, H_a: 8}, result: 0.006677025, source: regression value}

  fuel_flows_compared:
    examples:
      - {of: q_mf_read, given: {q_mf: [0.001, 0.003, 0.02], sound: 1}, result: [3, 20], source: "UN R49, 07 series, Annex 8, para. A.1.3.2.1"}

  fuel_slope:
    physics:
      - {that: m_fuel_slope == 2, given: {q_mf_read: [1, 2, 4], q_mf_found: [5, 7, 11]}, because: the points lie on such a line}
    examples:
      - {given: {q_mf_read: [1, 2, 3], q_mf_found: [1, 3, 2]}, result: 0.5, source: regression value}

  fuel_intercept:
    physics:
      - {that: b_fuel == 3, given: {q_mf_read: [1, 2, 4], q_mf_found: [5, 7, 11]}, because: the points lie on such a line}
    examples:
      - {given: {q_mf_read: [1, 2, 3], q_mf_found: [1, 3, 2]}, result: 1, source: regression value}

  fuel_determination:
    physics:
      - {that: r2_fuel == 1, given: {q_mf_read: [1, 2, 4], q_mf_found: [5, 7, 11]}, because: the points lie on a line}
      - {that: r2_fuel == 0.5^2, given: {q_mf_read: [1, 2, 3], q_mf_found: [1, 3, 2]}, because: it is the square of the correlation}
    examples:
      - {given: {q_mf_read: [1, 2, 3], q_mf_found: [1, 3, 2]}, result: 0.25, source: regression value}

  fuel_consistency:
    examples:
      - {given: {cycle: PEMS, r2_fuel: [0.899, 0.9]}, result: [0, 1], source: "UN R49, 07 series, Annex 8, Appendix 1, Table 2"}

  fuel_slope_advice:
    examples:
      - given: {cycle: PEMS, m_fuel_slope: [0.89, 0.9, 1.1, 1.11]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 8, Appendix 1, Table 2

  ambient_conditions:
    examples:
      - {given: {cycle: PEMS, p_b: 99, T_a: [312, 315], T_a_max: 310}, result: 0, source: "UN R49, 07 series, Annex 8, para. 4.2"}
