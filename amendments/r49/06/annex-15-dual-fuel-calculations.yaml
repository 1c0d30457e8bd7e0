title: Dual-fuel engines get their own calculations
summary: >-
  Annex 15 gives the molar ratios and u values of the mixed fuels, and rules out the methods that
  need a constant fuel composition. With raw exhaust, CO2 is calculated from the fuels and the urea
  that were used.
reason: Adds dual-fuel engines (Annex 15).
annex: Annex 15

sets:
  element: {ALF: {of: hydrogen}, BET: {of: carbon}, GAM: {of: sulphur}, DEL: {of: nitrogen}, EPS: {of: oxygen}}
  by_diesel: [NOx, CO, CO2, O2, CH4]

symbols:
  reference_gas: {meaning: "the reference gas of a dual-fuel engine, if it is one", options: [CH4, GR, G23, G25, LPG_A, LPG_B]}
  "w_{element}_{burnt}": {meaning: "{element.of} in the {burnt}, by mass", unit: "%", ratio: mass, plausible: [0, 100]}
  "w_{element}_mix": {meaning: "{element.of} in both fuels together, by mass", unit: "%", ratio: mass}
  alpha_mix: {meaning: hydrogen atoms per carbon atom in both fuels together}
  gamma_mix: {meaning: sulphur atoms per carbon atom in both fuels together}
  delta_mix: {meaning: nitrogen atoms per carbon atom in both fuels together}
  epsilon_mix: {meaning: oxygen atoms per carbon atom in both fuels together}
  F_S_fuel:
    meaning: whether a dual-fuel engine's stoichiometric factor is that of both fuels together, or of the gas
    options: [mixture, gas]
    default: mixture
  lambda_sensor: {meaning: the kind of sensor that measures the air-to-fuel ratio, options: [zirconia, other]}
  flow_from_air: {meaning: whether the raw exhaust flow is calculated from the air flow, unit: flag}
  m_fuel_corr: {meaning: mass of both fuels that burns to CO2 and water, unit: g}
  m_CO2_fuel: {meaning: CO2 from the fuels, unit: g}
  m_CO2_urea: {meaning: CO2 from urea, unit: g}
  m_urea: {meaning: urea solution used in a run, unit: g}
  c_urea: {meaning: urea in its solution, unit: "%", ratio: mass, plausible: [20, 50]}

changes:
  - add:
      #: R49 Annex 15, A.4.4
      id: dual_fuel_methods
      title: Methods that may not be used in dual-fuel mode
      at: {paragraph: A.4.4*}
      text: >-
        The exhaust flow is measured, or found from the air flow and lambda. Raw exhaust is made wet by
        its CO2 and CO. Diluted hydrocarbons take the exact u of the mixture.
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      rules_out: [
        flow_air_and_fuel, flow_tracer, flow_carbon_balance, dry_to_wet_fuel_flow, dry_to_wet_cooler,
        diluted_u_hydrocarbons, prescribed_molar_masses, exhaust_water, stoichiometric_defaults,
        proportionality]
      seen_in: r49/07/s4

  - before: atmosphere_natural
    add:
      #: R49 Annex 15, A.4.2.1
      id: dual_fuel_atmosphere
      title: A dual-fuel engine takes the atmospheric factor of a turbocharged engine
      at: {paragraph: A.4.2.1*}
      defines: f_a
      method: dual fuel
      if_given: dual_fuel
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      from: {all: [dual_fuel is none, aspiration is turbo]}
      expr: f_a
      seen_in: r49/07/s4

  - before: stoichiometric_factor
    add:
      #: R49 Annex 15, A.4.4.4.1
      id: gas_stoichiometric_factor
      title: A dual-fuel engine may take the stoichiometric factor of its gas
      at: {paragraph: A.4.4.4.1*}
      defines: F_S
      method: of the gas
      if_given: F_S_fuel
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B], F_S_fuel: gas}
      from: {all: dual_fuel is none}
      expr: F_S
      seen_in: r49/07/s4

  - add:
      #: regcalc's own step, for R49 Annex 15, A.4.4.3.1
      id: flow_not_from_air
      title: The exhaust flow is measured, or the whole exhaust is diluted
      at: {paragraph: A.4.4.3.1*}
      nature: internal
      defines: flow_from_air
      method: measured or diluted
      if_given: [q_mew, c_NOxe, c_NOxed]
      value: "0"
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 15, A.4.4.3.1
      id: flow_is_from_air
      title: Otherwise, the exhaust flow of a dual-fuel engine comes from the air flow and lambda
      at: {paragraph: A.4.4.3.1*}
      nature: internal
      defines: flow_from_air
      method: air flow and lambda
      value: "1"
      evidence: derived

  - add:
      #: R49 Annex 15, A.4.4.3.1
      id: no_zirconia_sensor
      title: A dual-fuel engine's exhaust flow does not rest on a zirconia sensor
      at: {paragraph: A.4.4.3.1*}
      if_given: lambda
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      require: lambda_sensor is other or not flow_from_air
      needed_for: validity
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, A.4.4.3.3
      id: dual_fuel_look_ahead
      title: Where a dual-fuel engine's exhaust flow is not measured, partial flow dilution has look-ahead control
      at: {paragraph: A.4.4.3.3*}
      if_given: &partial_flow [q_mp, q_mdew, q_mdw, r_d, r_s, m_se, m_edf, r2_sample, SEE_sample, a_0_sample]
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      require: flow_control is look_ahead or not flow_from_air
      needed_for: validity
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, A.4.4.3.3
      id: dual_fuel_proportionality
      title: For a dual-fuel engine, the sample flow is shown to be proportional in every run
      at: {paragraph: A.4.4.3.3*}
      defines: proportionality
      method: dual fuel
      if_given: *partial_flow
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      require: r2_sample >= 0.95 and SEE_sample <= 0.05 * q_mp_max and abs(a_0_sample) <= 0.02 * q_mp_max
      refers_to: proportionality
      needed_for: validity
      per: run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, A.4.5.3
      id: dual_fuel_quench
      title: Most water vapour expected in the exhaust of a dual-fuel engine
      at: {paragraph: A.4.5.3*}
      method: dual fuel
      if_given: dual_fuel
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      by: fuel
      columns: [c_water_Hm]
      rows: {cng: [2 * c_water_A], lpg|propane|butane: [1.25 * c_water_A]}
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, A.6.4.1, eq. A6.1
      id: mixed_content
      title: The composition of both fuels together
      at: {paragraph: A.6.4.1*, eq: A6.1*, also: [A6.2*, A6.3*, A6.4*, A6.5*]}
      defines: w_{element}_mix
      expr: (w_{element}_gas * m_fuel_gas + w_{element}_diesel * m_fuel_diesel) / (m_fuel_gas + m_fuel_diesel)
      evidence: derived

  - add:
      #: R49 Annex 15, A.6.4.2, eq. A6.6
      id: mixed_ratios
      title: The molar ratios of both fuels together
      at: {paragraph: A.6.4.2*, eq: A6.6*, also: [A6.7*, A6.8*, A6.9*]}
      columns: [alpha_mix, gamma_mix, delta_mix, epsilon_mix]
      rows:
        any:
          - 11.9164 * w_ALF_mix / w_BET_mix
          - 12.011 / 32.065 * w_GAM_mix / w_BET_mix
          - 12.011 / 14.0067 * w_DEL_mix / w_BET_mix
          - 0.75072 * w_EPS_mix / w_BET_mix
      note: The formulas for hydrogen and oxygen were seen. The other two follow from the atomic masses.
      evidence: derived

  - before: hydrogen_ratio
    add:
      #: R49 Annex 15, A.4.4.1.2
      id: ratios_when_diluted
      title: Diluted exhaust takes the ratios of the mixture that was burnt
      at: {paragraph: A.4.4.1.2*}
      method: dual fuel, diluted
      if_given: [c_CO2e, c_CO2ed]
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      columns: [alpha, gamma, delta, epsilon]
      rows: {any: [alpha_mix, gamma_mix, delta_mix, epsilon_mix]}
      seen_in: r49/07/s4

  - before: hydrogen_ratio
    add:
      #: R49 Annex 15, A.6.2.2, Table A6.1
      id: reference_mixture_ratios
      title: Molar ratios of half diesel and half a reference gas, by mass
      at: {paragraph: A.6.2.2*, table: A6.1*}
      method: type 2, reference gas
      if_given: reference_gas
      when: {dual_fuel: [2A, 2B]}
      by: [fuel, reference_gas]
      columns: [alpha, gamma, delta, epsilon]
      rows:
        cng, CH4: [2.8681, 0, 0, 0.0040]
        cng, GR: [2.7676, 0, 0, 0.0040]
        cng, G23: [2.7986, 0, 0.0703, 0.0043]
        cng, G25: [2.7377, 0, 0.1319, 0.0045]
        lpg, LPG_A: [2.1740, 0, 0, 0.0038]
        lpg, LPG_B: [2.2402, 0, 0, 0.0039]
      given_within: 0.0005
      seen_in: r49/07/s4

  - before: hydrogen_ratio
    add:
      #: R49 Annex 15, A.6.2.2, Table A6.1
      id: mixture_ratios
      title: Molar ratios of half diesel and half gas, by mass
      at: {paragraph: A.6.2.2*, table: A6.1*}
      method: type 2
      if_given: dual_fuel
      when: {dual_fuel: [2A, 2B]}
      by: fuel
      columns: [alpha, gamma, delta, epsilon]
      rows:
        cng: [2.8681, 0, 0, 0.0040]
        propane: [2.2633, 0, 0, 0.0039]
        butane: [2.1837, 0, 0, 0.0038]
        lpg: [2.1957, 0, 0, 0.0038]
      guards:
        - {when: {reference_gas: [CH4, GR, G23, G25, LPG_A, LPG_B]}, message: "`reference_gas` is no gas of this `fuel`", nature: internal}
        - {when: {fuel: cng}, message: "the gas is taken to be methane; set `reference_gas`", warn: true, nature: internal}
      given_within: 0.0005
      seen_in: r49/07/s4

  - before: hydrogen_ratio
    add:
      #: R49 Annex 15, A.6.2.3
      id: type_3_ratios
      title: Type 3 takes the molar ratios of diesel
      at: {paragraph: A.6.2.3*}
      method: type 3
      if_given: dual_fuel
      when: {dual_fuel: 3B}
      columns: [alpha, gamma, delta, epsilon]
      rows: {any: [1.86, 0, 0, 0.006]}
      note: These are the ratios that Annex 4 gives for diesel in its para. 8. Give others to use those.
      evidence: derived

  - before: raw_u_values
    add:
      #: R49 Annex 15, A.6.2.4
      id: dual_fuel_u_non_methane
      title: NMHC takes the u of CH2.93
      at: {paragraph: A.6.2.4*}
      defines: u_NMHC
      method: dual fuel
      if_given: dual_fuel
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      value: 0.000528
      seen_in: r49/07/s4

  - before: raw_u_values
    add:
      #: R49 Annex 15, A.6.2.2, Table A6.2
      id: mixture_u_values
      title: Raw exhaust u values of half diesel and half gas, by mass
      at: {paragraph: A.6.2.2*, table: A6.2*}
      method: type 2
      if_given: dual_fuel
      when: {dual_fuel: [2A, 2B]}
      by: fuel
      columns: [rho_e_tab, u_NOx, u_CO, u_HC, u_CO2, u_O2, u_CH4]
      rows:
        cng: [1.2786, 0.001606, 0.000978, 0.000560, 0.001536, 0.001117, 0.000560]
        propane: [1.2869, 0.001596, 0.000972, 0.000510, 0.001527, 0.001110, 0.000556]
        butane: [1.2883, 0.001594, 0.000971, 0.000503, 0.001525, 0.001109, 0.000556]
        lpg: [1.2881, 0.001594, 0.000971, 0.000506, 0.001525, 0.001109, 0.000556]
      note: For natural gas, total hydrocarbons take the u of CH4, as the table's note says.
      seen_in: r49/07/s4

  - before: raw_u_values
    add:
      #: R49 Annex 15, A.6.2.3
      id: type_3_u_values
      title: Type 3 takes the u values of diesel, except for total hydrocarbons
      at: {paragraph: A.6.2.3*}
      defines: u_{by_diesel}
      method: type 3
      if_given: dual_fuel
      when: {dual_fuel: 3B}
      from: {all: [dual_fuel is none, fuel is diesel]}
      expr: u_{by_diesel}
      seen_in: r49/07/s4

  - before: raw_u_values
    add:
      #: regcalc's own step, for R49 Annex 15, A.6.2.3
      id: type_3_density
      title: Type 3 takes the exhaust density of diesel
      at: {paragraph: A.6.2.3*}
      nature: internal
      defines: rho_e_tab
      method: type 3
      if_given: dual_fuel
      when: {dual_fuel: 3B}
      from: {all: [dual_fuel is none, fuel is diesel]}
      expr: rho_e_tab
      evidence: derived

  - add:
      #: R49 Annex 15, 10.3, eq. 23
      id: corrected_fuel_mass
      title: The fuel that burns to CO2 and water
      at: {paragraph: 10.3*, eq: 23*}
      defines: m_fuel_corr
      expr: >-
        m_fuel - (m_HC + (12.011[g/mol] + alpha_mix * 1.0079[g/mol]) / M_CO * m_CO
        + (w_GAM_mix + w_DEL_mix + w_EPS_mix) / 100 * m_fuel)
      seen_in: r49/06/s1

  - add:
      #: R49 Annex 15, 10.3, eq. 24
      id: co2_from_fuel
      title: CO2 from the fuels
      at: {paragraph: 10.3*, eq: 24*}
      defines: m_CO2_fuel
      method: both fuels
      expr: M_CO2 / (12.011[g/mol] + alpha_mix * 1.0079[g/mol]) * m_fuel_corr
      seen_in: r49/06/s1

  - add:
      #: R49 Annex 15, 10.3, eq. 25
      id: co2_from_urea
      title: CO2 from urea
      at: {paragraph: 10.3*, eq: 25*}
      defines: m_CO2_urea
      expr: c_urea / 100 * M_CO2 / 60.056[g/mol] * m_urea
      seen_in: r49/06/s1

  - before: raw_mass_tabulated
    add:
      #: R49 Annex 15, 10.3, eq. 26
      id: dual_fuel_co2
      title: CO2 comes from the fuels used, and not from the raw exhaust
      at: {paragraph: 10.3*, eq: 26*}
      defines: m_CO2
      method: dual fuel
      if_given: [c_CO2d, c_CO2w, m_urea, m_CO2_urea]
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      expr: m_CO2_fuel + m_CO2_urea
      seen_in: r49/06/s1

  - include: annex-15-dual-fuel-readings.yaml
