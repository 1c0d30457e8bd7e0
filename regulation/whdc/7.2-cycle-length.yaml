title: A run is the whole cycle

symbols:
  t_nominal: {meaning: length of the test cycle, unit: s}
  t_run: {meaning: "seconds that a run holds, the first and the last included", unit: s, measured: true}
  t_uncovered: {meaning: seconds of the reference cycle that the recording lacks, unit: s}

rules:
  #: R49 Annex 4, 7.2 | GTR 4, 7.2*
  - id: cycle_length
    title: Length of each cycle
    by: cycle
    columns: [t_nominal]
    rows:
      WHTC: [1800]
      WHSC: [sum(t_mode)]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 7.2 | GTR 4, 7.2*
  - id: run_length_recorded
    title: Length of a run, from its recording
    nature: internal
    serves: cycle_length
    defines: t_run
    method: recorded
    expr: round(last(t) - first(t) + 1[s], 0)
    note: A schedule counts its seconds from 1, so its first and last lie one second less apart.
    given_within: "0.5"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.2 | GTR 4, 7.2*
  - id: run_length_stated
    title: Length of a run without a recording
    nature: internal
    serves: cycle_length
    defines: t_run
    method: stated
    expr: t_cycle
    evidence: derived

  #: R49 Annex 4, 7.2 | GTR 4, 7.2*
  #: Amended by the base text of UN R49/06: see amendments/r49/06/other-annexes.yaml
  - id: run_duration
    title: The run lasts as long as the cycle
    serves: cycle_length
    require: t_run >= t_nominal
    when: {cycle: [WHTC, WHSC]}
    per: run
    needed_for: validity
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - id: uncovered_seconds
    title: Seconds of the reference cycle that the recording lacks
    nature: internal
    serves: cycle_validation
    defines: t_uncovered
    expr: sum(not first(t) <= t_1Hz + t_lag <= last(t)) * 1[s]
    evidence: derived
