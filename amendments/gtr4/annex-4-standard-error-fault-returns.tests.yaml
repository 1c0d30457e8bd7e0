title: Tests of annex-4-standard-error-fault-returns.yaml
tests:
  standard_error:
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.178452341
        source: regression value
