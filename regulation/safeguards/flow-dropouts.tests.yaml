title: Tests of flow-dropouts.yaml
tests:
  flow_while_running:
    examples:
      - {of: air_while_running, given: {P: [0, 99, 1, -5], q_maw: [0, 0.0276, 0, 0]}, result: 1, source: one of 100 kW has no air}
      - {of: air_while_running, given: {P: [0, 98.9, 1.1], q_maw: [0, 0.1, 0.0003]}, result: 0, source: 1.1 of 100 kW have 0.98 kg/kWh}

  fuel_while_running:
    examples:
      - {given: {P: [0, 90, 10, -5], q_mf: [0, 0.00076, 0, 0]}, result: 1, source: ten of 100 kW have no fuel}
      - {given: {P: [0, 89, 11], q_mf: [0, 0.005, 0.00009]}, result: 0, source: eleven of 100 kW have 0.029 kg/kWh}
