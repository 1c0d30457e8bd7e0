title: The other readings of Annexes 8 and 10

symbols:
  trip_length_by:
    meaning: whether the CO2 of a trip can show that it is of the right length
    options: [work_or_CO2, work]
    default: work_or_CO2
    reading:
      cite: Annex 8, 4.6.5
      says:
        work_or_CO2: it is enough that either the work or the CO2 of the trip is in its range
        work: the work must be in its range, since the work windows decide conformity
  methane_on_road:
    meaning: which engines have their CH4 judged on the road
    options: [every_fuel, natural_gas]
    default: every_fuel
    reading:
      cite: Annex 8, A.1.1, against note 2 to Table 1 of A.1.2.2
      says:
        every_fuel: CH4 is measured and limited on the road for every engine that has a limit for it on the WHTC
        natural_gas: CH4 is measured and limited on the road only for engines that run on natural gas
  wnte_regeneration:
    meaning: whether regeneration factors apply to the off-cycle test
    options: [not_applied, applied]
    default: not_applied
    reading:
      cite: Annex 10, 7.5.6, with Annex 4, 8.6.3
      says:
        not_applied: no regeneration factor applies to the off-cycle results
        applied: the off-cycle results take their regeneration factors, as those of Annex 4 do

changes:
  - add:
      #: R49 Annex 8, 4.6.5
      id: length_by_work_alone
      title: The length of a trip is judged by its work alone
      at: {annex: Annex 8, paragraph: 4.6.5*}
      text: On this reading, the ratio that applies is that of the method which decides conformity.
      when: {cycle: PEMS, trip_length_by: work}
      rules_out: trip_length
      evidence: derived

  - before: trip_limits
    add:
      #: R49 Annex 8, A.1.2.2
      id: methane_for_natural_gas_alone
      title: On the road, CH4 is limited for natural gas alone
      at: {annex: Annex 8, paragraph: A.1.2.2*}
      defines: L_CH4
      method: other reading
      if_given: cycle
      when: {cycle: PEMS, fuel: [cng, lpg, propane, butane, petrol, e85], HC_measurement: apart, methane_on_road: natural_gas}
      expr: L_CH4_WHTC
      guards:
        - {when: {fuel: [lpg, propane, butane, petrol, e85]}, message: on this reading CH4 has no limit on the road unless the fuel is natural gas, means: no limit, nature: law}
      evidence: derived

  - before: worst_cell
    add:
      #: R49 Annex 10, 7.5.6
      id: worst_cell_multiplied
      title: A gas's worst cell, times its regeneration factor
      at: {annex: Annex 10, paragraph: 7.5.6*}
      defines: e_{by_cell}_final
      method: other reading
      if_given: &regeneration_data [
        regeneration, regenerated, "k_r_{by_cell}", "k_r_u_{by_cell}", "k_r_d_{by_cell}", "e_w_{by_cell}", "e_r_{by_cell}"]
      when: {cycle: WNTE, wnte_regeneration: applied, regeneration: multiplicative}
      from: {"e_{by_cell}_final": wnte_regeneration is not_applied}
      expr: e_{by_cell}_final * k_r_{by_cell}
      evidence: derived

  - before: worst_cell
    add:
      #: R49 Annex 10, 7.5.6
      id: worst_cell_added
      title: A gas's worst cell, plus its regeneration factor
      at: {annex: Annex 10, paragraph: 7.5.6*}
      defines: e_{by_cell}_final
      method: other reading
      if_given: *regeneration_data
      when: {cycle: WNTE, wnte_regeneration: applied, regeneration: additive}
      from: {"e_{by_cell}_final": wnte_regeneration is not_applied}
      expr: e_{by_cell}_final + k_r_{by_cell}
      evidence: derived

  - before: wnte_particulates
    add:
      #: R49 Annex 10, 7.5.6
      id: wnte_particulates_adjusted
      title: Particulates over the whole off-cycle test, with their regeneration factor
      at: {annex: Annex 10, paragraph: 7.5.6*}
      defines: e_PM_final
      method: other reading
      if_given: cycle
      when: {cycle: WNTE, wnte_regeneration: applied}
      expr: e_PM_reg
      evidence: derived
