title: Tests of 8.5.1.4-ssv-flow-eq-54.yaml
tests:
  ssv_flow:
    examples:
      - given: {A_0: 0.005692, d_V: 80, C_d: 0.98, p_p: 98, T: 310, r_p: 0.9, r_D: 0.4}
        result: 0.534872159
        source: regression value

  ssv_constant:
    examples:
      - result: 0.005692
        source: UN R49, Supplement 7 to the 06 series, para. 8.5.1.4
