title: Tests of service-accumulation.yaml
tests:
  accumulation_middle:
    examples:
      - {given: {deterioration: additive, distance: [1000, 61000, 241000]}, result: 1, source: regression value}
      - {given: {deterioration: additive, distance: [1000, 60000, 182000, 241000]}, result: 0, source: regression value}
