title: Tests of 9.4.2-dilution-system.yaml
tests:
  filter_temperature:
    examples:
      - given: {T_filter: 315}
        result: 1
        source: the bound of para. 9.4.2
      - given: {T_filter: 325.2}
        result: 0
        source: the bound of para. 9.4.2

  diluent_temperature:
    examples:
      - given: {T_diluent: 293}
        result: 1
        source: the bound of para. 9.4.2
      - given: {T_diluent: 292}
        result: 0
        source: the bound of para. 9.4.2

  dilution_ratios:
    examples:
      - given: {r_d_min: 7, r_d_primary: 2}
        result: 1
        source: the bound of para. 9.4.2
      - given: {r_d_min: 6, r_d_primary: 1.9}
        result: 0
        source: the bound of para. 9.4.2

  residence_partial_flow:
    examples:
      - given: {t_residence: 0.5}
        result: 1
        source: the bound of para. 9.4.2
      - given: {t_residence: 5.1}
        result: 0
        source: the bound of para. 9.4.2

  residence_full_flow:
    examples:
      - given: {t_residence: 1}
        result: 1
        source: the bound of para. 9.4.2
      - given: {t_residence: 0.9}
        result: 0
        source: the bound of para. 9.4.2

  secondary_residence_time:
    examples:
      - given: {t_secondary: 0.5}
        result: 1
        source: the bound of para. 9.4.2
      - given: {t_secondary: 0.4}
        result: 0
        source: the bound of para. 9.4.2
