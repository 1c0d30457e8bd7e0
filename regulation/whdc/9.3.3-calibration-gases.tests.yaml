title: Tests of 9.3.3-calibration-gases.yaml
tests:
  pure_gas_bounds:
    examples:
      - of: c_pure_HC_max
        given: {dilution: full}
        result: 0.05
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1
      - of: c_pure_CO2_max
        given: {dilution: partial}
        result: 400
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1

  fid_fuel:
    examples:
      - given: {c_FID_H2: 41, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: helium}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 0
        source: regression value

  pure_nitrogen:
    examples:
      - given: {c_nitrogen_HC: 1, c_nitrogen_CO: [1, 1.1, 1], c_nitrogen_CO2: 400, c_nitrogen_NO: [0.1, 0.1, 0.11]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1
      - given: {dilution: full, c_nitrogen_HC: 0.05, c_nitrogen_CO: 1, c_nitrogen_CO2: [10, 11], c_nitrogen_NO: 0.02}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1

  pure_air:
    examples:
      - given: {c_air_HC: 1, c_air_CO: 1, c_air_CO2: 400, c_air_NO: 0.1, c_air_O2: [17.9, 18, 21, 21.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1
      - given: {dilution: full, c_air_HC: 0.05, c_air_CO: 1, c_air_CO2: 10, c_air_NO: 0.02, c_air_O2: [20.4, 20.5, 21.5, 21.6]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1
      - given: {c_air_HC: [0.05, 0.06], c_air_CO: 1, c_air_CO2: 10, c_air_NO: 0.02, c_air_O2: 21.5}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1

  pure_oxygen:
    examples:
      - given: {c_oxygen_O2: [99.51, 99.5]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.1

  span_gas:
    examples:
      - given: {c_span_true: [791.9, 792, 808, 808.1], c_span_nominal: 800}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.2

  gas_divider:
    examples:
      - given: {divider_check: calibration_gas, c_divider_read: [306, 306.1], c_divider_nominal: 300}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.3
      - given: {divider_check: linear_instrument, c_divider_read: [297, 296.9], c_divider_nominal: 300}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.3

  gas_divider_level:
    examples:
      - given: {c_divider_nominal: [149, 150, 500, 501], c_FS_divider: 1000}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.3.3
