title: Tests of 6.4-intake-and-exhaust-restriction.yaml
tests:
  intake_restriction:
    examples:
      - {given: {cycle: WHSC, dp_intake: 3200 Pa, dp_intake_max: 3500 Pa}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, dp_intake: 3199 Pa, dp_intake_max: 3500 Pa}, result: 0, source: beyond the bound}

  least_back_pressure:
    examples:
      - given: {p_back_max: [3, 4.9, 5, 5.1, 20]}
        result: [2, 3.9, 4, 4.08, 16]
        source: 1 kPa less, and then four fifths

  back_pressure:
    examples:
      - {given: {cycle: WHSC, p_back: 16, p_back_max: 20}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, p_back: 15.9, p_back_max: 20}, result: 0, source: beyond the bound}
