title: Dual-fuel engines of type 1A may run on hydrogen
summary: >-
  Such an engine has a limit for total hydrocarbons, in place of those for NMHC and CH4. The CO2
  from its fuels is calculated from the diesel alone.
reason: Type 1A may run on hydrogen.
annex: Annex 15

changes:
  #: R49 Annex 15, 5
  - amend: dual_fuel_limits
    rows:
      1A, WHTC, hydrogen: [L_CO_PI, L_HC_CI, "-", "-", L_NOx_PI, L_NH3_PI, L_PM_PI, L_PN_PI]
    seen_in: r49/07/s4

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
