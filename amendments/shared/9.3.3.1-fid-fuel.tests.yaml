title: Tests of 9.3.3.1-fid-fuel.yaml
tests:
  fid_fuel:
    examples:
      - given: {c_FID_H2: 41, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 1
        source: regression value
      - given: {c_FID_H2: 41.1, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: helium}
        result: 0
        source: regression value
