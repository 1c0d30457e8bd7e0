title: Tests of 7.5.4-filter-conditioning.yaml
tests:
  filter_conditioning_before:
    examples:
      - {given: {t_conditioned_tare: [59, 60]}, result: [0, 1], source: the bound of para. 7.5.4}

  filter_use:
    examples:
      - {given: {t_filter_out: [8, 8.1]}, result: [1, 0], source: the bound of para. 7.5.4}

  filter_conditioning_after:
    examples:
      - {given: {t_conditioned_gross: [59, 60]}, result: [0, 1], source: the bound of para. 7.8.3}
