title: Tests of 8.1.1-dry-to-wet-eq-13-to-15.yaml
tests:
  dry_to_wet_carbon:
    examples:
      - given: {alpha: 1.86, c_CO2d: 8, c_COd: 400, k_w1: 0.0127}
        result: 0.925071735
        source: regression value
