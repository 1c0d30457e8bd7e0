title: Tests of 3.6-assigned-factors.yaml
tests:
  assigned_deterioration:
    examples:
      - of: DF_NOx
        given: {deterioration: assigned}
        result: 1.15
        source: UN R49, 07 series, Annex 7, Table 2
