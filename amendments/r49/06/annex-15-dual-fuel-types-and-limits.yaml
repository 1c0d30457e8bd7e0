title: Dual-fuel engines get their types and limits
summary: >-
  Annex 15 sorts engines that burn diesel and a gas together into types 1A to 3B, by the share of
  their energy that comes from the gas. Each type has its own emission limits in dual-fuel mode.
reason: Adds dual-fuel engines (Annex 15).
annex: Annex 15

sets:
  burnt: [gas, diesel]
  kind_of_limit: {CI: {ignition: compression}, PI: {ignition: positive}}

symbols:
  dual_fuel:
    meaning: "the type of an engine that runs in dual-fuel mode, whose `fuel` is then the gas"
    options: [none, 1A, 1B, 2A, 2B, 3B]
    default: none
    own_options_only: true
    follows: {fuel: {diesel: none, ed95: none, petrol: none, e85: none}}
  ignition: {follows: {dual_fuel: {1A: compression, 1B: compression, 2A: compression, 2B: compression, 3B: compression}}}
  ageing_cycle: {follows: {ignition: {positive: WHTC}, dual_fuel: {1A: WHTC, 1B: WHTC}}}
  GER: {meaning: gas energy ratio over the hot WHTC or the trip, unit: "%", shape: single, measured: true, plausible: [0, 100]}
  GER_run: {meaning: gas energy ratio of one run, unit: "%"}
  "q_mf_{burnt}": {meaning: "flow of the {burnt}", unit: kg/s, sampled: true, shape: series, plausible: [-0.005, 0.1]}
  "m_fuel_{burnt}": {meaning: "{burnt} used in a run", unit: g}
  "LHV_{burnt}": {meaning: "lower heating value of the {burnt}", unit: MJ/kg, shape: single, plausible: [25, 125]}
  "L_{limited}_{kind_of_limit}": {meaning: "limit of {limited} for {kind_of_limit.ignition} ignition", unit: "{limited.specific}"}
  THC_GER: {meaning: limit of total hydrocarbons that the gas energy ratio gives, unit: g/kWh}
  "L_{hydrocarbon}_GER": {for: {hydrocarbon: [HC, NMHC, CH4]}, meaning: "limit of {hydrocarbon} for type 2 on natural gas", unit: g/kWh}

procedures:
  - {when: {cycle: WHTC}, results: {add: GER}}
  - {when: {cycle: PEMS}, results: {add: GER_run}}

changes:
  - add:
      #: regcalc's own step, for R49 Annex 15, 10.3
      id: each_fuel_mass
      title: Mass of each fuel
      at: {paragraph: 10.3*}
      nature: internal
      defines: m_fuel_{burnt}
      expr: sum(q_mf_{burnt} * 1 / f) * 1000[g/kg]
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 15, 10.3
      id: both_fuel_flows
      title: The flow of both fuels
      at: {paragraph: 10.3*}
      nature: internal
      method: two fuels
      defines: q_mf
      if_given: [q_mf_gas, q_mf_diesel]
      expr: q_mf_gas + q_mf_diesel
      evidence: derived

  - before: fuel_mass
    add:
      #: regcalc's own step, for R49 Annex 15, 10.3
      id: both_fuel_masses
      title: The mass of both fuels
      at: {paragraph: 10.3*}
      nature: internal
      defines: m_fuel
      method: two fuels
      if_given: [q_mf_gas, q_mf_diesel, m_fuel_gas, m_fuel_diesel]
      expr: m_fuel_gas + m_fuel_diesel
      evidence: derived

  - add:
      #: R49 Annex 15, 2.1
      id: gas_energy_ratio
      title: The gas's share of the fuels' energy
      at: {paragraph: 2.1*}
      defines: GER_run
      expr: (m_fuel_gas * LHV_gas) / (m_fuel_gas * LHV_gas + m_fuel_diesel * LHV_diesel) * 100
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 2.3
      id: hot_gas_ratio
      title: The gas energy ratio of the hot WHTC sets the type and the limits
      at: {paragraph: 2.3*}
      defines: GER
      method: hot run
      from: {all: run hot}
      expr: GER_run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 5.4
      id: trip_gas_ratio
      title: On the road, the gas energy ratio is that of the trip, where both fuels are measured
      at: {paragraph: 5.4*}
      defines: GER
      method: one run
      expr: GER_run
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 2.3
      id: dual_fuel_type_1
      title: Type 1 runs on 90 per cent of gas or more
      at: {paragraph: 2.3*}
      defines: dual_fuel_type
      when: {cycle: WHTC, dual_fuel: [1A, 1B]}
      require: 90 <= GER <= 100
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 2.5
      id: dual_fuel_type_2
      title: Type 2 runs on over 10 per cent of gas
      at: {paragraph: 2.5*}
      defines: dual_fuel_type
      when: {cycle: WHTC, dual_fuel: [2A, 2B]}
      require: 10 < GER <= 100
      guards:
        - {check: GER < 90, message: "from 90 per cent, only an engine that idles on diesel alone is of type 2", warn: true, nature: law}
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 2.7
      id: dual_fuel_type_3
      title: Type 3 runs on at most 10 per cent of gas
      at: {paragraph: 2.7*}
      defines: dual_fuel_type
      when: {cycle: WHTC, dual_fuel: 3B}
      require: 0 <= GER <= 10
      needed_for: validity
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 5
      id: dual_fuel_provision
      title: The limits in dual-fuel mode are those of this annex
      at: {paragraph: 5*}
      text: In diesel mode, an engine of type 1B, 2B or 3B is tested and limited as a diesel engine.
      when: {dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      rules_out: euro_vi_limits
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 6.1
      id: no_wnte_for_type_1
      title: Type 1 has no off-cycle test in dual-fuel mode
      at: {paragraph: 6.1*}
      text: In dual-fuel mode, an engine of type 1 runs the WHTC alone.
      when: {dual_fuel: [1A, 1B]}
      rules_out: wnte_limits
      seen_in: [r49/06/s1, r49/07/s4]

  - add:
      #: regcalc's own step, for R49 Annex 15, 5
      #: Amended by Supplement 2 to the 06 series: see
      #:   amendments/r49/06/5.3-particle-number-limit.yaml
      id: single_fuel_limits
      title: The limits for each kind of ignition
      at: {paragraph: 5*}
      nature: internal
      defines: L_{limited}_{kind_of_limit}
      from: {all: [dual_fuel is none, "ignition is {kind_of_limit.ignition}"]}
      expr: L_{limited}
      evidence: derived

  - add:
      #: R49 Annex 15, 5.2.3
      id: hydrocarbons_by_ratio
      title: Total hydrocarbons by the gas energy ratio
      at: {paragraph: 5.2.3*}
      defines: THC_GER
      expr: L_NMHC_PI + (L_CH4_PI * GER / 100)
      seen_in: [r49/06/s1, r49/07/s4]

  - add:
      #: R49 Annex 15, 5.2.3
      id: total_hydrocarbons_limited
      title: Total hydrocarbons are limited while THC_GER is at most the limit of CH4
      at: {paragraph: 5.2.3*}
      defines: L_HC_GER
      expr: THC_GER
      guards:
        - {check: THC_GER <= L_CH4_PI, message: "at this gas energy ratio NMHC and CH4 are limited, and total hydrocarbons are not", means: no limit, nature: law}
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 15, 5.2.3
      id: hydrocarbons_limited_apart
      title: NMHC and CH4 are limited separately once THC_GER is above the limit of CH4
      at: {paragraph: 5.2.3*}
      defines: L_{hydrocarbon}_GER
      for: {hydrocarbon: [NMHC, CH4]}
      expr: L_{hydrocarbon}_PI
      guards:
        - {check: THC_GER > L_CH4_PI, message: "at this gas energy ratio total hydrocarbons are limited, and {hydrocarbon} is not", means: no limit, nature: law}
      seen_in: r49/07/s4

  - before: euro_vi_limits
    add:
      #: R49 Annex 15, 5
      #: Reworded by Supplement 2 to the 06 series: see
      #:   amendments/r49/06/5.3-particle-number-limit.yaml
      #: Reworded by Supplement 3 to the 07 series: see
      #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
      id: dual_fuel_limits
      title: Limits in dual-fuel mode
      at: {paragraph: 5*}
      method: dual fuel
      if_given: dual_fuel
      when: {cycle: [WHTC, WHSC], dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      by: [dual_fuel, cycle, fuel]
      columns: [L_CO, L_HC, L_NMHC, L_CH4, L_NOx, L_NH3, L_PM, L_PN]
      rows:
        1A|1B, WHTC, cng|lpg|propane|butane: [L_CO_PI, "-", L_NMHC_PI, L_CH4_PI, L_NOx_PI, L_NH3_PI, L_PM_PI, L_PN_PI]
        1A|1B, WHSC, any: ["-", "-", "-", "-", "-", "-", "-", "-"]
        2A|2B, WHTC, cng: [L_CO_CI, L_HC_GER, L_NMHC_GER, L_CH4_GER, L_NOx_CI, L_NH3_CI, L_PM_CI, L_PN_CI]
        2A|2B, WHTC, lpg|propane|butane: [L_CO_CI, L_HC_CI, "-", "-", L_NOx_CI, L_NH3_CI, L_PM_CI, L_PN_CI]
        2A|2B, WHSC, cng|lpg|propane|butane: [L_CO_CI, L_HC_CI, "-", "-", L_NOx_CI, L_NH3_CI, L_PM_CI, L_PN_CI]
        3B, any, cng|lpg|propane|butane: [L_CO_CI, L_HC_CI, "-", "-", L_NOx_CI, L_NH3_CI, L_PM_CI, L_PN_CI]
      note: Table 1 of the annex has type 2 measure NMHC on the WHSC, where para. 5.2.1.1 limits total hydrocarbons.
      seen_in: r49/07/s4

  - add:
      #: regcalc's own step, for R49 Annex 15, 5
      id: dual_fuel_places
      title: The limits in dual-fuel mode are stated in whole mg/kWh
      at: {paragraph: 5*}
      nature: internal
      method: dual fuel
      if_given: dual_fuel
      when: {cycle: [WHTC, WHSC], dual_fuel: [1A, 1B, 2A, 2B, 3B]}
      columns: [L_CO_places, L_HC_places, L_NMHC_places, L_CH4_places, L_NOx_places, L_NH3_places, L_PM_places]
      rows: {any: [3, 3, 3, 3, 3, 0, 3]}
      evidence: derived

  - add:
      #: R49 Annex 15, 9.1
      id: diesel_mode_trip
      title: A dual-fuel vehicle of type 1B, 2B or 3B also passes a trip in diesel mode
      at: {paragraph: 9.1*}
      text: >-
        The same vehicle makes a second trip in diesel mode, directly before or after the one in
        dual-fuel mode, and passes only if both trips do. Paragraph 4.7.1.1 says the same of the
        demonstration test.
      when: {cycle: PEMS, dual_fuel: [1B, 2B, 3B]}
      needed_for: compliance
      seen_in: r49/07/s4

  - add:
      #: R49 Annex 8, A.1.1
      id: type_1_total_hydrocarbons
      title: On the road, type 1 may measure total hydrocarbons as a gas engine may
      at: {annex: Annex 8, paragraph: A.1.1*}
      text: Total hydrocarbons then take the limit of CH4 with natural gas, and that of NMHC with LPG.
      when: {dual_fuel: [1A, 1B], HC_measurement: total, fuel: [cng, lpg, propane, butane]}
      rules_out: trip_limits
      evidence: derived

  - before: trip_limits
    add:
      #: R49 Annex 8, A.1.1
      id: type_1_trip_limits
      title: The limits on the road for type 1, where only total hydrocarbons are measured
      at: {annex: Annex 8, paragraph: A.1.1*}
      method: on the road, type 1
      if_given: HC_measurement
      when: {cycle: PEMS, dual_fuel: [1A, 1B], HC_measurement: total, fuel: [cng, lpg, propane, butane]}
      by: fuel
      columns: [L_CO, L_HC, L_NOx, L_PN]
      rows:
        cng: [L_CO_WHTC, L_CH4_WHTC, L_NOx_WHTC, L_PN_WHTC]
        lpg|propane|butane: [L_CO_WHTC, L_NMHC_WHTC, L_NOx_WHTC, L_PN_WHTC]
      evidence: derived

  - add:
      #: R49, 4.12.3.3.7
      id: dual_fuel_codes
      title: The mark of a dual-fuel engine states its type
      at: {annex: "", paragraph: 4.12.3.3.7*}
      text: The type stands before the code of the gas, as in 1AHL.
      code_prefixes:
        1A: {dual_fuel: 1A, ignition: compression}
        1B: {dual_fuel: 1B, ignition: compression}
        2A: {dual_fuel: 2A, ignition: compression}
        2B: {dual_fuel: 2B, ignition: compression}
        3B: {dual_fuel: 3B, ignition: compression}
      prefixed_codes: [Q, LPGfr, H, L, HL, Ht, Lt, HLt, CNGfr, LNGfr, LNG20, LNG]
      note: For a test of type 1B, 2B or 3B in diesel mode, select the version without the mark.
      evidence: inferred
      seen_in: r49/07/s4
