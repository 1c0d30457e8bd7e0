title: Tests of appendix-3-equivalence.yaml
tests:
  sample_mean:
    physics:
      - {that: x_mean_R == mean(x_R), because: that is the mean}
    examples:
      - of: x_mean_R
        given: {x_R: [1, 2, 6]}
        result: 3
        source: regression value

  sample_deviation:
    physics:
      - {that: s_R == 3, given: {x_R: [7, 10, 13]}, because: three evenly spaced values deviate by their spacing}
    examples:
      - of: s_R
        given: {x_R: [1, 2, 6]}
        result: 2.64575131
        source: regression value

  equivalence_f:
    physics:
      - {that: F_value * s_R^2 == s_C^2, given: {s_R: 2, s_C: 3}, because: it is the ratio of the variances}
      - {that: F_value * s_C^2 == s_R^2, given: {s_R: 3, s_C: 2}, because: the greater variance stands above}
    examples:
      - given: {s_R: 2, s_C: 3}
        result: 2.25
        source: regression value

  equivalence_t:
    physics:
      - that: t_value^2 * (s_R^2 + s_C^2) / 2 == (mean(x_R) - mean(x_C))^2 * count(x_R) / 2
        because: for samples of one size it is Student's t with their pooled variance
    examples:
      - given: {x_R: [7, 10, 13], x_C: [10, 14, 18]}
        result: 1.38564065
        source: regression value

  equivalence_f_freedom:
    examples:
      - of: df_R
        given: {x_R: [1, 2, 3, 4, 5, 6, 7]}
        result: 6
        source: UN R49, 07 series, Annex 4, Table 9

  equivalence_t_freedom:
    physics:
      - {that: df_t == (df_R + df_C) / 2, given: {x_C: [1, 2, 3]}, because: it is the mean of the two systems' own}
    examples:
      - given: {x_R: [1, 2, 3, 4, 5, 6, 7], x_C: [1, 2, 3, 4, 5, 6, 7]}
        result: 6
        source: UN R49, 07 series, Annex 4, Table 9

  equivalence_table:
    examples:
      - of: F_table
        result: [3.055, 2.785, 2.589, 2.440]
        source: UN R49, 07 series, Annex 4, Table 9
      - of: t_table
        result: [1.943, 1.895, 1.860, 1.833]
        source: UN R49, 07 series, Annex 4, Table 9

  equivalence_f_critical:
    examples:
      - given: {df_R: 7}
        result: 2.785
        source: UN R49, 07 series, Annex 4, Table 9

  equivalence_t_critical:
    examples:
      - given: {df_t: 7}
        result: 1.895
        source: UN R49, 07 series, Annex 4, Table 9

  equivalence:
    examples:
      - given: {x_R: [1, 2, 3, 4, 5, 6, 7], x_C: [1, 2, 3, 4, 5, 6, 7], F_value: [3.054, 3.055, 1], t_value: [1.942, 0, 1.943]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. A.3.3
