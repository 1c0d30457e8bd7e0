title: Tests of 8-and-9.3.1.8-hydrocarbons.yaml
tests:
  hydrocarbons_read_wet:
    examples:
      - {result: 1, source: its definition}

  hydrocarbons_read_dry:
    examples:
      - {result: 0, source: its definition}

  wet_measurement:
    examples:
      - {given: {HC_wet: 0}, result: 0, source: its definition}
