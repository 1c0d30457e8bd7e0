title: Tests of 9.3.8-cutter-efficiency.yaml
tests:
  cutter_methane_efficiency:
    physics:
      - {that: c_methane_through + E_M * c_methane_bypass == c_methane_bypass, because: what is not converted comes through}
    examples:
      - given: {c_methane_through: 190, c_methane_bypass: 200}
        result: 0.05
        source: regression value

  cutter_ethane_efficiency:
    physics:
      - {that: c_ethane_through + E_E * c_ethane_bypass == c_ethane_bypass, because: what is not converted comes through}
    examples:
      - given: {c_ethane_through: 3, c_ethane_bypass: 200}
        result: 0.985
        source: regression value
