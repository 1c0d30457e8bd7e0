title: Tests of 5.3-limits.yaml
tests:
  euro_vi_limits:
    examples:
      - of: L_NOx
        given: {cycle: WHTC, ignition: compression}
        result: 0.46
        source: UN R49, Revision 6
