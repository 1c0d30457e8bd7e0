title: Tests of 8.4.1.7-carbon-balance-eq-34-35.yaml
tests:
  carbon_factor:
    examples:
      - given: {c_CO2d: 7.4, c_CO2d_a: 0.04, c_COd: 3000, c_HCw: 1000}
        result: 4.22416583
        source: regression value

  fuel_factor_dry:
    examples:
      - given: {w_ALF: 13, w_DEL: 2, w_EPS: 35}
        result: -0.4614528
        source: regression value
