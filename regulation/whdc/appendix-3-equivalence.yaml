title: Whether another measuring system is equivalent

sets:
  compared_system:
    R: {of: reference}
    C: {of: candidate}

symbols:
  x_R: {meaning: results of the reference system, unit: any, shape: series, typical: [40, 42, 39, 41, 43, 38, 40]}
  x_C: {meaning: results of the candidate system in the same tests, unit: any, shape: series, typical: [41, 43, 39, 42, 44, 38, 41]}
  "x_mean_{compared_system}": {meaning: "mean result of the {compared_system.of} system", unit: any}
  "s_{compared_system}": {meaning: "standard deviation of the {compared_system.of} system", unit: any}
  "df_{compared_system}": {meaning: "degrees of freedom of the {compared_system.of} system in the F-test"}
  df_t: {meaning: degrees of freedom in the t-test}
  F_value: {printed_as: F, meaning: F value of the two systems}
  t_value: {printed_as: t, meaning: t value of the two systems}
  df_table: {meaning: degrees of freedom of each row of critical values}
  F_table: {meaning: critical F value of each row}
  t_table: {meaning: critical t value of each row}
  F_crit: {meaning: critical F value at 10 % significance, measured: true}
  t_crit: {meaning: "critical t value at 10 % significance, two-sided", measured: true}

rules:
  - id: sample_mean
    title: Arithmetic mean
    defines: x_mean_{compared_system}
    expr: sum(x_{compared_system}) / count(x_{compared_system})
    evidence: derived
    physics:
      - {that: x_mean_R == mean(x_R), because: that is the mean}
    examples:
      - of: x_mean_R
        given: {x_R: [1, 2, 6]}
        result: 3
        source: regression value

  - id: sample_deviation
    title: Standard deviation
    defines: s_{compared_system}
    expr: sqrt(sum((x_{compared_system} - x_mean_{compared_system})^2) / (count(x_{compared_system}) - 1))
    evidence: derived
    physics:
      - {that: s_R == 3, given: {x_R: [7, 10, 13]}, because: three evenly spaced values deviate by their spacing}
    examples:
      - of: s_R
        given: {x_R: [1, 2, 6]}
        result: 2.64575131
        source: regression value

  - id: equivalence_f
    title: F value
    defines: F_value
    expr: max(s_R, s_C)^2 / min(s_R, s_C)^2
    evidence: derived
    physics:
      - {that: F_value * s_R^2 == s_C^2, given: {s_R: 2, s_C: 3}, because: it is the ratio of the variances}
      - {that: F_value * s_C^2 == s_R^2, given: {s_R: 3, s_C: 2}, because: the greater variance stands above}
    examples:
      - given: {s_R: 2, s_C: 3}
        result: 2.25
        source: regression value

  - id: equivalence_t
    title: t value
    defines: t_value
    expr: abs(x_mean_C - x_mean_R) / sqrt(s_C^2 / count(x_C) + s_R^2 / count(x_R))
    evidence: recalled
    physics:
      - that: t_value^2 * (s_R^2 + s_C^2) / 2 == (mean(x_R) - mean(x_C))^2 * count(x_R) / 2
        because: for samples of one size it is Student's t with their pooled variance
    examples:
      - given: {x_R: [7, 10, 13], x_C: [10, 14, 18]}
        result: 1.38564065
        source: regression value

  - id: equivalence_f_freedom
    title: Degrees of freedom in the F-test
    defines: df_{compared_system}
    expr: count(x_{compared_system}) - 1
    seen_in: r49/07/s4
    examples:
      - of: df_R
        given: {x_R: [1, 2, 3, 4, 5, 6, 7]}
        result: 6
        source: UN R49, 07 series, Annex 4, Table 9

  - id: equivalence_t_freedom
    title: Degrees of freedom in the t-test
    defines: df_t
    expr: (count(x_C) + count(x_R) - 2) / 2
    seen_in: r49/07/s4
    physics:
      - {that: df_t == (df_R + df_C) / 2, given: {x_C: [1, 2, 3]}, because: it is the mean of the two systems' own}
    examples:
      - given: {x_R: [1, 2, 3, 4, 5, 6, 7], x_C: [1, 2, 3, 4, 5, 6, 7]}
        result: 6
        source: UN R49, 07 series, Annex 4, Table 9

  - id: equivalence_table
    title: Critical F and t values, by number of pairs
    columns: [df_table, F_table, t_table]
    rows:
      "7": [6, 3.055, 1.943]
      "8": [7, 2.785, 1.895]
      "9": [8, 2.589, 1.860]
      "10": [9, 2.440, 1.833]
    seen_in: r49/07/s4
    examples:
      - of: F_table
        result: [3.055, 2.785, 2.589, 2.440]
        source: UN R49, 07 series, Annex 4, Table 9
      - of: t_table
        result: [1.943, 1.895, 1.860, 1.833]
        source: UN R49, 07 series, Annex 4, Table 9

  - id: equivalence_f_critical
    title: Critical F value
    defines: F_crit
    expr: interp(df_R, df_table, F_table)
    guards:
      - {check: 6 <= df_R <= 9, message: "the table holds 7 to 10 pairs; for more, give F_crit and t_crit"}
    given_within: 0.1 %
    evidence: derived
    examples:
      - given: {df_R: 7}
        result: 2.785
        source: UN R49, 07 series, Annex 4, Table 9

  - id: equivalence_t_critical
    title: Critical t value
    defines: t_crit
    expr: interp(df_t, df_table, t_table)
    guards:
      - {check: 6 <= df_t <= 9, message: "the table holds 7 to 10 pairs; for more, give F_crit and t_crit"}
    given_within: 0.1 %
    evidence: derived
    examples:
      - given: {df_t: 7}
        result: 1.895
        source: UN R49, 07 series, Annex 4, Table 9

  - id: equivalence
    title: The candidate system is equivalent to the reference system
    if_given: [x_R, x_C]
    require: count(x_R) >= 7 and count(x_C) == count(x_R) and F_value < F_crit and t_value < t_crit
    note: Outliers are to be removed beforehand.
    seen_in: r49/07/s4
    examples:
      - given: {x_R: [1, 2, 3, 4, 5, 6, 7], x_C: [1, 2, 3, 4, 5, 6, 7], F_value: [3.054, 3.055, 1], t_value: [1.942, 0, 1.943]}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. A.3.3
