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
  #: R49 Annex 4, A.3.1, eq. 102 | GTR 4 Annex 4, A.4*
  - id: sample_mean
    title: Arithmetic mean
    defines: x_mean_{compared_system}
    expr: sum(x_{compared_system}) / count(x_{compared_system})
    evidence: derived

  #: R49 Annex 4, A.3.1, eq. 103 | GTR 4 Annex 4, A.4*
  - id: sample_deviation
    title: Standard deviation
    defines: s_{compared_system}
    expr: sqrt(sum((x_{compared_system} - x_mean_{compared_system})^2) / (count(x_{compared_system}) - 1))
    evidence: derived

  #: R49 Annex 4, A.3.3, eq. 108 | GTR 4 Annex 4, A.4*
  - id: equivalence_f
    title: F value for the equivalence of two systems
    defines: F_value
    expr: max(s_R, s_C)^2 / min(s_R, s_C)^2
    evidence: derived

  #: R49 Annex 4, A.3.3, eq. 109 | GTR 4 Annex 4, A.4*
  - id: equivalence_t
    title: t value for the equivalence of two systems
    defines: t_value
    expr: abs(x_mean_C - x_mean_R) / sqrt(s_C^2 / count(x_C) + s_R^2 / count(x_R))
    evidence: recalled

  #: R49 Annex 4, A.3.3, eq. 110 | GTR 4 Annex 4, A.4*
  - id: equivalence_f_freedom
    title: Degrees of freedom in the F-test
    defines: df_{compared_system}
    expr: count(x_{compared_system}) - 1
    seen_in: r49/07/s4

  #: R49 Annex 4, A.3.3, eq. 111 | GTR 4 Annex 4, A.4*
  - id: equivalence_t_freedom
    title: Degrees of freedom in the t-test
    defines: df_t
    expr: (count(x_C) + count(x_R) - 2) / 2
    seen_in: r49/07/s4

  #: R49 Annex 4, A.3.3, Table 9 | GTR 4 Annex 4, A.4*
  - id: equivalence_table
    title: Critical F and t values, by number of pairs
    columns: [df_table, F_table, t_table]
    rows:
      "7": [6, 3.055, 1.943]
      "8": [7, 2.785, 1.895]
      "9": [8, 2.589, 1.860]
      "10": [9, 2.440, 1.833]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, A.3.3 | GTR 4 Annex 4, A.4*
  - id: equivalence_f_critical
    title: Critical F value
    nature: internal
    defines: F_crit
    expr: interp(df_R, df_table, F_table)
    guards:
      - {check: 6 <= df_R <= 9, message: "the table holds 7 to 10 pairs; for more, give F_crit and t_crit", nature: internal}
    given_within: 0.1 %
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, A.3.3 | GTR 4 Annex 4, A.4*
  - id: equivalence_t_critical
    title: Critical t value
    nature: internal
    defines: t_crit
    expr: interp(df_t, df_table, t_table)
    guards:
      - {check: 6 <= df_t <= 9, message: "the table holds 7 to 10 pairs; for more, give F_crit and t_crit", nature: internal}
    given_within: 0.1 %
    evidence: derived

  #: R49 Annex 4, A.3.3 | GTR 4 Annex 4, A.4*
  - id: equivalence
    title: The candidate system is equivalent to the reference system
    if_given: [x_R, x_C]
    require: count(x_R) >= 7 and count(x_C) == count(x_R) and F_value < F_crit and t_value < t_crit
    note: Outliers are to be removed beforehand.
    seen_in: r49/07/s4
