title: Fuel, air, carbon and work agree with each other
# A flow or a torque on the wrong scale changes every result by the same factor, and no single
# channel shows it. The conservation of mass and energy does.

safeguards:
  - protects: [raw_mass_tabulated, specific_emission, power, flow_air_and_fuel, carbon_content]
    symbols:
      CO2_per_fuel: {meaning: CO2 that burning the fuel gives, unit: g/g}
      CO2_recovered: {meaning: "CO2 in the exhaust, of what the fuel gives", unit: "%"}
      CO2_per_work: {meaning: CO2 for each kWh of a run or a trip, unit: g/kWh}
      fuel_per_work: {meaning: fuel for each kWh of a run or a trip, unit: g/kWh}
      exhaust_per_work: {meaning: exhaust for each kWh of a run or a trip, unit: kg/kWh}
      air_per_fuel: {meaning: air for each gram of fuel in a run or a trip, unit: g/g}
      CO2_per_work_min: {meaning: least credible CO2 for each kWh, unit: g/kWh}
      fuel_per_work_min: {meaning: least credible fuel for each kWh, unit: g/kWh}
      exhaust_per_work_min: {meaning: least credible exhaust for each kWh, unit: kg/kWh}
      air_per_fuel_min: {meaning: least credible air for each gram of fuel, unit: g/g}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: least_by_fuel
        title: The least CO2, fuel, air and exhaust that an engine can do with
        by: fuel
        columns: [CO2_per_work_min, fuel_per_work_min, air_per_fuel_min, exhaust_per_work_min]
        rows:
          diesel: [520, 165, 16, 3.8]
          ed95: [500, 280, 8.5, 2.8]
          cng: [390, 145, 11.5, 2.8]
          propane|butane|lpg: [460, 155, 14, 2.8]
          petrol: [510, 165, 12.5, 2.8]
          e85: [500, 240, 8.5, 2.8]
        note: >-
          CO2 and fuel are those of an engine that turns 51 % of the fuel's heat into work, which
          none does over a cycle. Air is 0.9 of the stoichiometric, and 1.1 for diesel. Exhaust
          is a fifth under that of a good engine at full load.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: co2_of_composition
        title: CO2 that burning a fuel of known composition gives
        defines: CO2_per_fuel
        method: composition
        expr: 3.664 * w_BET / 100[%]

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: co2_of_diesel
        title: CO2 that burning diesel gives, whose composition varies little
        defines: CO2_per_fuel
        method: diesel
        when: {fuel: diesel}
        value: 3.16

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: recovered_by_flows
        title: Share of the fuel's carbon that the raw exhaust carries as CO2
        defines: CO2_recovered
        method: flows
        expr: mean(u_CO2 * c_CO2w * q_mew) / max(mean(q_mf) * 1000[g/kg] * CO2_per_fuel, 1e-9[g/s]) * 100[%]
        takes: {c_CO2w: ppm}

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: recovered_by_mass
        title: Share of the fuel's carbon that the mass of CO2 accounts for
        defines: CO2_recovered
        method: masses
        expr: CO2_per_work / max(fuel_per_work * CO2_per_fuel, 1e-9[g/kWh]) * 100[%]

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: co2_of_run
        title: CO2 for each kWh of a run
        defines: CO2_per_work
        method: a run
        expr: e_CO2

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: fuel_of_flow
        title: Fuel for each kWh, from the fuel flow
        defines: fuel_per_work
        method: flow
        expr: mean(q_mf) * 1000[g/kg] * 3600[s/h] / max(mean(max(P_m, 0)), 0.001[kW])

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: exhaust_of_flow
        title: Exhaust for each kWh
        defines: exhaust_per_work
        expr: mean(q_mew) * 3600[s/h] / max(mean(max(P_m, 0)), 0.001[kW])

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: air_of_flows
        title: Air for each gram of fuel
        defines: air_per_fuel
        expr: mean(q_mew) / max(mean(q_mf), 1e-9[kg/s]) - 1

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: carbon_balance
        title: The exhaust carries the carbon of the fuel
        require: 90 <= CO2_recovered <= 112 or CO2_per_fuel < 0.1
        when: {cycle: [WHTC, WHSC]}
        per: run
        finding: the CO2 in the exhaust accounts for $CO2_recovered of the carbon in the fuel, where it should be close to 100 %
        advice: &wrong_scale >-
          Something is probably on the wrong scale. Check the unit and the calibration of the air or exhaust
          flow first, then of the fuel flow, the CO2 and the torque, and that the right `fuel` is stated.
        note: >-
          Flowmeters and analysers are each good to 2 or 3 %, and a cold engine leaves a little carbon
          as CO. The CO2 of the intake air adds up to 2 %.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: co2_fits_work
        title: The CO2 is what an engine emits for this work
        require: CO2_per_work_min <= CO2_per_work <= 2000[g/kWh]
        per: run
        finding: the engine emits $CO2_per_work of CO2, where $CO2_per_work_min to 2000 g/kWh is credible on this fuel
        advice: *wrong_scale

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: fuel_fits_work
        title: The fuel is what an engine needs for this work
        require: fuel_per_work_min <= fuel_per_work <= 4 * fuel_per_work_min
        per: run
        finding: the engine uses $fuel_per_work of fuel, where $fuel_per_work_min to four times that is credible on this fuel
        advice: *wrong_scale

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: air_fits_fuel
        title: The air is enough to burn the fuel, and not far more
        require: air_per_fuel_min <= air_per_fuel <= 8 * air_per_fuel_min
        per: run
        finding: the air-fuel ratio averages $air_per_fuel, where $air_per_fuel_min to eight times that is credible on this fuel
        advice: *wrong_scale

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: exhaust_fits_work
        title: The exhaust flow is what an engine has for this work
        require: exhaust_per_work_min <= exhaust_per_work <= 30
        per: run
        finding: there is $exhaust_per_work of exhaust, where $exhaust_per_work_min to 30 kg/kWh is credible
        advice: *wrong_scale
        note: A stoichiometric engine has about 3.5 kg/kWh, and a lightly loaded diesel engine up to 15.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: air_throughout
        title: There is air enough for the fuel in every part of a run
        require: sum(max(P_m, 0) * (q_mew < (0.85 * air_per_fuel_min + 1) * q_mf)) <= 0.05 * sum(max(P_m, 0))
        if_given: [q_mf]
        per: run
        only_lowers: true
        finding: there is too little air to burn the fuel $seconds
        advice: *wrong_scale
        note: A twentieth of the work allows for meters that respond at different speeds.

  - protects: [carbon_balance, equivalent_diluted_mass]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: diluted_exceeds_raw
        title: The diluted exhaust weighs far more than the raw exhaust
        require: m_edf >= 2 * sum(q_mew) / f
        per: run
        only_lowers: true
        finding: the equivalent diluted exhaust is $m_edf, which is not even twice the raw exhaust
        advice: Check the dilution ratio, and that m_edf is not the mass that passed the filter.
        note: The regulation asks for a dilution ratio of at least 5.

  - protects: [carbon_balance, weighted_emission]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: runs_do_like_work
        title: The cold and the hot run do about the same work
        require: 0.8 * W_act_cold <= W_act_hot <= 1.25 * W_act_cold
        when: {cycle: WHTC}
        finding: the hot run's work is $W_act_hot, and the cold run's $W_act_cold
        advice: Both follow one cycle, so one is probably in the wrong unit. Check both.
        note: Each must be 85 to 105 % of the same reference work.

  - protects: [carbon_balance, fuel_mass]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3
      - id: fuel_of_mass
        title: Fuel for each kWh, from the mass of fuel
        defines: fuel_per_work
        method: mass
        expr: e_fuel

  - protects: [carbon_balance, wnte_reference]
    changes:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - amend: carbon_balance
        when: {cycle: {add: WNTE}}

  - protects: [carbon_balance, etc_duration]
    changes:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - amend: carbon_balance
        when: {cycle: {add: [ESC, ETC]}}

  - protects: [carbon_balance, fuel_consistency]
    changes:
      - add:
          #: regcalc's own check, for R49 Annex 4, 8.4.2.3
          id: co2_of_trip
          title: CO2 for each kWh of a trip
          defines: CO2_per_work
          method: a trip
          when: {cycle: PEMS}
          if_given: cycle
          expr: m_CO2_trip * 1000[g/kg] / W_trip
        before: co2_of_run

  # Two fuels together can need less air than the gas's row says.
  - protects: [carbon_balance, gas_energy_ratio]
    changes:
      - amend: [air_fits_fuel, air_throughout, co2_of_diesel]
        when: {dual_fuel: none}

  - protects: [carbon_balance, no_carbon]
    changes:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - amend: least_by_fuel
        rows: {hydrogen: [-50, 59, 30, 2.2]}
