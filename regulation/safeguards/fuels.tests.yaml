title: Tests of fuels.yaml
tests:
  dual_fuel_stated:
    examples:
      - {given: {GER: 0}, result: 1, source: regression value}
