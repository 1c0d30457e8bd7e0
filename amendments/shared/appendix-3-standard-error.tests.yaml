title: Tests of appendix-3-standard-error.yaml
tests:
  standard_error:
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.252369721
        source: regression value
