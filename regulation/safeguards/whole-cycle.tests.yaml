title: Tests of whole-cycle.yaml
tests:
  cycle_covered:
    examples:
      - given: {t_uncovered: 2}
        result: 1
        source: regression value
      - given: {t_uncovered: 3}
        result: 0
        source: regression value
