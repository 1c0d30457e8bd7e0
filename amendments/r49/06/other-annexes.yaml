title: What the other annexes of the 06 series add to Annex 4's cycles and reports
symbols:
  cycle: {options: {add: [WNTE, PEMS]}}
procedures:
  - {when: {cycle: WHTC}, use: {add: weighted_fuel_consumption}, results: {add: e_fuel}, run_results: {add: [m_fuel, e_fuel]}}
  - {results: {add: e_fuel}, run_results: {add: [m_fuel, e_fuel]}}
changes:
  # Annex 10, paras. 7.5.4 and 7.5.5. It does not say which tolerances; the WHSC is its like.
  - amend: [run_duration, work_ratio, cycle_validation]
    when: {cycle: {add: WNTE}}
  #: R49 Annex 4, 7.8.7, Table 3 | GTR 4, 7.8.8, Table 3*
  - amend: whsc_tolerances
    rows:
      WNTE: [
        0.01 * n_test_max, 0.99, 1.01, 0.990, 0.01 * n_test_max,
        0.02 * M_map_max, 0.98, 1.02, 0.950, "max(20[N m], 0.02 * M_map_max)",
        0.02 * P_max, 0.98, 1.02, 0.950, "max(4[kW], 0.02 * P_max)"]
