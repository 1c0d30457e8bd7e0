title: "R49's paragraph and equation numbers: instruments"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  regeneration_weighting: {paragraph: 6.6.2, eq: 5*}
  regeneration_up_multiplicative: {paragraph: 6.6.2, eq: 6*}
  regeneration_down_multiplicative: {paragraph: 6.6.2, eq: 6a*}
  regeneration_up_additive: {paragraph: 6.6.2, eq: 7*}
  regeneration_down_additive: {paragraph: 6.6.2, eq: 8*}
  regeneration_direction_up: {paragraph: 6.6.2}
  regeneration_direction_down: {paragraph: 6.6.2}
  continuous_regeneration: {paragraph: 6.6.1*}
  regeneration_tests: {paragraph: 6.6.2*}
  constant_emission: {paragraph: 6.6.2*}
  leak_check_time: {paragraph: 7.5.2*}
  drift_verification: {paragraph: 7.8.4}
  drift_check_time: {paragraph: 7.8.4}
  drift_over_runs: {paragraph: 7.8.4}
  drift_over_test: {paragraph: 7.8.4}
  drift_test_cycles: {paragraph: 7.8.4}
  drift_of_hot_starts: {paragraph: 7.8.4}
  hot_start_check_time: {paragraph: 7.8.4}
  sample_bag_time: {paragraph: 7.8.5*}
  background_bag_time: {paragraph: 7.8.5*}
  rounding: {paragraph: 8*}
  drift_correction: {paragraph: 8.6.1, eq: 66}
  drift_provision: {paragraph: 8.6.1}
  drift_basis_limit: {paragraph: 8.6.1}
  drift_agreement: {paragraph: 8.6.1}
  drift_agreement_methane: {paragraph: 8.6.1}
  drift_agreement_nmhc: {paragraph: 8.6.1}
  methane_cutter: {paragraph: 8.6.2*, eq: 67*}
  nmhc_cutter: {paragraph: 8.6.2*, eq: 68*}
  nmhc_cutter_on_methane: {paragraph: 8.6.2*, eq: 67a*}
  methane_cutter_on_methane: {paragraph: 8.6.2*, eq: 68a*}
  specific_emission: {paragraph: 8.6.3, eq: 69}
  weighted_emission: {paragraph: 8.6.3, eq: 70}
  regeneration_multiplied: {paragraph: 8.6.3}
  regeneration_added: {paragraph: 8.6.3}
  linearity_table: {paragraph: 9.2, table: 7}
  linearity_offset: {paragraph: 9.2}
  linearity: {paragraph: 9.2}
  linearity_interval: {paragraph: 9.2}
  linearity_least_points: {paragraph: 9.2.1.1*}
  linearity_points: {paragraph: 9.2.1.1*}
  analyser_accuracy: {paragraph: 9.3.1.2*}
  precision: {paragraph: 9.3.1.3*}
  analyser_precision: {paragraph: 9.3.1.3*}
  analyser_noise: {paragraph: 9.3.1.4*}
  analyser_rise: {paragraph: 9.3.1.7*}
  hfid_temperature: {paragraph: 9.3.2.4*}
  cld_temperature: {paragraph: 9.3.2.6.1*}
  pure_gas_bounds: {paragraph: 9.3.3.1}
  fid_fuel: {paragraph: 9.3.3.1}
  pure_nitrogen: {paragraph: 9.3.3.1}
  pure_air: {paragraph: 9.3.3.1}
  pure_oxygen: {paragraph: 9.3.3.1}
  span_gas: {paragraph: 9.3.3.2*}
  gas_divider: {paragraph: 9.3.3.3*}
  gas_divider_level: {paragraph: 9.3.3.3*}
  oxygen_blends: {paragraph: 9.3.3.4*, table: 8*}
  oxygen_check_gases: {paragraph: 9.3.3.4*}
  oxygen_check_propane: {paragraph: 9.3.3.4*}
  leak_by_flow: {paragraph: 9.3.4*}
  leak_pressure_rise: {paragraph: 9.3.4*, eq: 71*}
  leak_by_pressure: {paragraph: 9.3.4*}
  leak_by_span_gas: {paragraph: 9.3.4*}
  analyser_response: {paragraph: 9.3.5*}
  converter_calibration_step: {paragraph: 9.3.6.2}
  converter_span_gas: {paragraph: 9.3.6.2}
  converter_efficiency: {paragraph: 9.3.6.3*, eq: 72*}
  converter_floor: {paragraph: 9.3.6.5*}
  converter_last_step: {paragraph: 9.3.6.8}
  converter_return: {paragraph: 9.3.6.8}
  converter_interval: {paragraph: 9.3.6.9*}
  converter: {paragraph: 9.3.6.10*}
  methane_response: {paragraph: 9.3.7.2*}
  hydrocarbon_response: {paragraph: 9.3.7.2*}
  oxygen_effect: {paragraph: 9.3.7.3*, eq: 73*}
  oxygen_response: {paragraph: 9.3.7.3*, eq: 74*}
  oxygen_interference: {paragraph: 9.3.7.3*}
  oxygen_check_zero: {paragraph: 9.3.7.3*}
  cutter_methane_efficiency: {paragraph: 9.3.8.1*, eq: 75*}
  cutter_ethane_efficiency: {paragraph: 9.3.8.2*, eq: 76*}
  co_interference_scaled: {paragraph: 9.3.9.1*}
  co_interference: {paragraph: 9.3.9.1*}
  co2_quench: {paragraph: 9.3.9.2.1*, eq: 77*}
  bubbler_water: {paragraph: 9.3.9.2.2*, eq: 78*}
  bubbled_span_gas: {paragraph: 9.3.9.2.2*, eq: 79*}
  exhaust_water: {paragraph: 9.3.9.2.2*, eq: 80*}
  water_quench: {paragraph: 9.3.9.2.2*, eq: 81*}
  no_water_quench_on_dry_readings: {paragraph: 9.3.9.2.2*}
  no_water_quench: {paragraph: 9.3.9.2.2*}
  quench_of_full_scale: {paragraph: 9.3.9.2.3*}
  quench: {paragraph: 9.3.9.2.3*}
  nduv_interference: {paragraph: 9.3.9.3.1*, eq: 82*}
  nduv_quench: {paragraph: 9.3.9.3.2*}
  dryer: {paragraph: 9.3.9.4.1}
  dryer_penetration: {paragraph: 9.3.9.4.2*}
  gas_probe_place: {paragraph: 9.3.10*}
  gas_probe_temperature: {paragraph: 9.3.10*}
  hc_bag_temperature: {paragraph: 9.3.11*}
  rounding_particle_number: {paragraph: 10.4.4.4*}
