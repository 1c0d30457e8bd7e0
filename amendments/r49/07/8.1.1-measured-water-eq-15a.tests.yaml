title: Tests of 8.1.1-measured-water-eq-15a.yaml
tests:
  dry_to_wet_measured:
    physics:
      - {that: k_w_r * 100 + c_H2O == 100, because: dry gas and water make up the whole}
    examples:
      - {given: {c_H2O: 18}, result: 0.82, source: regression value}

  water_drift_size:
    physics:
      - that: d_H2O == 5
        given: {c_pre_z_H2O: 1, c_post_z_H2O: 1.5, c_pre_s_H2O: 30, c_post_s_H2O: 28, c_FS_H2O: 40}
        because: the span has moved the further, by a twentieth of full scale
      - that: d_H2O == 2.5
        given: {c_pre_z_H2O: 1.5, c_post_z_H2O: 0.5, c_pre_s_H2O: 30, c_post_s_H2O: 30.5, c_FS_H2O: 40}
        because: the zero has moved the further, by a fortieth of full scale
    examples:
      - given: {c_pre_z_H2O: 0, c_post_z_H2O: 0.1, c_pre_s_H2O: 30, c_post_s_H2O: 29.6, c_FS_H2O: 40}
        result: 1
        source: regression value

  water_drift:
    examples:
      - {given: {d_H2O: 1.99}, result: 1, source: regression value}
      - {given: {d_H2O: 2}, result: 0, source: regression value}

  water_drift_time:
    examples:
      - {given: {t_drift_H2O: 30}, result: 1, source: regression value}
      - {given: {t_drift_H2O: 31}, result: 0, source: regression value}

  water_storage_rate:
    examples:
      - {given: {f: 1}, result: 1, source: regression value}
      - {given: {f: 0.5}, result: 0, source: regression value}

  water_sample_path:
    examples:
      - {given: {T_path_H2O: 191}, result: 1, source: regression value}
      - {given: {T_path_H2O: 109}, result: 0, source: regression value}

  water_resolution:
    examples:
      - {given: {resolution_H2O: 0.5}, result: 1, source: regression value}
      - {given: {resolution_H2O: 0.51}, result: 0, source: regression value}

  water_interference:
    examples:
      - {given: {c_interference_H2O: 400}, result: 1, source: regression value}
      - {given: {c_interference_H2O: -401}, result: 0, source: regression value}

  water_accuracy:
    examples:
      - {given: {c_read_H2O: 20, c_true_H2O: 20.4, c_FS_H2O: 40}, result: 1, source: regression value}
      - {given: {c_read_H2O: 2, c_true_H2O: 2.13, c_FS_H2O: 40}, result: 0, source: regression value}

  water_response:
    examples:
      - {given: {t_response_H2O: 10}, result: 1, source: regression value}
      - {given: {t_response_H2O: 10.1}, result: 0, source: regression value}

  water_rise:
    examples:
      - {given: {t_rise_H2O: 2.5}, result: 1, source: regression value}
      - {given: {t_rise_H2O: 2.6}, result: 0, source: regression value}

  water_noise:
    examples:
      - {given: {c_noise_H2O: 0.4, c_FS_H2O: 40}, result: 1, source: regression value}
      - {given: {c_noise_H2O: 0.41, c_FS_H2O: 40}, result: 0, source: regression value}

  water_calibration_gas:
    examples:
      - {given: {U_gas_H2O: 3}, result: 1, source: regression value}
      - {given: {U_gas_H2O: 3.1}, result: 0, source: regression value}

  water_zero_gas:
    examples:
      - {given: {c_zero_gas_H2O: 5}, result: 1, source: regression value}
      - {given: {c_zero_gas_H2O: 5.1}, result: 0, source: regression value}
