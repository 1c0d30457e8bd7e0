title: "R49's paragraph and equation numbers: engine"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  charge_air: {paragraph: 6.2*}
  auxiliary_share: {paragraph: 6.3.3*}
  auxiliary_torque_mapped: {paragraph: 6.3.4*}
  auxiliary_power_mapped: {paragraph: 6.3.4*}
  power_with_auxiliaries: {paragraph: 6.3.5*, eq: 4*}
  intake_restriction: {paragraph: 6.4*}
  least_back_pressure: {paragraph: 6.5*}
  back_pressure: {paragraph: 6.5*}
  crankcase_provision: {paragraph: 6.10*}
  cycle_length: {paragraph: 7.2*}
  whtc_schedule: {paragraph: Appendix 1*}
  whtc_speed: {paragraph: 7.2.1*}
  whtc_torque: {paragraph: 7.2.1*}
  whsc_modes: {paragraph: 7.2.2*, table: 1*}
  whsc_ramp: {paragraph: 7.2.2*}
  whsc_speed: {paragraph: 7.2.2*}
  whsc_torque: {paragraph: 7.2.2*}
  mapping_range: {paragraph: 7.4.2*}
  mapping_sweep: {paragraph: 7.4.3*}
  mapping_storage_rate: {paragraph: 7.4.3*}
  reference_speed: {paragraph: 7.4.6, eq: 9*}
  low_speed: {paragraph: 7.4.6}
  high_speed: {paragraph: 7.4.6}
  high_speed_steep: {paragraph: 7.4.6*}
  speed_95: {paragraph: 7.4.6}
  speed_95_steep: {paragraph: 7.4.6*}
  preferred_speed: {paragraph: 7.4.6}
  preferred_speed_steep: {paragraph: 7.4.6*}
  reference_torque: {paragraph: 7.4.7*, eq: 10*}
  full_load_torque_steep: {paragraph: 7.4.7*}
  full_load_torque: {paragraph: 7.4.7*}
  no_auxiliaries: {paragraph: 7.4.7*}
  motoring_torque_mapped: {paragraph: 7.4.7*}
  motoring_torque_two_points: {paragraph: 7.4.7*}
  motoring_torque_fraction: {paragraph: 7.4.7*}
  reference_power_with_auxiliaries: {paragraph: 7.4.8*}
  reference_work: {paragraph: 7.4.8*}
  dilution_run_up: {paragraph: 7.5.2*}
  cold_start: {paragraph: 7.6.2*}
  hot_soak: {paragraph: 7.6.3*}
  set_point_rate: {paragraph: 7.6.5*}
  storage_rate: {paragraph: 7.6.6*}
  raw_storage_rate: {paragraph: 7.6.6*}
  diluted_storage_rate: {paragraph: 7.6.6*}
  stalling_provision: {paragraph: 7.6.8*}
  whsc_preconditioning: {paragraph: 7.7.1*}
  whsc_engine_start: {paragraph: 7.7.2*}
  whsc_cycle_start: {paragraph: 7.7.3*}
  actual_work: {paragraph: 7.8.6}
  work_ratio: {paragraph: 7.8.6}
  regression_line: {paragraph: 7.8.7, eq: 11*}
  cycle_validation: {paragraph: 7.8.7}
  whtc_tolerances: {paragraph: 7.8.7, table: 2}
  whsc_tolerances: {paragraph: 7.8.7, table: 3}
  omission_idle: {paragraph: 7.8.7*, table: 4}
  omission_motoring: {paragraph: 7.8.7*, table: 4}
  omission_min_demand: {paragraph: 7.8.7*, table: 4}
  omission_max_demand: {paragraph: 7.8.7*, table: 4}
  points_kept: {paragraph: 7.8.7*}
