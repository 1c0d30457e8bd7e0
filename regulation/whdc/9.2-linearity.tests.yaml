title: Tests of 9.2-linearity.yaml
tests:
  linearity_table:
    examples:
      - of: lin_offset_max
        given: {instrument: engine_speed}
        result: 0.05
        source: UN R49, Supplement 7 to the 06 series, Table 7

  linearity_maximum:
    examples:
      - given: {x: [0, 50, 100]}
        result: 100
        source: regression value

  linearity_offset:
    physics:
      - that: lin_offset == 1
        given: {x: [10, 50, 100], y: [11, 51.4, 101.9]}
        because: this line reads one too high at its lowest point, and a hundred is the maximum
      - that: lin_offset / 100 * x_max == a_0 + a_1 * 20 - 20
        given: {x: [20, 100, 200], a_1: 1.02, a_0: 0.7, x_max: 250}
        because: it is how far the line lies from the reference at the lowest point
    examples:
      - given: {x: [10, 200], a_1: 1.01, a_0: -0.5}
        result: 0.2
        source: regression value

  linearity_error:
    physics:
      - {that: lin_SEE / 100 * x_max == SEE, given: {x_max: 250}, because: it is a share of the maximum}
    examples:
      - given: {SEE: 0.5, x_max: 200}
        result: 0.25
        source: regression value

  linearity:
    examples:
      - given: {instrument: gas_analyzer, lin_offset: 0.5, a_1: 0.99, lin_SEE: 1, r2: 0.998}
        result: 1
        source: UN R49, 07 series, Annex 4, Table 7
      - given: {instrument: gas_analyzer, lin_offset: 0.5, a_1: 1.011, lin_SEE: 1, r2: 0.998}
        result: 0
        source: UN R49, 07 series, Annex 4, Table 7

  linearity_least_points:
    examples:
      - given: {instrument: pressure}
        result: 3
        source: UN R49, 07 series, Annex 4, para. 9.2.1.1
      - given: {instrument: gas_analyzer}
        result: 10
        source: UN R49, 07 series, Annex 4, para. 9.2.1.1

  linearity_points:
    examples:
      - given: {instrument: temperature, x: [280, 300, 320]}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.2.1.1
      - given: {instrument: fuel_flow, x: [0, 1, 2, 3, 4, 5, 6, 7, 8]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.2.1.1

  linearity_interval:
    examples:
      - given: {months_since_linearity: [3, 3.1]}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 9.2
