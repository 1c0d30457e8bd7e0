title: Tests of appendix-8-particle-equipment.yaml
tests:
  counter_slope:
    physics:
      - that: sum(c_PNC * c_PNC_ref) == sum(a_1_PNC * c_PNC_ref * c_PNC_ref)
        because: least squares leave residuals that are orthogonal to the standard
    examples:
      - {given: {c_PNC_ref: [0, 100, 200], c_PNC: [0, 95, 200]}, result: 0.99, source: regression value}

  counter_factor_applied:
    examples:
      - {given: {PNC_factor: applied}, result: 1, source: a factor is applied once}

  counter_factor:
    physics:
      - that: k_PN * 950 == 1000
        given: {c_PNC_ref: [0, 1000], c_PNC: [0, 950]}
        because: it brings a reading to the standard
    examples:
      - {given: {a_1_PNC: 0.96}, result: 1.04166667, source: regression value}

  counter_determination:
    physics:
      - that: r2_PNC == 1
        given: {c_PNC_ref: [0, 100, 300], c_PNC: [0, 95, 285]}
        because: a line through the origin is its own fit
      - that: r2_PNC == 0.875
        given: {c_PNC_ref: [0, 200], c_PNC: [30, 150]}
        because: the line misses 30 at the origin, where the points lie 60 from their mean
    examples:
      - {given: {c_PNC_ref: [0, 100, 200], c_PNC: [0, 95, 200]}, result: 0.999000833, source: regression value}

  counter_calibration:
    examples:
      - given: {c_PNC_ref: [0, 100, 200, 300, 400, 500], c_PNC: [0.1, 90, 220, 300, 400, 500]}
        result: 1
        source: the bound of para. A.8.2.1.3
      - given: {c_PNC_ref: [0, 100, 200, 300, 400, 500], c_PNC: [0, 89, 200, 300, 400, 500]}
        result: 0
        source: the bound of para. A.8.2.1.3
      - given: {c_PNC_ref: [0, 100, 200, 300, 400], c_PNC: [0, 100, 200, 300, 400]}
        result: 0
        source: the bound of para. A.8.2.1.3
      - given: {c_PNC_ref: [50, 100, 200, 300, 400, 500], c_PNC: [50, 100, 200, 300, 400, 500]}
        result: 0
        source: the bound of para. A.8.2.1.3

  counter_low_points:
    examples:
      - {given: {PNC_standard: counter, c_PNC_ref: [0, 100, 999, 5000]}, result: 1, source: the bound of para. A.8.2.1.3}
      - {given: {PNC_standard: counter, c_PNC_ref: [0, 100, 1000, 5000]}, result: 0, source: the bound of para. A.8.2.1.3}

  counter_efficiency_23:
    examples:
      - {given: {E_PNC_23: [37.9, 38, 62, 62.1]}, result: [0, 1, 1, 0], source: the bound of para. A.8.1.3.4.8}

  counter_efficiency_41:
    examples:
      - {given: {E_PNC_41: [90, 90.1]}, result: [0, 1], source: the bound of para. A.8.1.3.4.8}

  counter_certificate:
    examples:
      - {given: {t_PNC_certificate: [12, 12.1]}, result: [1, 0], source: the bound of para. A.8.2.1.1}

  particle_zero:
    examples:
      - {given: {c_PN_zero: [0.49, 0.5]}, result: [1, 0], source: the bound of para. A.8.2.3.1}

  counter_flow:
    examples:
      - given: {Q_PNC_nominal: 1, Q_PNC: [0.949, 0.95, 1.05, 1.051]}
        result: [0, 1, 1, 0]
        source: the bound of para. A.8.2.3.2

  counter_daily:
    examples:
      - {given: {c_PNC_zero: [0.2, 0.1], c_PNC_ambient: 100}, result: 1, source: the bound of para. A.8.2.3.3}
      - {given: {c_PNC_zero: [0.1, 0.21], c_PNC_ambient: 100}, result: 0, source: the bound of para. A.8.2.3.3}
      - {given: {c_PNC_zero: [0.1, 0.1], c_PNC_ambient: 99}, result: 0, source: the bound of para. A.8.2.3.3}

  reduction_factor:
    physics:
      - that: f_r_30 * N_out_30 == N_in_30
        because: it brings the count behind the remover to that ahead of it
    examples:
      - {of: f_r_50, given: {N_in_50: 6000, N_out_50: 50}, result: 120, source: regression value}

  mean_reduction_factor:
    physics:
      - that: f_r == 110
        given: {f_r_30: 125, f_r_50: 105, f_r_100: 100}
        because: the deviations from a mean cancel
    examples:
      - {given: {f_r_30: 120, f_r_50: 108, f_r_100: 102}, result: 110, source: regression value}

  remover_sizes:
    examples:
      - given: {f_r_100: 100, f_r_30: [95, 130, 94, 131, 100, 100], f_r_50: [95, 120, 100, 100, 94, 121]}
        result: [1, 1, 0, 0, 0, 0]
        source: the bound of para. A.8.2.2.1

  remover_aerosol:
    examples:
      - {given: {N_in_30: 5000, N_in_50: [5000, 4999], N_in_100: 6000}, result: [1, 0], source: the bound of para. A.8.2.2.2}

  remover_validation:
    examples:
      - given: {f_r_primary: 100, f_r_validation: [89.9, 90, 110, 110.1]}
        result: [0, 1, 1, 0]
        source: the bound of para. A.8.2.2.1

  remover_volatiles:
    examples:
      - given: {E_VPR: [99.1, 99, 99.1], N_tetracontane: [10000, 10000, 9999]}
        result: [1, 0, 0]
        source: the bound of para. A.8.2.2.3

  remover_certificate:
    examples:
      - {given: {VPR_alarms: "no", t_VPR_certificate: [6, 6.1]}, result: [1, 0], source: the bound of para. A.8.2.2.1}
      - {given: {VPR_alarms: "yes", t_VPR_certificate: [12, 12.1]}, result: [1, 0], source: the bound of para. A.8.2.2.1}
