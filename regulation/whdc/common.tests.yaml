title: Tests of common.yaml
tests:
  sampling_rate:
    examples:
      - given: {t: [2, 2.1, 2.2, 2.3]}
        result: 10
        source: regression value

  sample_times:
    physics:
      - {that: first(t) == 0 and count(t) == count(n), given: {f: 4}, because: there is one time for each sample}
    examples:
      - given: {n: [600, 700, 800], f: 2}
        result: [0, 0.5, 1]
        source: regression value
