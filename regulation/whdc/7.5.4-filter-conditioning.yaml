title: Conditioning of the filters before and after the test

symbols:
  t_conditioned_tare: {meaning: time in the weighing room before the tare weighing, unit: min}
  t_conditioned_gross: {meaning: time in the weighing room before the gross weighing, unit: min}
  t_filter_out: {meaning: time from the filter's leaving the weighing room to its use, unit: h}

rules:
  #: R49 Annex 4, 7.5.4 | GTR 4, 7.5*
  - id: filter_conditioning_before
    title: The filter stabilises for an hour before the tare weighing
    require: t_conditioned_tare >= 60
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.5.4 | GTR 4, 7.5*
  - id: filter_use
    title: The filter is used within 8 hours of leaving the weighing room
    require: t_filter_out <= 8
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 7.8.3 | GTR 4, 7.8*
  - id: filter_conditioning_after
    title: The filter stabilises for an hour before the gross weighing
    require: t_conditioned_gross >= 60
    per: run
    seen_in: r49/07/s4
