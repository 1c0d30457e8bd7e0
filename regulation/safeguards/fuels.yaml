title: What is given of the fuel is consistent
# A composition or a type of engine that does not fit the fuel would give a wrong result without a
# word.

safeguards:
  - protects: gas_energy_ratio
    rules:
      #: regcalc's own check, for R49 Annex 15, 2.1
      - id: dual_fuel_stated
        title: An engine that burns two fuels is given a dual-fuel type
        when: {dual_fuel: none}
        if_given: [GER, q_mf_gas, m_fuel_gas]
        require: GER == 0
        needed_for: validity
        finding: gas gives $GER of the fuel's energy, but no dual-fuel type is stated
        advice: Set `dual_fuel` to the engine's type.
        evidence: derived

  - protects: mixed_ratios
    guards:
      - check: 98 <= w_ALF_mix + w_BET_mix + w_GAM_mix + w_DEL_mix + w_EPS_mix <= 102
        message: the elements of each fuel must add up to 100 %

  # These wait for hydrogen to be a fuel.
  - protects: [fuel_factor_wet, no_carbon]
    changes:
      #: R49 Annex 4, 8.1.1, eq. 16 | GTR 4, 8.1.1, eq. 18*
      - amend: fuel_factor_wet
        guards:
          - check: w_ALF > 90
            when: {fuel: hydrogen}
            message: the fuel is hydrogen, but w_ALF is another fuel's
          - check: w_ALF <= 30
            when: {fuel: [diesel, ed95, cng, propane, butane, lpg, petrol, e85]}
            message: no fuel with carbon has over 30 % of hydrogen; check w_ALF
            warn: true
