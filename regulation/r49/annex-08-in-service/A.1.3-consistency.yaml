title: Whether the measurement on the road can be trusted
annex: Annex 8

sets:
  dried_again: [CO2, CO]

symbols:
  GPS_lost: {meaning: whether the GPS signal is lost, unit: flag, sampled: true, plausible: [0, 1]}
  GPS_gap: {meaning: whether the GPS signal is lost between the engine's start and its stop, unit: flag}
  t_GPS_gap: {meaning: longest time for which the GPS signal is lost, unit: s}
  P_PEMS: {meaning: "power that the portable system takes from the engine, or 0 with a supply of its own", unit: kW, plausible: [0, 10]}
  t_response_mean: {meaning: time over which each zero and span response of the gas analysers is averaged, unit: s}
  "e_{on_road}_trip": {meaning: "specific emission of {on_road} over the trip", unit: "{on_road.specific}"}
  e_CO2_trip: {meaning: specific emission of CO2 over the trip, unit: g/kWh}
  "e_{gas}_trip_uncor": {for: {gas: emitted_gas}, meaning: "{gas} over the trip, without the drift correction", unit: g/kWh}
  q_mf_exhaust: {meaning: fuel flow that the exhaust shows, unit: kg/s}
  q_mf_read: {meaning: "measured fuel flow, in the samples that are compared", unit: g/s, typical: [3, 7, 12]}
  q_mf_found: {meaning: "fuel flow that the exhaust shows, in the samples that are compared", unit: g/s, typical: [3.1, 6.9, 12.2]}
  m_fuel_slope: {meaning: slope of the calculated on the measured fuel flow, printed_as: m}
  b_fuel: {meaning: intercept of that line, unit: g/s, printed_as: b}
  r2_fuel: {meaning: coefficient of determination of that line}

rules:
  #: R49 Annex 8, A.1.2.2
  - id: trip_sampling_rate
    title: The trip is recorded at 1 Hz or more
    at: {paragraph: A.1.2.2*}
    require: f >= 1[Hz] - 0.001[Hz]
    when: {cycle: PEMS}
    needed_for: validity
    note: regcalc allows 0.1 % less than 1 Hz, for a clock that runs a little slow.
    evidence: derived

  #: R49 Annex 8, A.1.2.6.2
  - id: position_known
    title: The GPS is lost for at most 3 per cent of the trip
    at: {paragraph: A.1.2.6.2*}
    require: sum(GPS_gap) / sum(t_start <= t <= t_stop) <= 0.03
    when: {cycle: PEMS}
    needed_for: validity
    asks_for: when the GPS signal was lost, as a channel of 0 and 1, or as 0 if it never was
    note: The text says that such a trip should be declared void, and regcalc does so.
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.2.6.2
  - id: position_gaps
    title: The samples of the trip in which the GPS is lost
    at: {paragraph: A.1.2.6.2*}
    nature: internal
    defines: GPS_gap
    expr: GPS_lost and t_start <= t <= t_stop
    guards:
      - {check: GPS_lost == 0 or GPS_lost == 1, message: "GPS_lost is a channel of 0 and 1, not a share", nature: internal}
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.2.6.2
  - id: longest_position_gap
    title: The longest gap in the GPS signal
    at: {paragraph: A.1.2.6.2*}
    nature: internal
    defines: t_GPS_gap
    expr: max(sum_by(GPS_gap, running_sum(not GPS_gap))) / f
    evidence: derived

  #: R49 Annex 8, A.1.2.6.2
  - id: position_gap_short
    title: Each gap in the GPS signal is shorter than 60 s
    at: {paragraph: A.1.2.6.2*}
    require: t_GPS_gap < 60
    when: {cycle: PEMS}
    needed_for: validity
    part_of: position_known
    note: A longer gap may not be filled from the vehicle's own speed, so the trip lacks data that it must have.
    seen_in: r49/07/s4

  #: R49 Annex 8, 4.6.6.1
  - id: trip_power_supply
    title: The portable system takes at most 1 per cent of the engine's maximum power
    at: {paragraph: 4.6.6.1*}
    require: P_PEMS <= 0.01 * P_max
    when: {cycle: PEMS}
    needed_for: validity
    asks_for: the power that the portable system takes from the engine, which is 0 if it has its own supply
    seen_in: r49/07/s4

  #: R49 Annex 8, A.2.2.1
  - id: trip_analyser_rise
    title: On the road, a gas analyser's rise time is at most 3.5 s
    at: {paragraph: A.2.2.1*}
    require: t_analyser_rise <= 3.5
    when: {cycle: PEMS}
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.2.7.2
  - id: trip_response_mean
    title: Each zero and span response is a mean over at least 30 s
    at: {paragraph: A.1.2.7.2*}
    require: t_response_mean >= 30
    when: {cycle: PEMS}
    needed_by: limit_CF_NOx
    part_of: trip_drift
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.2.7.4
  - id: trip_drift
    title: Drift is under 2 per cent of full scale, or corrected
    at: {paragraph: A.1.2.7.4*}
    defines: trip_drift_{analyser}
    if_given: ["c_{analyser}d", "c_{analyser}w", "d_{analyser}", "c_pre_z_{analyser}", "c_pre_s_{analyser}", "c_post_z_{analyser}", "c_post_s_{analyser}"]
    when: {cycle: PEMS}
    require: d_{analyser} < 2 or corrected_{analyser}
    needed_by: limit_CF_{analyser}
    asks_for: the check of the gas analysers for drift, by their zero and span before and after the trip
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.2.7.4
  - id: trip_drift_check_time
    title: The analysers' zero and span are checked within 30 minutes of the end of the trip
    at: {paragraph: A.1.2.7.4*}
    defines: drift_check_time
    when: {cycle: PEMS}
    require: 0 <= t_drift_check <= 30
    needed_by: limit_CF_NOx
    part_of: trip_drift
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.2.7.5
  - id: trip_emission
    title: Specific emission over the trip
    at: {paragraph: A.1.2.7.5*}
    nature: internal
    defines: e_{emitted}_trip
    expr: last(m_{emitted}_sum) / last(W_sum)
    evidence: derived

  #: regcalc's own step, for R49 Annex 8, A.1.2.7.5
  - id: trip_emission_uncorrected
    title: Specific emission over the trip, without the drift correction
    at: {paragraph: A.1.2.7.5*}
    nature: internal
    defines: e_{gas}_trip_uncor
    for: {gas: emitted_gas}
    from: {all: uncorrected}
    expr: e_{gas}_trip
    evidence: derived

  #: R49 Annex 8, A.1.2.7.5
  - id: trip_drift_effect
    title: Drift correction changes the result of the trip by at most 6 per cent
    at: {paragraph: A.1.2.7.5*}
    defines: trip_drift_effect_{gas}
    for: {gas: emitted_gas}
    if_given: ["c_ref_s_{gas}"]
    when: {cycle: PEMS}
    require: abs(e_{gas}_trip - e_{gas}_trip_uncor) <= 0.06 * abs(e_{gas}_trip_uncor)
    needed_for: validity
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.3.2.1
  - id: wet_to_dry
    title: A wet reading made dry, for the carbon balance
    at: {paragraph: A.1.3.2.1*}
    nature: internal
    method: on the road
    defines: c_{dried_again}d
    if_given: cycle
    when: {cycle: PEMS}
    expr: c_{dried_again}w / (((1 - (alpha * c_CO2w) / 200[%]) - k_w1) * 1.008)
    note: The factor is that of Annex 4 for wet CO2, with the intake air's water.
    evidence: derived

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_by_carbon
    title: Fuel flow by the carbon balance
    at: {paragraph: A.1.3.2.1*}
    defines: q_mf_exhaust
    method: carbon balance
    expr: q_mew / ((w_BET^2 * 1.4) / ((1.0828 * w_BET + k_fd * k_c) * k_c) * (1 + H_a / 1000) + 1)
    empirical: true
    note: It is Annex 4's equation for the exhaust flow, solved for the fuel flow.
    refers_to: flow_carbon_balance
    evidence: derived

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_flows_compared
    title: The fuel flows are compared where the measured one is at least 15 per cent of its maximum
    at: {paragraph: A.1.3.2.1*}
    columns: ["q_mf_read [kg/s]", "q_mf_found [kg/s]"]
    rows:
      any:
        - select(q_mf, sound and q_mf >= 0.15 * max(q_mf))
        - select(q_mf_exhaust, sound and q_mf >= 0.15 * max(q_mf))
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_slope
    title: Slope of the calculated on the measured fuel flow
    at: {paragraph: A.1.3.2.1*}
    defines: m_fuel_slope
    expr: sum((q_mf_found - mean(q_mf_found)) * (q_mf_read - mean(q_mf_read))) / sum((q_mf_read - mean(q_mf_read))^2)
    evidence: derived

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_intercept
    title: Intercept of the calculated on the measured fuel flow
    at: {paragraph: A.1.3.2.1*}
    defines: b_fuel
    expr: mean(q_mf_found) - m_fuel_slope * mean(q_mf_read)
    evidence: derived

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_determination
    title: Coefficient of determination of the calculated on the measured fuel flow
    at: {paragraph: A.1.3.2.1*}
    defines: r2_fuel
    expr: 1 - sum((q_mf_found - b_fuel - m_fuel_slope * q_mf_read)^2) / sum((q_mf_found - mean(q_mf_found))^2)
    evidence: derived

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_consistency
    title: The fuel flow that is calculated from the exhaust agrees with the measured one
    at: {paragraph: A.1.3.2.1*}
    require: r2_fuel >= 0.90
    when: {cycle: PEMS}
    needed_for: validity
    seen_in: [r49/06/s5, r49/07/s4]

  #: R49 Annex 8, A.1.3.2.1
  - id: fuel_slope_advice
    title: The slope of the calculated on the measured fuel flow is 0.9 to 1.1
    at: {paragraph: A.1.3.2.1*}
    require: 0.9 <= m_fuel_slope <= 1.1
    when: {cycle: PEMS}
    advisory: true
    seen_in: [r49/06/s5, r49/07/s4]

  #: R49 Annex 8, 4.2
  - id: ambient_conditions
    title: The ambient pressure and temperature are in range at some time
    at: {paragraph: 4.2*}
    require: max(p_b) >= 82.5[kPa] and max(T_a) >= 266[K] and min(T_a - T_a_max) <= 0[K]
    when: {cycle: PEMS}
    needed_for: validity
    note: >-
      Samples outside the range are left out of the evaluation. This requirement names the cause
      where no sample is left.
    evidence: derived
