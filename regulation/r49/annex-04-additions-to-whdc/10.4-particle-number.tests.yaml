title: Tests of 10.4-particle-number.yaml
tests:
  particle_number_partial_flow:
    physics:
      - that: m_PN == m_edf / M_a * 22.414e6 * c_s * f_r
        given: {m_edf: 1100}
        within: 0.07 %
        because: particles per volume, times the volume of that much air
    examples:
      - given: {m_edf: 1116, k_PN: 1.02, c_s: [30, 50], f_r: 110}
        result: 3.87363341e12
        source: regression value

  particle_number_full_flow:
    physics:
      - that: m_PN == m_ed / M_a * 22.414e6 * c_s * f_r
        within: 0.07 %
        because: particles per volume, times the volume of that much air
    examples:
      - given: {m_ed: 3500, k_PN: 1.02, c_s: [30, 50], f_r: 110}
        result: 1.21484919e13
        source: regression value
