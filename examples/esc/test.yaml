format: 1
title: Synthetic ESC, Euro V
version: r49/05/s11
values:
  cycle: ESC
  stage: B2
  fuel: diesel
  ignition: compression
  alpha: 1.86
  epsilon: 0
  delta: 0
  gamma: 0
  H_a: 8 g/kg
  T_a: 22 degC
  p_b: 100 kPa
  aspiration: turbo
  regeneration: none
  deterioration: none
  e_smoke: 0.12 1/m
  # The test speeds, as the maker declares them
  n_idle: 600 rpm
  n_A_declared: 1180 rpm
  n_B_declared: 1500 rpm
  n_C_declared: 1820 rpm
  # The three NOx control points
  n_Z: [1300, 1450, 1700]
  M_Z: [900, 600, 1100]
  q_mNOx_Z: [218, 168, 342]
  # Drift: each analyser's zero (z) and span (s) before and after the test, and its span gas
  c_pre_z_NOx: 0.1 ppm
  c_pre_s_NOx: 900.3 ppm
  c_post_z_NOx: 0.4 ppm
  c_post_s_NOx: 897.5 ppm
  c_ref_s_NOx: 900 ppm
  c_pre_z_CO: 0.0 ppm
  c_pre_s_CO: 400.2 ppm
  c_post_z_CO: 0.3 ppm
  c_post_s_CO: 401.0 ppm
  c_ref_s_CO: 400 ppm
  c_pre_z_HC: 0.0 ppm
  c_pre_s_HC: 90.1 ppm
  c_post_z_HC: 0.1 ppm
  c_post_s_HC: 89.7 ppm
  c_ref_s_HC: 90 ppm
tables:
  full load: {file: full-load.csv}
  modes: {file: modes.csv}
