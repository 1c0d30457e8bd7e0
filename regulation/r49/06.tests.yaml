title: Tests of 06.yaml
tests:
  dry_to_wet_carbon:
    examples:
      - given: {alpha: 1.86, c_CO2d: 8, c_COd: 400, k_w1: 0.0127}
        result: 0.057325065
        source: regression value
