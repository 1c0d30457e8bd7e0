title: Tests of 9.4.6-proportional-sampling.yaml
tests:
  sample_flow_difference:
    physics:
      - that: q_mp * r_d == q_mdew
        because: the sample, diluted, is what leaves the tunnel
    examples:
      - {given: {q_mdew: 0.002, q_mdw: 0.0015}, result: 0.0005, source: regression value}

  sample_flow_tracer:
    physics:
      - that: q_mp + q_mdw == q_mdew
        because: mass is conserved
    examples:
      - {given: {q_mdew: 0.002, r_d: 4}, result: 0.0005, source: regression value}

  dilution_ratio_from_sample:
    physics:
      - {that: r_d == 4, given: {q_mdew: 0.002, q_mp: 0.0005}, because: the sample is a quarter of the tunnel's flow}
    examples:
      - {given: {q_mdew: 0.0012, q_mp: 0.0002}, result: 6, source: regression value}

  proportionality_points:
    examples:
      - {of: y_sample, given: {q_mp: [0.0002, 0.0004]}, result: [0.0002, 0.0004], source: regression value}

  greatest_sample_flow:
    physics:
      - {that: q_mp_max == 0.0004, given: {y_sample: [0.0002, 0.0004, 0.0001]}, because: no sample is greater}
    examples:
      - {given: {y_sample: [0.0002, 0.0003]}, result: 0.0003, source: regression value}

  proportionality:
    examples:
      - given: {q_mp_max: 0.001, r2_sample: 0.95, SEE_sample: 0.00005, a_0_sample: -0.00002}
        result: 1
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 0.949, SEE_sample: 0, a_0_sample: 0}
        result: 0
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 1, SEE_sample: 0.000051, a_0_sample: 0}
        result: 0
        source: the bound of para. 9.4.6.1
      - given: {q_mp_max: 0.001, r2_sample: 1, SEE_sample: 0, a_0_sample: -0.000021}
        result: 0
        source: the bound of para. 9.4.6.1

  proportionality_rate:
    examples:
      - {given: {f: 5, y_sample: [1, 2, 3]}, result: 1, source: the bound of para. 9.4.6.1}
      - {given: {f: 4, y_sample: [1, 2, 3]}, result: 0, source: the bound of para. 9.4.6.1}
