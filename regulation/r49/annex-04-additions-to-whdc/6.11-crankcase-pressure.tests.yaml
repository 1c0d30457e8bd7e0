title: Tests of 6.11-crankcase-pressure.yaml
tests:
  crankcase_pressure:
    examples:
      - {given: {ignition: positive, fuel: petrol, dp_crankcase: 0}, result: 1, source: at the bound}
      - {given: {ignition: positive, fuel: e85, dp_crankcase: 0.01}, result: 0, source: beyond the bound}
