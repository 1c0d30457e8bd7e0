format: 1
title: Five synthetic seconds of a cold and a hot run
version: r49/06/s8
values:
  cycle: WHTC
  fuel: diesel
  ignition: compression
  H_a: 8 g/kg
  regeneration: none
  deterioration: assigned
  c_ref_z_NOx: 0 ppm
  c_ref_s_NOx: 900 ppm
  c_pre_z_NOx: 1 ppm
  c_pre_s_NOx: 905 ppm
runs:
  cold:
    file: cold.csv
    include: cell.yaml
    values: {c_post_z_NOx: 3, c_post_s_NOx: 880}
  hot:
    file: hot.csv
    include: cell.yaml
    values: {c_post_z_NOx: 2, c_post_s_NOx: 915}
