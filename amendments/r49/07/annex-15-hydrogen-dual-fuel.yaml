title: Dual-fuel engines of type 1A may run on hydrogen
summary: >-
  Such an engine has a limit for total hydrocarbons, in place of those for NMHC and CH4. The CO2
  from its fuels is calculated from the diesel alone, and its exhaust may not be diluted in full.
reason: Type 1A may run on hydrogen.
annex: Annex 15

changes:
  #: R49 Annex 15, 5
  - amend: dual_fuel_limits
    rows:
      1A, WHTC, hydrogen: [L_CO_PI, L_HC_CI, "-", "-", L_NOx_PI, L_NH3_PI, L_PM_PI, L_PN_PI]
    seen_in: r49/07/s4

  #: R49, 3.5.1
  - amend: hydrogen_dual_fuel_type
    when: {dual_fuel: {remove: 1A}}
    seen_in: r49/07/s4

  # Paragraph A.4.3.1 of this annex.
  - amend: [pm_background, pm_full_flow, particle_number_full_flow]
    guards:
      - &not_diluted
        when: {fuel: hydrogen, dual_fuel: 1A}
        message: >-
          a dual-fuel engine on hydrogen may not be measured by full flow dilution (Annex 15, A.4.3.1);
          measure the raw exhaust, with partial flow dilution for particulates
        nature: law

  - amend: [diluted_mass, diluted_mass_compensated]
    guards:
      - {check: "count(k_{gas}) == 1", message: "diluted exhaust takes one humidity for the run; give the mean H_a", nature: internal}
      - *not_diluted

  - before: co2_from_fuel
    add:
      #: R49 Annex 15, 10.3
      id: co2_from_pilot_fuel
      title: Beside hydrogen, CO2 comes from the diesel alone
      at: {paragraph: "10.3"}
      defines: m_CO2_fuel
      method: hydrogen
      if_given: fuel
      when: {fuel: hydrogen}
      expr: M_CO2 / (12.011[g/mol] + 1.86 * 1.0079[g/mol]) * m_fuel_diesel
      evidence: derived

  - add:
      #: R49, 4.12.3.3.7
      id: hydrogen_dual_fuel_codes
      title: The mark of a hydrogen dual-fuel engine states its type
      at: {annex: "", paragraph: 4.12.3.3.7}
      text: The type stands before the code of the hydrogen.
      code_prefixes: {1A: {dual_fuel: 1A, ignition: compression}}
      prefixed_codes: [T, TD, U, UD]
      evidence: inferred
      seen_in: r49/07/s4
