title: Hydrogen engines are tested in service without CO2
summary: >-
  The CO2 emission of a hydrogen engine is taken as zero. On the road it is evaluated by work
  windows alone, and its fuel flow is checked by lambda in place of the carbon balance.
reason: Hydrogen gives no CO2, so on the road it has no CO2 windows and no carbon balance.
annex: Annex 8

changes:
  - before: raw_mass_tabulated
    add:
      #: R49 Annex 12, 3.3
      id: no_co2
      title: A fuel without carbon gives no CO2
      at: {annex: Annex 12, paragraph: "3.3"}
      defines: m_CO2
      method: without carbon
      if_given: fuel
      when: {fuel: hydrogen, dual_fuel: none}
      value: 0
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.1
      id: no_methane_on_road
      title: A hydrogen engine with positive ignition has no limit for CH4 on the road
      at: {paragraph: A.1.1}
      text: Either its total hydrocarbons or its NMHC are measured, and held to the limit of NMHC.
      when: {fuel: hydrogen, ignition: positive}
      rules_out: trip_limits
      evidence: derived

  - before: trip_limits
    add:
      #: R49 Annex 8, A.1.1
      id: hydrogen_trip_limits
      title: The limits on the road for hydrogen with positive ignition
      at: {paragraph: A.1.1}
      method: on the road, hydrogen
      if_given: cycle
      when: {cycle: PEMS, fuel: hydrogen, ignition: positive}
      columns: [L_CO, L_HC, L_NOx, L_PN]
      rows: {any: [L_CO_WHTC, L_NMHC_WHTC, L_NOx_WHTC, L_PN_WHTC]}
      seen_in: r49/07/s4

  # `apart` is the default for other fuels. For hydrogen, it counts only where a test states it.
  - before: hydrogen_trip_limits
    add:
      #: R49 Annex 8, A.1.1
      id: hydrogen_trip_limits_apart
      title: Where a hydrogen engine's NMHC is measured on the road, total hydrocarbons are not limited
      at: {paragraph: A.1.1}
      method: on the road, hydrogen, NMHC measured
      if_given: HC_measurement
      when: {cycle: PEMS, fuel: hydrogen, ignition: positive, HC_measurement: apart}
      columns: [L_HC, L_NMHC]
      rows: {any: [L_HC_due, L_NMHC_WHTC]}
      evidence: derived

  - add:
      #: R49 Annex 8, 6.2
      id: carbon_free_on_road
      title: Without carbon, the road test goes by work alone
      at: {paragraph: "6.2"}
      text: The CO2 windows are left out, and the fuel flow is checked by lambda.
      when: {fuel: hydrogen}
      rules_out: [trip_co2, co2_so_far, enough_co2_windows, trip_length, work_credible, fuel_by_carbon]
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.3.2.1
      id: fuel_by_lambda
      title: Fuel flow by lambda
      at: {paragraph: A.1.3.2.1}
      defines: q_mf_exhaust
      method: lambda
      if_given: fuel
      when: {fuel: hydrogen}
      expr: q_mew / (1 + AF_st * lambda)
      note: It is Annex 4's equation for the exhaust flow, solved for the fuel flow.
      refers_to: flow_air_and_lambda
      evidence: derived
