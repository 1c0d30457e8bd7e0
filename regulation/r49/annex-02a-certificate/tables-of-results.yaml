title: The tables of results in the certificate

certificates:
  # The certificate has no tables for lots. They are set out like the others.
  - &production
    title: Conformity of production (para. 8.3)
    when: {cop_plan: [known_deviation, unknown_deviation, attributes], cop_testing: continues}
    statistic_of: lot
    columns: [{of: CO}, {of: HC, heading: THC}, {of: NMHC}, {of: CH4}, {of: NOx}, {of: PM, heading: PM mass}, {of: NH3}, {of: PN, heading: PM number}]
    rows:
      - {label: Sample size, symbol: "cop_engines_{column}", is_ratio: true}
      - {label: Fail number, symbol: "cop_fail_{column}", is_ratio: true}
      - {label: Test statistic, symbol: "cop_deciding_{column}", is_ratio: true}

  - <<: *production
    title: Conformity of production (para. 8.3). Testing is stopped, so what has not passed fails
    when: {cop_plan: [known_deviation, unknown_deviation, attributes], cop_testing: stopped}

  - title: In-service conformity of a lot (Annex 8, Table 1)
    when: {lot: in_service}
    statistic_of: lot
    columns: [{of: vehicles, heading: Vehicles}]
    rows:
      - {label: Sample size, symbol: "{column}_deciding", is_ratio: true}
      - {label: Fail number, symbol: "{column}_fail", is_ratio: true}
      - {label: Not conforming, symbol: "{column}_failed", is_ratio: true}

  - title: WHTC results (Annex 2A, Table 5)
    when: {cycle: WHTC}
    columns:
      - &CO {of: CO, unit: mg/kWh, decimals: 1}
      - &HC {of: HC, heading: THC, unit: mg/kWh, decimals: 1}
      - &NMHC {of: NMHC, unit: mg/kWh, decimals: 1}
      - {of: CH4, unit: mg/kWh, decimals: 1}
      - &NOx {of: NOx, unit: mg/kWh, decimals: 1}
      - &PM {of: PM, heading: PM mass, unit: mg/kWh, decimals: 1}
      - &NH3 {of: NH3, unit: ppm, decimals: 1}
      - &PN {of: PN, heading: PM number, unit: "#/kWh", significant: 3}
    rows:
      - {label: "DF, multiplicative", symbol: "DF_{column}", when: {deterioration: [multiplicative, assigned]}, is_ratio: true}
      - {label: "DF, additive", symbol: "DF_{column}", when: {deterioration: additive}}
      - {label: Cold start, symbol: "e_{column}", run: cold}
      - {label: Hot start without regeneration, symbol: "e_{column}", run: hot, unless: {regenerated: "yes"}}
      - {label: Hot start with regeneration, symbol: "e_{column}", run: hot, when: {regenerated: "yes"}}
      - &k_r_up {label: "k_r,u, multiplicative", symbol: "k_r_u_{column}", when: {regeneration: multiplicative}, is_ratio: true}
      - &k_r_down {label: "k_r,d, multiplicative", symbol: "k_r_d_{column}", when: {regeneration: multiplicative}, is_ratio: true}
      - &k_r_plus {label: "k_r,u, additive", symbol: "k_r_u_{column}", when: {regeneration: additive}}
      - &k_r_minus {label: "k_r,d, additive", symbol: "k_r_d_{column}", when: {regeneration: additive}}
      - &k_r_times {label: k_r applied, symbol: "k_r_{column}", when: {regeneration: multiplicative}, is_ratio: true}
      - &k_r_added {label: k_r applied, symbol: "k_r_{column}", when: {regeneration: additive}}
      # The form leaves open whether this holds k_r. Para. 10.4.4.3 has it inside for particles.
      - {label: Weighted result, symbol: "e_{column}_reg"}
      - {label: Final result with DF, symbol: "e_{column}_rounded"}
    below: &below
      - {label: CO2, symbol: e_CO2}
      - {label: Fuel consumption, symbol: e_fuel}

  - title: WHSC results (Annex 2A, Table 4)
    when: {cycle: WHSC}
    columns: [*CO, *HC, *NMHC, *NOx, *PM, *NH3, *PN]
    rows:
      - {label: "DF, multiplicative", symbol: "DF_{column}", when: {deterioration: [multiplicative, assigned]}, is_ratio: true}
      - {label: "DF, additive", symbol: "DF_{column}", when: {deterioration: additive}}
      - {label: Test result, symbol: "e_{column}"}
      # The form has no rows for k_r, without which the result would not follow.
      - *k_r_up
      - *k_r_down
      - *k_r_plus
      - *k_r_minus
      - *k_r_times
      - *k_r_added
      - {label: Result with DF, symbol: "e_{column}_rounded"}
    below: *below

  # The certificate has no table for this test. It is set out like the others.
  - title: Off-cycle results (Annex 10)
    when: {cycle: WNTE}
    columns: [*CO, *HC, *NOx, *PM]
    rows:
      - {label: Whole test, symbol: "e_{column}"}
      - {label: "Result; of a gas, its worst cell", symbol: "e_{column}_rounded"}

  - title: Conformity factors (Annex 2A, Table 6a)
    when: {cycle: PEMS}
    columns:
      - {of: CO, decimals: 3}
      - {of: HC, heading: THC, decimals: 3}
      - {of: NMHC, decimals: 3}
      - {of: CH4, decimals: 3}
      - {of: NOx, decimals: 3}
      - {of: PN, heading: PM number, decimals: 3}
    rows:
      - {label: CO2 windows, symbol: "CF_{column}_CO2"}
      - {label: Work windows, symbol: "CF_{column}_rounded"}
    below:
      - {label: Urban, symbol: share_urban}
      - {label: Rural, symbol: share_rural}
      - {label: Motorway, symbol: share_motorway}
      # These are not calculated, and are shown where they are given.
      - {label: Accelerating, symbol: share_accelerating}
      - {label: Decelerating, symbol: share_decelerating}
      - {label: Cruising, symbol: share_cruising}
      - {label: Stopped, symbol: share_stopped}
      - {label: Mean power of the work windows, symbol: P_window}
      - {label: Duration of the CO2 windows, symbol: t_window_CO2}
      - {label: Valid work windows, symbol: windows_valid}
      - {label: Valid CO2 windows, symbol: windows_valid_CO2}
      - {label: Fuel consumption consistency ratio, symbol: fuel_ratio_trip, is_ratio: true}
      # The form has no row for this, but the validity of the trip depends on it.
      - {label: "r² of the calculated against the measured fuel flow", symbol: r2_fuel, is_ratio: true}
