title: Tests of 9.3.7-fid.yaml
tests:
  methane_response:
    examples:
      - given: {r_h: [0.99, 1, 1.15, 1.16]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.7.2

  hydrocarbon_response:
    examples:
      - of: toluene_response
        given: {r_h_toluene: [0.89, 0.9, 1.1, 1.11]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.7.2

  oxygen_blends:
    examples:
      - of: c_O2_span_min
        given: {ignition: compression}
        result: 20
        source: UN R49, 07 series, Annex 4, Table 8
      - of: c_O2_span_max
        given: {ignition: positive}
        result: 1
        source: UN R49, 07 series, Annex 4, Table 8

  oxygen_check_gases:
    examples:
      - given: {ignition: compression, c_O2_span: [22, 22.1, 20, 20], c_O2_high: [11, 10, 8.9, 9], c_O2_low: [4, 5, 5, 6.1]}
        result: [1, 0, 0, 0]
        source: UN R49, 07 series, Annex 4, Table 8

  oxygen_check_propane:
    examples:
      - given: {c_oxygen_ref_b: [275, 274, 350], c_oxygen_ref_d: [425, 350, 426]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.4

  oxygen_response:
    physics:
      - that: c_oxygen / c_oxygen_m_d == c_oxygen_ref_b / c_oxygen_m_b
        because: within one range, the spanning blend sets the scale
    examples:
      - given: {c_oxygen_ref_b: 350, c_oxygen_m_b: 400, c_oxygen_m_d: 360, c_oxygen_FS_b: 500, c_oxygen_FS_d: 500}
        result: 315
        source: regression value

  oxygen_effect:
    physics:
      - {that: c_oxygen == c_oxygen_ref_d * (1 - E_O2 / 100), because: it is the share that is missing from the response}
    examples:
      - given: {c_oxygen_ref_d: 400, c_oxygen: 396}
        result: 1
        source: regression value

  oxygen_interference:
    examples:
      - given: {E_O2: [1.49, 1.5, -1.5]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.7.3

  oxygen_check_zero:
    examples:
      - given: {d_oxygen_spanned: [0.5, -0.51, 0], d_oxygen_end: [-1, 0, 1.1]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.7.3
