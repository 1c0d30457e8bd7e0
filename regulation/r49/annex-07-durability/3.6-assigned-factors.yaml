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
