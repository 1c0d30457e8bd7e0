title: Tests of 9.3.1-analysers.yaml
tests:
  gases_diluted:
    examples:
      - result: 1
        source: regression value

  gases_raw:
    examples:
      - result: 0
        source: regression value

  gases_in_full_flow:
    examples:
      - given: {dilution: full}
        result: 1
        source: regression value

  gases_taken_as_raw:
    examples:
      - given: {dilution: partial}
        result: 0
        source: regression value

  analyser_accuracy:
    examples:
      - given: {c_accuracy_read: [500, 500, 50, 50], c_accuracy_ref: [510, 510.1, 47, 46.9], c_FS: 1000}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.1.2

  precision:
    physics:
      - that: c_precision == 2.5 * 3
        given: {c_repeated: [797, 797, 797, 797, 797, 800, 803, 803, 803, 803, 803]}
        because: eleven responses have ten degrees of freedom, and ten of these lie 3 ppm from the mean
    examples:
      - given: {c_repeated: [800, 802, 799, 801, 798, 800, 803, 797, 800, 800]}
        result: 4.40958552
        source: regression value

  analyser_precision:
    examples:
      - given: {c_precision: [1.56, 1.57, 3.08, 3.09], c_FS: [156, 156, 154, 154]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.1.3

  analyser_noise:
    examples:
      - given: {c_noise: [20, 20.1], c_FS: 1000}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.1.4

  analyser_response:
    examples:
      - given: {t_analyser_response: [10, 10.1], dilution: partial}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.5
      - given: {t_analyser_response: [20, 20.1], dilution: full}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 7.6.6

  analyser_rise:
    examples:
      - given: {t_analyser_rise: [2.5, 2.6]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.1.7

  hfid_temperature:
    examples:
      - given: {T_HFID: [452.9, 453, 473, 473.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.2.4

  cld_temperature:
    examples:
      - given: {T_CLD_path: [327.9, 328, 473, 473.1]}
        result: [0, 1, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.2.6.1

  co_interference_scaled:
    physics:
      - that: c_CO_interference == 0.5 * c_CO2_expected + 0.8 * c_H2O_expected
        given: {c_CO_by_CO2: 8, c_CO2_used: 16, c_CO2_expected: 12, c_CO_by_H2O: 2.4, c_H2O_used: 3, c_H2O_expected: 10}
        because: each per cent of CO2 reads as 0.5 ppm here, and each of water as 0.8
    examples:
      - given: {c_CO_by_CO2: 6, c_CO2_used: 15, c_CO2_expected: 10, c_CO_by_H2O: 1, c_H2O_used: 2, c_H2O_expected: 10}
        result: 9
        source: regression value

  co_interference:
    examples:
      - given: {c_CO_interference: [20, 20.1, 40, 40.1], c_CO_expected: [100, 100, 2000, 2000]}
        result: [1, 0, 1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.3.9.1
