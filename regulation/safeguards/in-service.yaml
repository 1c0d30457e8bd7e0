title: The signals of a trip are credible
# A faulty signal on the road can lower a conformity factor without breaking any bound that Annex 8
# sets.

safeguards:
  - protects: [fuel_consistency, channel_moves]
    sets:
      limited_on_road: {from: emitted_gas, remove: CO2}
    symbols:
      fuel_shortfall: {meaning: whether fuel that the exhaust does not show has been looked into, options: [doubted, confirmed], default: doubted}
      fuel_recovered: {meaning: "fuel that the exhaust shows, of the measured fuel", unit: "%"}
      CO2_of_reference: {meaning: "CO2 for each kWh of the trip, of that of the WHTC", unit: "%"}
    rules:
      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: recovered_on_road
        title: Share of the measured fuel that the exhaust shows
        defines: fuel_recovered
        expr: sum(q_mf_found) / sum(q_mf_read) * 100[%]

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: co2_against_reference
        title: CO2 for each kWh of the trip, against that of the WHTC
        defines: CO2_of_reference
        expr: (m_CO2_trip / W_trip) / (m_CO2_ref / W_ref) * 100[%]

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: fuel_accounted_for
        title: The exhaust carries the carbon of the measured fuel
        require: 85 <= fuel_recovered <= 120
        when: {cycle: PEMS, fuel_shortfall: doubted}
        needed_for: validity
        finding: the carbon in the exhaust accounts for $fuel_recovered of the measured fuel, where it should be close to 100 %
        advice: The exhaust flow, the fuel flow or the CO2 is probably on the wrong scale. Check their units and calibrations.
        note: >-
          The text only recommends a slope, so an exhaust flow that reads low would pass. The margins
          are wider than on the bench, since an ECU's fuel flow can be a tenth off.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: torque_credible
        title: No window's mean power is far above the engine's maximum
        require: sum(P_window > 110[%]) == 0
        when: {cycle: PEMS}
        needed_for: validity
        finding: the mean power of a window reaches $P_window of the engine's maximum
        advice: Check the unit and the scale of the torque, and the maximum power P_max.
        note: The text holds the torque against the full-load curve. This coarser bound is regcalc's.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: work_credible
        title: The CO2 for each kWh is near that of the WHTC
        require: 85 <= CO2_of_reference <= 160
        when: {cycle: PEMS}
        needed_for: validity
        finding: for each kWh, the trip has $CO2_of_reference of the CO2 of the WHTC, where 85 to 160 % is credible
        advice: >-
          The torque or the exhaust flow is probably on the wrong scale. Check their units, and that
          W_ref and m_CO2_ref are those of this engine.
        note: >-
          The text requires the specific fuel consumption to be checked, but sets no bound. An engine's
          best point is about 15 % better than its WHTC, and a lightly loaded trip can be half as bad again.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: flow_credible
        title: The exhaust flow does not drop out while the engine gives power
        require: sum(counted * max(P_m, 0) * (q_mew * 3600[s/h] < 1[kg/kWh] * P_m)) <= 0.005 * sum(counted * max(P_m, 0))
        when: {cycle: PEMS}
        needed_for: validity
        only_lowers: true
        finding: there is next to no exhaust flow $seconds, although the engine gives power
        advice: Check the exhaust flowmeter for dropouts, and the unit of its channel.
        note: A sample without flow carries no mass. The bounds are regcalc's, and tighter than on the bench, since a window is a fraction of the trip.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: reading_credible
        title: The negative readings of a gas add up to at most a quarter of its limit
        defines: reading_credible_{gas}
        for: {gas: limited_on_road}
        watches: ["c_{gas}w", "c_{gas}d"]
        require: sum((counted and c_{gas}w < 0) * u_{gas} * c_{gas}w * q_mew) / f >= -0.25 * L_{gas} * last(W_sum)
        takes: {"c_{gas}w": ppm}
        only_with: L_{gas}
        when: {cycle: PEMS}
        needed_for: validity
        only_lowers: true
        finding: $channel is below zero $seconds, by enough to lower the result
        advice: Check the analyser's zero, and the sign of its signal.
        note: Where negative emissions count as zero, a signal with the wrong sign would pass.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: reading_present
        title: A gas's analyser reads more than zero at some time
        defines: reading_present_{gas}
        for: {gas: limited_on_road}
        watches: ["c_{gas}w", "c_{gas}d"]
        require: max(c_{gas}w) > 0
        only_with: L_{gas}
        when: {cycle: PEMS, still_readings: doubted}
        needed_for: validity
        only_lowers: true
        finding: $channel is never above zero
        advice: The analyser was probably disconnected. Check it, and the sign of its signal.
        note: A channel that is not connected would pass. This check is regcalc's.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: reading_lasts
        title: The NOx analyser does not stand still for half an hour
        require: >-
          sum(counted and t >= t_start + 1800[s] and moving_spread(c_NOxw, 1800[s] * f) == 0[ppm]
          and (c_NOxw <= 0[ppm] or sum(moving_spread(c_NOxw, 2) > 0[ppm]) > 60)) == 0
        when: {cycle: PEMS, still_readings: doubted}
        needed_for: validity
        watches: [c_NOxw, c_NOxd]
        finding: $channel stands still at $reading $seconds, and in the half hour before
        advice: The analyser was probably frozen. Check it and the logger.
        note: >-
          A stopped analyser would pass. A constant reading above zero is accepted if the channel
          hardly ever changes, since that is taken to be synthetic data.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: reading_alive
        title: The NOx analyser does not stand still for ten minutes
        require: sum(counted and t >= t_start + 600[s] and moving_spread(c_NOxw, 600[s] * f) == 0[ppm]) == 0
        when: {cycle: PEMS}
        advisory: true
        watches: [c_NOxw, c_NOxd]
        advice: Check that the NOx analyser ran throughout the trip.
        evidence: derived

      #: regcalc's own check, for R49 Annex 8, A.1.3.2.1
      - id: little_left_out
        title: Zero checks and the ambient conditions take out less than a tenth of the trip
        require: sum(sound) >= 0.9 * sum(t_start <= t <= t_stop)
        when: {cycle: PEMS}
        advisory: true
        advice: Check the channels of the zero checks, and of the ambient pressure and temperature.
        evidence: derived

  - protects: cool_at_start
    guards:
      - {check: "T_coolant_start > 230[K]", message: the coolant is at 230 K or below when the engine starts; check T_coolant's unit and its first samples}

  - protects: cold_at_start
    guards:
      - {check: "T_coolant_start > 230[K]", message: the coolant is at 230 K or below when the engine starts; check T_coolant's unit and its first samples}

  - protects: market_fuel_emission
    rules:
      #: regcalc's own check, for R49 Annex 8, A.1.4.2.1.1
      - id: power_factor_credible
        title: The market fuel gives at most a quarter more torque than the reference fuel
        require: k_power >= 0.8
        when: {cycle: PEMS}
        if_given: k_power
        only_lowers: true
        finding: the power correction factor of the market fuel is only $k_power
        advice: Give k_power as the torque on the reference fuel over that on the market fuel.
        note: A factor that is far too low would pass any engine. This bound is regcalc's.
        evidence: derived

  - protects: [particle_rate, channel_moves]
    rules:
      #: regcalc's own check, for R49 Annex 8, A.1.3.6
      - id: particle_reading_lasts
        title: The particle analyser does not stand still for half an hour
        require: >-
          sum(counted and t >= t_start + 1800[s] and moving_spread(c_PN, 1800[s] * f) == 0 and (c_PN
          <= 0 or sum(moving_spread(c_PN, 2) > 0) > 60)) == 0
        watches: c_PN
        only_with: L_PN
        when: {cycle: PEMS, character: E, still_readings: doubted}
        needed_for: validity
        finding: $channel stands still at $reading $seconds, and in the half hour before
        advice: The particle analyser was probably frozen. Check it and the logger.
        note: >-
          A stopped analyser would pass. A constant reading above zero is accepted if the channel
          hardly ever changes, since that is taken to be synthetic data.
        evidence: derived
