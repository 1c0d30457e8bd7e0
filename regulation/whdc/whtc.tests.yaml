title: Tests of whtc.yaml
tests:
  whtc_schedule:
    physics:
      - that: count(n_WHTC) == 1800 and sum(n_WHTC) == 66745.6 and sum(M_WHTC < 0) == 401 and sum(max(M_WHTC, 0)) == 43013.2
        because: published copies of the schedule have these sums
    examples:
      - of: n_test_max
        given: {cycle: WHTC, n_lo: 1600, n_pref: 1600, n_hi: 1600, n_idle: 600}
        result: 2632.7
        source: the schedule peaks at 100 %, which is 2.0327 spans of 1000 1/min above idle
