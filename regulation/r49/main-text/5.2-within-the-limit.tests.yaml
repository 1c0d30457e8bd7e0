title: Tests of 5.2-within-the-limit.yaml
tests:
  limit:
    examples:
      - of: limit_NOx
        given: {e_NOx_final: 0.46005, L_NOx: 0.46, L_NOx_places: 3}
        result: 1
        source: regression value
      - of: limit_NOx
        given: {e_NOx_final: 0.46006, L_NOx: 0.46, L_NOx_places: 3}
        result: 0
        source: regression value
