title: Tests of 9.4.4.3-face-velocity.yaml
tests:
  face_velocity:
    physics:
      - that: v_face * A_filter == Q_filter
        because: a volume flow is a velocity through an area
    examples:
      - {given: {Q_filter: 0.00095, A_filter: 0.001}, result: 0.95, source: regression value}

  face_velocity_share:
    physics:
      - that: v_face_outside == 50
        given: {m_p: 0.4, v_face: [0.899, 0.9, 1, 1.001]}
        because: the range is 0.90 to 1.00 m/s
      - that: v_face_outside == 50
        given: {m_p: 0.401, v_face: [0.499, 0.5, 1, 1.001]}
        because: above 400 ug it starts at 0.50 m/s
    examples:
      - {given: {m_p: 0.1, v_face: [0.95, 0.95, 0.95, 0.8]}, result: 25, source: regression value}

  filter_face_velocity:
    examples:
      - {given: {v_face_outside: [4.9, 5]}, result: [1, 0], source: the bound of para. 9.4.4.3}
