title: Tests of annex-15-dual-fuel-types-and-limits.yaml
tests:
  each_fuel_mass:
    physics:
      - {that: m_fuel_gas == 1000, given: {q_mf_gas: [1, 1], f: 2}, because: 1 kg/s for a second is 1 kg}
    examples:
      - {of: m_fuel_gas, given: {q_mf_gas: [0.004, 0.006], f: 2}, result: 5, source: regression value}

  both_fuel_flows:
    examples:
      - {given: {q_mf_gas: [0.004, 0.006], q_mf_diesel: [0.001, 0.001]}, result: [0.005, 0.007], source: regression value}

  both_fuel_masses:
    examples:
      - {given: {m_fuel_gas: 4000, m_fuel_diesel: 2000}, result: 6000, source: regression value}

  gas_energy_ratio:
    physics:
      - {that: GER_run == 50, given: {m_fuel_gas: 4300, LHV_gas: 50, m_fuel_diesel: 5000, LHV_diesel: 43}, because: both bring the same energy}
    examples:
      - {given: {m_fuel_gas: 3000, LHV_gas: 50, m_fuel_diesel: 1250, LHV_diesel: 40}, result: 75, source: regression value}

  hot_gas_ratio:
    examples:
      - {given: {GER_run: 60}, result: 60, source: regression value}

  trip_gas_ratio:
    examples:
      - {given: {GER_run: 60}, result: 60, source: regression value}

  dual_fuel_type_1:
    examples:
      - {given: {cycle: WHTC, dual_fuel: 1A, GER: 90}, result: 1, source: "UN R49, 07 series, Annex 15, para. 2.3"}

  dual_fuel_type_2:
    examples:
      - {given: {cycle: WHTC, dual_fuel: 2A, GER: 10}, result: 0, source: "UN R49, 07 series, Annex 15, para. 2.5"}

  dual_fuel_type_3:
    examples:
      - {given: {cycle: WHTC, dual_fuel: 3B, GER: 10}, result: 1, source: "UN R49, 07 series, Annex 15, para. 2.7"}

  single_fuel_limits:
    examples:
      - {of: L_CH4_PI, given: {cycle: WHTC, dual_fuel: 2A}, result: 0.5, source: "UN R49, 07 series, para. 5.3"}

  hydrocarbons_by_ratio:
    physics:
      - {that: THC_GER == L_NMHC_PI + L_CH4_PI, given: {GER: 100}, because: on gas alone it is the sum of the two limits}
    examples:
      - {given: {cycle: WHTC, GER: 50}, result: 0.41, source: regression value}

  total_hydrocarbons_limited:
    examples:
      - {given: {cycle: WHTC, GER: 68}, result: 0.5, source: regression value}

  hydrocarbons_limited_apart:
    examples:
      - {of: L_CH4_GER, given: {cycle: WHTC, GER: 69}, result: 0.5, source: "UN R49, 07 series, Annex 15, para. 5.2.3"}

  dual_fuel_limits:
    examples:
      - {of: L_HC, given: {cycle: WHTC, dual_fuel: 2B, fuel: lpg}, result: 0.16, source: "UN R49, 07 series, Annex 15, para. 5.2.2.2.2"}

  dual_fuel_places:
    examples:
      - {of: L_HC_places, given: {cycle: WHTC, dual_fuel: 2B}, result: 3, source: "UN R49, 07 series, para. 5.3"}

  type_1_trip_limits:
    examples:
      - {of: L_HC, given: {cycle: PEMS, dual_fuel: 1A, fuel: cng, HC_measurement: total}, result: 0.5, source: "UN R49, 07 series, Annex 8, para. A.1.1"}
