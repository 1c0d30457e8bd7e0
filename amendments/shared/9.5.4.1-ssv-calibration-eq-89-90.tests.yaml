title: Tests of 9.5.4.1-ssv-calibration-eq-89-90.yaml
tests:
  ssv_discharge:
    examples:
      - given: {A_0: 0.005692, Q_SSV: 0.5, d_V: 80, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 0.916106758
        source: regression value

  reynolds_number:
    examples:
      - given: {A_1: 27.43831, Q_SSV: 0.5, d_V: 80, mu: 0.000019}
        result: 541545.592
        source: regression value

  reynolds_constant:
    examples:
      - result: 27.43831
        source: UN R49, Supplement 7 to the 06 series, para. 9.5.4.1
