title: Tests of 9.5.4-ssv-calibration.yaml
tests:
  ssv_discharge:
    examples:
      - given: {Q_SSV: 0.5, d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 86.9079945
        source: regression value

  ssv_setting_discharge:
    physics:
      - that: >-
          q_cal_SSV * 1.293 / (C_d_cal * pi / 4 * (d_V / 1000)^2 * p_p * 1000)
          == sqrt(7 / (287.05 * T) * (r_p^(10 / 7) - r_p^(12 / 7)) / (1 - r_D^4 * r_p^(10 / 7)))
        given: {q_cal_SSV: [1.6], r_D: 0.7, A_0: 0.005692}
        within: 0.03 %
        because: isentropic flow of air through a nozzle
    examples:
      - given: {A_0: 0.005692, q_cal_SSV: [0.5, 0.52], d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: [0.916106758, 0.952751028]
        source: regression value

  ssv_curve_error:
    physics:
      - that: C_d_error == 2
        given: {C_d_cal: [0.9, 1], C_d_fit: [0.882, 1.019]}
        because: the worst point counts by its share, whichever its side
    examples:
      - {given: {C_d_cal: [0.8, 1], C_d_fit: [0.802, 1]}, result: 0.25, source: regression value}

  ssv_tolerance:
    examples:
      - given: {C_d_error: 0.5, C_d_cal: &sixteen [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        result: 1
        source: regression value
      - {given: {C_d_error: 0.51, C_d_cal: *sixteen}, result: 0, source: regression value}

  reynolds_number:
    physics:
      - that: Re == 4 * 1.293 * Q_SSV / (pi * d_V / 1000 * mu)
        within: 0.001 %
        because: the Reynolds number of a round pipe
    examples:
      - given: {A_1: 25.55152, Q_SSV: 0.5, d_V: 80, mu: 0.000019}
        result: 8405105.26
        source: regression value

  reynolds_constant:
    physics:
      - that: A_1 == 4 * 1.293 / pi * 1000 / 60
        within: 0.0001 %
        because: a round pipe, and the density of air at 273 K and 101.3 kPa
    examples:
      - result: 25.55152
        source: the proposed corrigendum to GTR 4 Amendment 3, struck-out value

  viscosity:
    physics: &sea_level
      - {that: mu == 1.7894e-5, given: {T: 288.15}, within: 0.005 %, because: the standard atmosphere at sea level}
    examples:
      - given: {T: 310}
        result: 1.89294222e-05
        source: regression value

  sutherland_coefficient:
    physics: *sea_level
    examples:
      - result: 1.458e-06
        source: U.S. Standard Atmosphere, 1976

  sutherland_temperature:
    physics: *sea_level
    examples:
      - result: 110.4
        source: U.S. Standard Atmosphere, 1976
