title: Flows do not drop out on the test bed
# A sample without flow carries no mass, so a meter that drops out would lower the result.

safeguards:
  - protects: flow_air_and_fuel
    sets:
      gas_flow: {exhaust: {q: q_mew}, air: {q: q_maw}}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.1.4 | GTR 4, 8.4.1.4*
      - id: flow_while_running
        title: The flows of air and exhaust do not drop out while the engine gives power
        defines: "{gas_flow}_while_running"
        require: mean(max(P, 0) * ({gas_flow.q} * 3600[s/h] < 1[kg/kWh] * P)) <= 0.01 * mean(max(P, 0))
        when: {cycle: [WHTC, WHSC]}
        per: run
        only_lowers: true
        finding: there is next to no {gas_flow} flow $seconds, although the engine gives power
        advice: Check the flowmeter for dropouts, and the unit of its channel.
        note: >-
          A sample without flow carries no mass, so a flowmeter that drops out would lower the result.
          Any engine takes over 2 kg of air for each kWh. Half of that, and the 1 % of the work that may
          lack it, are regcalc's own bounds.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 8.4.1.4 | GTR 4, 8.4.1.4*
      - id: fuel_while_running
        title: The fuel flow does not drop out while the engine gives power
        require: mean(max(P, 0) * (q_mf * 3600[s/h] < 0.03[kg/kWh] * P)) <= 0.1 * mean(max(P, 0))
        when: {cycle: [WHTC, WHSC]}
        per: run
        only_lowers: true
        finding: there is next to no fuel flow $seconds, although the engine gives power
        advice: Check the fuel meter for dropouts, and the unit of its channel.
        note: >-
          Even on hydrogen an engine takes twice as much. The bounds are regcalc's own, and allow for a
          slow fuel meter.
        evidence: derived

  # The off-cycle test is checked in the same way.
  - protects: [wnte_reference, flow_air_and_fuel]
    changes:
      - amend: [flow_while_running, fuel_while_running]
        when: {cycle: {add: WNTE}}
