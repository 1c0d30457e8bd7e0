title: The other readings of the rules for the hydrocarbons of type 2
annex: Annex 15

symbols:
  type_2_whsc_limit:
    meaning: which hydrocarbons are limited on the WHSC for a dual-fuel engine of type 2
    options: [THC, NMHC]
    default: THC
    reading:
      cite: Annex 15, 5.2.1.1, against Table 1 of 6.1
      says:
        THC: an engine of type 2 has its total hydrocarbons limited on the WHSC, as a diesel engine has
        NMHC: an engine of type 2 has its NMHC held to that limit, in place of its total hydrocarbons
  type_2_wnte_limit:
    meaning: whether hydrocarbons are limited in the off-cycle test of a dual-fuel engine of type 2
    options: [THC, none]
    default: THC
    reading:
      cite: Annex 15, Table 1 of 6.1
      says:
        THC: an engine of type 2 has its total hydrocarbons limited in the off-cycle test
        none: the square brackets around HC mean that an engine of type 2 has no such limit
  type_2_u_HC:
    meaning: where a dual-fuel engine of type 2 takes the u value of total hydrocarbons from
    options: [mixture, gas]
    default: mixture
    reading:
      cite: Annex 15, A.6.2.2, against A.6.2.4
      says:
        mixture: total hydrocarbons take the u value of the mixed fuels in Table A6.2
        gas: total hydrocarbons take the u value of the gas alone

changes:
  - add:
      #: R49 Annex 15, 6.1
      id: type_2_whsc_by_table_1
      title: On the WHSC, type 2 has a limit for NMHC and none for total hydrocarbons
      at: {paragraph: 6.1*}
      text: On this reading, the pollutants that are limited are those which the table of tests lists.
      when: &whsc {cycle: WHSC, dual_fuel: [2A, 2B], type_2_whsc_limit: NMHC}
      rules_out: dual_fuel_limits
      evidence: derived

  - before: dual_fuel_limits
    add:
      #: R49 Annex 15, 6.1
      id: type_2_whsc_limits
      title: Limits of type 2 on the WHSC, with NMHC in place of total hydrocarbons
      at: {paragraph: 6.1*}
      method: other reading
      if_given: cycle
      when: *whsc
      columns: [L_CO, L_HC, L_NMHC, L_CH4, L_NOx, L_NH3, L_PM, L_PN]
      rows: {any: [L_CO_CI, "-", L_HC_CI, "-", L_NOx_CI, L_NH3_CI, L_PM_CI, L_PN_CI]}
      note: The table names NMHC without a figure, and the WHSC has only one limit for hydrocarbons.
      evidence: derived

  - add:
      #: R49 Annex 15, 6.1
      id: type_2_wnte_by_table_1
      title: In the off-cycle test, type 2 has no limit for hydrocarbons
      at: {paragraph: 6.1*}
      text: On this reading, a pollutant that the table of tests has in square brackets is not limited.
      when: &wnte {cycle: WNTE, dual_fuel: [2A, 2B], type_2_wnte_limit: none}
      rules_out: wnte_limits
      evidence: derived

  - before: wnte_limits
    add:
      #: regcalc's own step, for R49 Annex 15, 6.1
      id: type_2_wnte_limits
      title: The other off-cycle limits of type 2 are those of a diesel engine
      at: {paragraph: 6.1*}
      nature: internal
      defines: L_{limited}
      for: {limited: [CO, NOx, PM]}
      method: other reading
      if_given: cycle
      when: *wnte
      expr: L_{limited}_CI
      evidence: derived

  - before: wnte_limits
    add:
      #: regcalc's own step, for R49 Annex 15, 6.1
      id: type_2_wnte_places
      title: The off-cycle results of type 2 are rounded as those of a diesel engine
      at: {paragraph: 6.1*}
      nature: internal
      defines: L_{limited}_places
      for: {limited: [CO, NOx, PM]}
      method: other reading
      if_given: cycle
      when: *wnte
      from: {all: dual_fuel is none}
      expr: L_{limited}_places
      evidence: derived

  - before: mixture_u_values
    add:
      #: R49 Annex 15, A.6.2.4
      id: type_2_u_of_the_gas
      title: For total hydrocarbons, type 2 takes the u value of its gas
      at: {paragraph: A.6.2.4*}
      defines: u_HC
      method: other reading
      if_given: dual_fuel
      when: {dual_fuel: [2A, 2B], type_2_u_HC: gas}
      from: {all: dual_fuel is none}
      expr: u_HC
      evidence: derived
