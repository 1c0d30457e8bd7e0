title: Table 4 joins its conditions with "or"
summary: >-
  In the rows of Table 4 for idle points and for minimum and maximum operator demand, "and" becomes
  "or". The two rows on demand can then be met, but the row for idle points is then met by every
  point.

changes:
  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_idle
    expr: >-
      zero_speed or zero_torque or M_act > (M_ref_i - 0.02 * M_map_max)
      or M_act < (M_ref_i + 0.02 * M_map_max)
    guards: []

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_min_demand
    expr: >-
      (n_act <= 1.02 * n_ref_i and M_act > M_ref_i) or (n_act > n_ref_i and M_act <= M_ref_i)
      or (n_act > 1.02 * n_ref_i and M_ref_i < M_act <= (M_ref_i + 0.02 * M_map_max))
    guards: []

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_max_demand
    expr: >-
      (n_act < 1.02 * n_ref_i and M_act >= M_ref_i) or (n_act >= 0.98 * n_ref_i and M_act < M_ref_i)
      or (n_act < 0.98 * n_ref_i and M_ref_i > M_act >= (M_ref_i - 0.02 * M_map_max))
    guards: []
