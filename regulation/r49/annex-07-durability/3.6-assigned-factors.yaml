title: Assigned deterioration factors
annex: Annex 7

symbols:
  deterioration:
    meaning: how deterioration is allowed for
    options: [none, multiplicative, additive, assigned]

rules:
  #: R49 Annex 7, 3.6.1, Table 2
  - id: assigned_deterioration
    title: Assigned deterioration factors
    at: {paragraph: 3.6.1*, table: 2*}
    by: deterioration
    columns: [DF_CO, DF_HC, DF_NMHC, DF_CH4, DF_NOx, DF_NH3, DF_PM, DF_PN]
    rows:
      assigned: [1.3, 1.3, 1.4, 1.4, 1.15, 1.0, 1.05, 1.0]
    seen_in: r49/07/s4

  #: R49 Annex 7, 3.6.1
  - id: assigned_without_ageing
    title: Assigned deterioration factors need no service accumulation
    at: {paragraph: 3.6.1*}
    text: The assigned factors take the place of a service accumulation, so its results are not judged.
    when: {deterioration: assigned}
    rules_out: [accumulation_length, accumulation_points, stabilisation_period, void_test_repeated, aged_within_limit]
    seen_in: r49/07/s4
