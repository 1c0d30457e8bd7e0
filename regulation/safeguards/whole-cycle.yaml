title: A recording holds the whole cycle, and nothing else
# A recording that is cut wrongly gives a wrong work and wrong masses, though the test itself was
# sound.

safeguards:
  - protects: run_duration
    guards:
      # One second more is a recording that starts at second 0.
      - check: t_run <= t_nominal + 1[s]
        message: the run is longer than the cycle; set its `window` to the cycle's first and last second

  - protects: etc_duration
    guards:
      - check: t_run <= 1801
        message: the run is longer than the cycle; set its `window` to the cycle's first and last second

  - protects: [cycle_validation, uncovered_seconds]
    rules:
      #: regcalc's own check, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
      - id: cycle_covered
        title: The recording covers the reference cycle
        require: t_uncovered <= 2
        when: {cycle: [WHTC, WHSC]}
        per: run
        needed_for: validity
        finding: the recording lacks $t_uncovered of the reference cycle
        advice: >-
          Check that the run's `window` holds the whole cycle. If speed and torque are shifted by
          more than 2 s, move the window with them.
        note: >-
          The text lets speed and torque be shifted, and sets no bound. The two seconds are regcalc's
          allowance for that shift; for a longer one, move the window with it.
        evidence: derived

  # The off-cycle test is checked in the same way.
  - protects: [wnte_reference, uncovered_seconds]
    changes:
      #: regcalc's own check, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
      - amend: cycle_covered
        when: {cycle: {add: WNTE}}

  - protects: actual_work
    guards:
      - check: abs(f * mean(diff(t)) - 1) < 0.01
        message: the sampling rate f disagrees with the times in t; leave f out
