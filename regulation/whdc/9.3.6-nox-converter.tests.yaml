title: Tests of 9.3.6-nox-converter.yaml
tests:
  converter_efficiency:
    physics:
      - that: (100 - E_NOx) / 100 * (c_conv_c - c_conv_d) == c_conv_b - c_conv_a
        because: the NO2 that is not converted is missing from the reading
    examples:
      - given: {c_conv_a: 715, c_conv_b: 725, c_conv_c: 720, c_conv_d: 220}
        result: 98
        source: regression value

  converter:
    examples:
      - given: {E_NOx: 95}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.6.10
      - given: {E_NOx: 94.9}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.6.10

  converter_span_gas:
    examples:
      - given: {c_span_NO2: 39, c_span_NO: 800}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.6.2
      - given: {c_span_NO2: 40, c_span_NO: 800}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.6.2

  converter_full_reading:
    examples:
      - given: {c_conv_span: 900}
        result: 900
        source: regression value

  converter_least_reading:
    examples:
      - given: {c_conv_c: 720}
        result: 720
        source: regression value

  converter_floor:
    examples:
      - given: {c_conv_d: 90, c_conv_span: 900}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.6.5
      - given: {c_conv_d: 89, c_conv_span: 900}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.6.5

  converter_return:
    examples:
      - given: {c_conv_span: 800, c_conv_end: 840}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.6.8
      - given: {c_conv_span: 800, c_conv_end: 759}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.6.8

  converter_interval:
    examples:
      - given: {months_since_converter: 1}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.6.9
      - given: {months_since_converter: 1.1}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.6.9
