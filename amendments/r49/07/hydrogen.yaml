# Read in the later texts, which do not show what Supplement 2 itself brought.
title: Hydrogen becomes a fuel
summary: >-
  Hydrogen gets its own u values for raw exhaust, and the stoichiometric air-to-fuel ratio allows
  for a fuel without carbon. The equations that count carbon do not apply to it, and its sample must
  stay 10 K above the dew point.
reason: Hydrogen is a fuel.

# Its exhaust is lighter and wetter than any other fuel's, so the usual ranges widen.
symbols:
  fuel: {options: {add: hydrogen}}
  beta: {meaning: "carbon atoms in the fuel's formula: 1, or 0 without carbon", shape: single}
  water_injection: {meaning: whether water is injected into the engine, options: ["yes", "no"]}
  T_sample: {meaning: "temperature of each part that carries the sample, but for dryers", unit: K, plausible: [270, 500]}
  T_sample_dew: {meaning: dew point of the sample at each of those parts, unit: K, plausible: [230, 373]}
  alpha: {meaning: "hydrogen atoms per carbon atom, or 2 for hydrogen"}
  D:  # both of its equations count carbon
    when: {fuel: [diesel, ed95, cng, propane, butane, lpg, petrol, e85]}
  w_ALF: {plausible: [5, 100]}
  w_BET: {plausible: [0, 95]}
  M_fuel: {plausible: [2, 35]}
  M_HC: {plausible: [2, 50]}
  M_NMHC: {plausible: [2, 50]}
  rho_HC: {plausible: [0.08, 2.2]}
  rho_NMHC: {plausible: [0.08, 2.2]}
  u_HC: {plausible: [0.00007, 0.0018]}
  u_NMHC: {plausible: [0.00007, 0.0018]}
  "u_{gas}_exact": {plausible: [0.00006, 0.002]}
  k_f_w: {plausible: [0.4, 5.6]}
  k_w_r: {plausible: [0.6, 1.01]}
  AF_st: {plausible: [6, 35]}
  rho_e: {plausible: [1.05, 1.35]}
  M_e: {plausible: [23.5, 31]}

changes:
  - before: hydrogen_ratio
    add:
      #: R49 Annex 4, 8
      id: hydrogen_formula
      title: The formula of hydrogen
      at: {paragraph: "8"}
      method: hydrogen
      if_given: fuel
      by: fuel
      columns: [alpha, epsilon, delta, gamma]
      rows:
        hydrogen: [2, 0, 0, 0]
      given_within: "0.01"
      seen_in: [r49/07/s3, r49/07/s4]

  - before: fuel_molar_mass
    add:
      #: R49 Annex 4, 8.4.1.6
      id: no_carbon
      title: Hydrogen has no carbon
      at: {paragraph: "8.4.1.6"}
      defines: beta
      method: without carbon
      if_given: fuel
      when: {fuel: hydrogen}
      value: "0"
      given_within: "0"
      seen_in: r49/07/s4

  - before: fuel_molar_mass
    add:
      #: R49 Annex 4, 8.4.1.6
      id: with_carbon
      title: Every other fuel is counted per carbon atom
      at: {paragraph: "8.4.1.6"}
      defines: beta
      method: with carbon
      value: "1"
      seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 8.4.1.6 | GTR 4, 8.4.1.6*
  - amend: fuel_molar_mass
    expr: >-
      12.011[g/mol] * beta + 1.00794[g/mol] * alpha + 15.9994[g/mol] * epsilon + 14.0067[g/mol] * delta
      + 32.065[g/mol] * gamma
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.1.7 | GTR 4, 8.4.1.7
  - amend: carbon_content
    expr: 100 * 12.011[g/mol] * beta / M_fuel
    evidence: derived

  #: R49 Annex 4, 8.4.1.6, eq. 31 | GTR 4, 8.4.1.6*, eq. 33*
  - amend: stoichiometric_ratio
    expr: 138.0[g/mol] * (beta + alpha / 4 - epsilon / 2 + gamma) / M_fuel
    evidence: recalled

  #: regcalc's own step, for R49 Annex 4, 8.4.2.4 | GTR 4, 8.4.2.4
  - amend: non_methane_molar_mass
    when: {fuel: {add: hydrogen}}
    evidence: derived

  #: R49 Annex 4, 8.4.2.3, Table 5 | GTR 4, 8.4.2.3
  - amend: raw_u_values
    rows:
      hydrogen: [1.1872, 0.001729, 0.001053, 0.000075, 0.000075, 0.001654, 0.001203, 0.000603]
    note: >-
      The text has one HC column. For cng it is for NMHC, and total HC takes the CH4 value. For
      hydrogen it fits the density of H2, which is under a sixth of a hydrocarbon's per carbon atom.
    seen_in: r49/07/s4

  # Table 6 has no row for hydrogen.
  #: R49 Annex 4, 8.5.2.3.1, Table 6 | GTR 4, 8.5.2.3.1
  - amend: diluted_u_hydrocarbons
    rows:
      hydrogen: ["-", "-"]
    seen_in: r49/07/s4

  - amend: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    guards:
      - &injected
        when: {water_injection: "yes"}
        message: this equation does not apply with water injection; measure wet, and take tabulated u
        nature: law

  #: R49 Annex 4, 8.1.1, eq. 16 | GTR 4, 8.1.1, eq. 18*
  - amend: fuel_factor_wet
    guards:
      - *injected

  #: R49 Annex 4, 8.1.1, eq. 15 | GTR 4, 8.1.1, eq. 17*
  - amend: dry_to_wet_carbon
    guards:
      - *injected
      - when: {fuel: hydrogen}
        message: this equation does not apply to hydrogen; give q_maw and q_mf, or measure wet
        nature: law

  - amend: [dry_to_wet_diluted, dry_to_wet_diluted_dry]
    guards:
      - {when: {fuel: hydrogen}, message: this equation does not apply to hydrogen; measure wet, nature: law}

  #: R49 Annex 4, 8.4.1.6, eq. 32 | GTR 4, 8.4.1.6*, eq. 34*
  - amend: excess_air
    guards:
      - {when: {fuel: hydrogen}, message: this equation does not apply to hydrogen; measure lambda, nature: law}

  - amend: [flow_carbon_balance, carbon_factor]
    guards:
      - when: {fuel: hydrogen}
        message: the carbon balance does not apply to hydrogen; give q_mew, or q_maw with q_mf or lambda
        nature: law

  #: R49 Annex 4, 8.5.2.3.2, eq. 61 | GTR 4, 8.5.2.3.2*, eq. 63*
  - amend: stoichiometric_factor
    guards:
      - {when: {fuel: hydrogen}, message: this equation counts carbon and does not apply to hydrogen, nature: internal}

  - add:
      #: R49, 5.1.6.1
      id: sample_above_dew_point
      title: With hydrogen, the sample stays 10 K above its dew point
      at: {annex: "", paragraph: "5.1.6.1"}
      when: {fuel: hydrogen}
      require: T_sample - T_sample_dew >= 10
      seen_in: r49/07/s4

  - add:
      #: R49, 3.5.1
      #: Amended by Supplement 3 to the 07 series: see
      #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
      id: hydrogen_dual_fuel_type
      title: The regulation has requirements for this type of hydrogen engine
      at: {annex: "", paragraph: "3.5.1"}
      when: {cycle: [WHTC, WHSC, WNTE, PEMS], fuel: hydrogen, dual_fuel: [none, 1A, 1B, 2A, 2B, 3B]}
      if_given: dual_fuel
      require: dual_fuel is none
      guards:
        - check: dual_fuel is none
          message: >-
            this version has none for such a dual-fuel engine. Only type 1A may run on hydrogen, from
            Supplement 3 to the 07 series (r49/07/s3). Check `dual_fuel`, `fuel` and the version
          means: undecided
          nature: law
      needed_for: compliance
      evidence: inferred

  - include: 5.3-hydrogen-limits.yaml

  - add:
      #: R49, 4.12.3.3.8
      id: hydrogen_codes
      title: The codes of hydrogen engines in an approval mark
      at: {annex: "", paragraph: 4.12.3.3.8}
      text: T stands for gaseous and U for liquefied hydrogen, and a D is added for compression ignition.
      engine_codes:
        T: {fuel: hydrogen, ignition: positive, dual_fuel: none}
        TD: {fuel: hydrogen, ignition: compression, dual_fuel: none}
        U: {fuel: hydrogen, ignition: positive, dual_fuel: none}
        UD: {fuel: hydrogen, ignition: compression, dual_fuel: none}
      seen_in: r49/07/s4
