title: Tests of annex-4a-fid-fuel.yaml
tests:
  fid_fuel_4a:
    examples:
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 1
        source: regression value
