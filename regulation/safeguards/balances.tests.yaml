title: Tests of balances.yaml
tests:
  least_by_fuel:
    examples:
      - {of: fuel_per_work_min, given: {fuel: diesel}, result: 165, source: 3.6 MJ at 51 % of 42.8 MJ/kg}

  co2_of_composition:
    examples:
      - {given: {w_BET: 86.5}, result: 3.169, source: 44.01 g of CO2 for 12.011 g of carbon}

  co2_of_diesel:
    examples:
      - {given: {fuel: diesel}, result: 3.16, source: diesel is about 86.3 % carbon}

  recovered_by_flows:
    examples:
      - {given: {u_CO2: 0.001517, c_CO2w: 10, q_mew: 0.2, q_mf: 0.01, CO2_per_fuel: 3.16}, result: 96.0, source: 30.34 of 31.6 g/s}

  recovered_by_mass:
    examples:
      - {given: {CO2_per_work: 632, fuel_per_work: 250, CO2_per_fuel: 3.16}, result: 80.0, source: 632 of 790 g/kWh}

  co2_of_run:
    examples:
      - {given: {e_CO2: 650}, result: 650, source: regression value}

  fuel_of_flow:
    examples:
      - {given: {q_mf: [0.002, 0.008], P_m: [-20, 180]}, result: 200.0, source: 18 kg/h for 90 kW}

  exhaust_of_flow:
    examples:
      - {given: {q_mew: [0.1, 0.2], P_m: [-20, 180]}, result: 6.0, source: 540 kg/h for 90 kW}

  air_of_flows:
    examples:
      - {given: {q_mew: 0.155, q_mf: 0.005}, result: 30.0, source: 150 g of air for 5 g of fuel}

  carbon_balance:
    examples:
      - {given: {cycle: WHTC, CO2_recovered: [89, 100, 113], CO2_per_fuel: 3.16}, result: [0, 1, 0], source: regression value}

  co2_fits_work:
    examples:
      - {given: {fuel: diesel, CO2_per_work: [510, 650, 2100]}, result: [0, 1, 0], source: regression value}

  fuel_fits_work:
    examples:
      - {given: {fuel: diesel, fuel_per_work: [160, 210, 700]}, result: [0, 1, 0], source: regression value}

  air_fits_fuel:
    examples:
      - {given: {fuel: diesel, air_per_fuel: [15, 30, 130]}, result: [0, 1, 0], source: regression value}

  exhaust_fits_work:
    examples:
      - {given: {fuel: diesel, exhaust_per_work: [3.5, 6, 31]}, result: [0, 1, 0], source: regression value}

  fuel_of_mass:
    examples:
      - {given: {e_fuel: 210}, result: 210, source: regression value}

  co2_of_trip:
    examples:
      - {given: {cycle: PEMS, m_CO2_trip: 90, W_trip: 150}, result: 600, source: 90 kg for 150 kWh}

  air_throughout:
    examples:
      - {given: {fuel: diesel, P_m: [100, 200], q_mew: [0.15, 0.1], q_mf: [0.005, 0.01]}, result: 0, source: 9 g of air for each gram of fuel at 200 kW}

  diluted_exceeds_raw:
    examples:
      - {given: {m_edf: 0.5, q_mew: [0.1, 0.2], f: 1}, result: 0, source: 0.5 kg diluted from 0.3 kg}

  runs_do_like_work:
    examples:
      - {given: {cycle: WHTC, W_act_cold: 30, W_act_hot: [29, 108]}, result: [1, 0], source: 30 kWh is 108 MJ}
