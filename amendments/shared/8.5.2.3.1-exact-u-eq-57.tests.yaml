title: Tests of 8.5.2.3.1-exact-u-eq-57.yaml
tests:
  diluted_u_exact:
    examples:
      - of: u_NOx_dil
        given: {M_d: 28.8, M_e: 29.1, D: 10}
        result: 0.00159590704
        source: regression value
