title: Tests of 5.4-useful-life.yaml
tests:
  useful_life:
    examples:
      - {given: {vehicle: N3}, result: 700000, source: "UN R49, 07 series, para. 5.4"}
