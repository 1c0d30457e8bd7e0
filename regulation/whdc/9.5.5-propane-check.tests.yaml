title: Tests of 9.5.5-propane-check.yaml
tests:
  propane_u:
    physics:
      - that: u_propane == (12.011 + 8 / 3 * 1.00794) / 22.414 / 1293
        within: 0.1 %
        because: the density of propane, per carbon atom, over that of air
    examples:
      - result: 0.000472
        source: regression value

  propane_mass:
    physics:
      - that: m_propane / u_propane / m_ed_propane == c_propane
        because: u turns a share by volume into a share by mass
    examples:
      - given: {u_propane: 0.000507, c_propane: 60, m_ed_propane: 600}
        result: 18.252
        source: regression value

  propane_check:
    examples:
      - given: {m_propane_in: 20, m_propane: 20.6}
        result: 1
        source: regression value
      - given: {m_propane_in: 20, m_propane: 19.3}
        result: 0
        source: regression value

  monoxide_mass:
    physics:
      - that: m_monoxide / M_CO == c_monoxide / 1e6 * m_ed_monoxide * 1000 / M_a
        within: 0.05 %
        because: a concentration is a share of the moles
    examples:
      - given: {c_monoxide: 60, m_ed_monoxide: 600}
        result: 34.812
        source: regression value

  monoxide_check:
    examples:
      - given: {m_monoxide_in: 20, m_monoxide: 19.4}
        result: 1
        source: regression value
      - given: {m_monoxide_in: 20, m_monoxide: 20.7}
        result: 0
        source: regression value
