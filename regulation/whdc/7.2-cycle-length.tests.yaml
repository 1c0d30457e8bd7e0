title: Tests of 7.2-cycle-length.yaml
tests:
  cycle_length:
    examples:
      - given: {cycle: WHSC}
        result: 1895
        source: the sum of the mode lengths

  run_length_recorded:
    physics:
      - {that: t_run == count(t), because: at 1 Hz a run holds a second for each sample}
    examples:
      - {given: {t: [0.1, 1799.2]}, result: 1800, source: a tenth of a second counts for none}
      - given: {t: [4.3, 1803.3]}
        result: 1800
        source: regression value

  run_length_stated:
    examples:
      - given: {t_cycle: 1800}
        result: 1800
        source: regression value

  run_duration:
    examples:
      - given: {cycle: WHTC, t_run: 1800}
        result: 1
        source: regression value
      - given: {cycle: WHTC, t_run: 1799}
        result: 0
        source: regression value

  uncovered_seconds:
    physics:
      - {that: t_uncovered == count(t_1Hz) - count(t_val), given: {t_lag: 2}, because: a second is either validated or lacking}
    examples:
      - {given: {t_1Hz: [1, 2, 3, 4], t: [3, 6], t_lag: 2}, result: 0, source: a recording that is 2 s late throughout}
      - given: {t_1Hz: [1, 2, 3, 4, 5], t: [3, 4], t_lag: 1}
        result: 3
        source: regression value
