title: "R49's paragraph and equation numbers: engine"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  power_with_auxiliaries: {paragraph: 6.3.5*, eq: 4*}
  cycle_length: {paragraph: 7.2*}
  whsc_modes: {paragraph: 7.2.2*}
  whsc_ramp: {paragraph: 7.2.2*}
  whsc_speed: {paragraph: 7.2.2*}
  whsc_torque: {paragraph: 7.2.2*}
  reference_speed: {paragraph: 7.4.6, eq: 9*}
  low_speed: {paragraph: 7.4.6}
  high_speed: {paragraph: 7.4.6}
  speed_95: {paragraph: 7.4.6}
  preferred_speed: {paragraph: 7.4.6}
  reference_torque: {paragraph: 7.4.7*, eq: 10*}
  full_load_torque: {paragraph: 7.4.7*}
  motoring_torque_mapped: {paragraph: 7.4.7*}
  motoring_torque_fraction: {paragraph: 7.4.7*}
  reference_work: {paragraph: 7.4.8*}
  actual_work: {paragraph: 7.8.6}
  work_ratio: {paragraph: 7.8.6}
  cycle_validation: {paragraph: 7.8.7}
  whtc_tolerances: {paragraph: 7.8.7, table: 2}
  whsc_tolerances: {paragraph: 7.8.7, table: 3}
  omission_idle: {paragraph: 7.8.8, table: 4}
  omission_motoring: {paragraph: 7.8.8, table: 4}
  omission_min_demand: {paragraph: 7.8.8, table: 4}
  omission_max_demand: {paragraph: 7.8.8, table: 4}
  points_kept: {paragraph: 7.8.8}
