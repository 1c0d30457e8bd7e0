format: 1
title: Synthetic WHSC, full-flow dilution with a subsonic venturi
version: r49/06/s8
values:
  cycle: WHSC
  fuel: diesel
  ignition: compression
  alpha: 1.86
  H_a: 8 g/kg
  H_d: 6 g/kg
  n_idle: 600 rpm
  t_lag: 0 s
  regeneration: none
  deterioration: assigned
  e_NH3: 1.8 ppm
  dilution: full
  t_residence: 2.1 s
  T_filter: 47 degC
  T_diluent: 25 degC
  # The preconditioning
  t_mode_9: 10 min
  t_engine_off: 5 min
  # Drift: each analyser's zero (z) and span (s) before and after the test, and its full scale
  t_drift_check: 9 min
  c_pre_z_NOx: 0.0 ppm
  c_pre_s_NOx: 9.01 ppm
  c_post_z_NOx: 0.01 ppm
  c_post_s_NOx: 8.98 ppm
  c_FS_NOx: 10 ppm
  c_pre_z_CO: 0.0 ppm
  c_pre_s_CO: 45.0 ppm
  c_post_z_CO: 0.1 ppm
  c_post_s_CO: 45.1 ppm
  c_FS_CO: 50 ppm
  c_pre_z_HC: 0.0 ppm
  c_pre_s_HC: 9.0 ppm
  c_post_z_HC: 0.02 ppm
  c_post_s_HC: 9.03 ppm
  c_FS_HC: 10 ppm
  c_pre_z_CO2: 0.0 %
  c_pre_s_CO2: 0.9 %
  c_post_z_CO2: 0.001 %
  c_post_s_CO2: 0.898 %
  c_FS_CO2: 1 %
  # The venturi
  d_V: 115 mm
  C_d: 0.98
  r_D: 0.4
  r_p: 0.78
  p_p: 98 kPa
  T: 310 K
  t_cycle: 1895 s
  # The sample bag (e) and the background bag (b); d marks a dry reading
  c_CO2ed: 0.52 %
  c_CO2bd: 0.04 %
  c_COed: 4.1 ppm
  c_CObd: 0.9 ppm
  c_NOxe: 1.62 ppm
  c_NOxb: 0.05 ppm
  c_HCe: 3.6 ppm
  c_HCb: 2.4 ppm
  # The filter
  filter: glass_fibre
  m_uncor_tare: 90.000 mg
  m_uncor_gross: 90.058 mg
  p_b_tare: 99.8 kPa
  p_b_gross: 100.1 kPa
  T_a_tare: 295 K
  T_a_gross: 295 K
  m_sep: 1.6 kg
  # The particle counter
  k_PN: 1.0
  f_r: 110
  c_s: 14 1/cm^3
tables:
  full load: {file: full-load.csv}
runs:
  whsc: {file: run.csv}
