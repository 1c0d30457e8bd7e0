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
tables:
  full load: {file: full-load.csv}
  modes: {file: modes.csv}
