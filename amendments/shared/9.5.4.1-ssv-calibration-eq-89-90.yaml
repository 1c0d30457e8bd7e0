title: The calibration of the subsonic venturi is corrected
summary: >-
  The discharge coefficient gains the factor A_0/60 and the Reynolds number the factor 60, and both
  take the diameter of the throat in mm. The constant A_1 becomes 27.43831, the value for 0 degC, in
  place of 25.55152.

changes:
  #: R49 Annex 4, 9.5.4.1, eq. 89 | GTR 4, 9.5.4.1, eq. 93
  - amend: ssv_discharge
    expr: >-
      Q_SSV / (A_0 / 60[s/min] * d_V^2 * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286))))
    takes: {}
    reason: The factor A_0/60 was missing, and the diameter is in mm.
    correction: true

  #: R49 Annex 4, 9.5.4.1, eq. 90 | GTR 4, 9.5.4.1, eq. 94
  - amend: reynolds_number
    expr: A_1 * 60[s/min] * Q_SSV / (d_V * mu)
    takes: {}
    reason: The factor 60 was missing, and the diameter is in mm.
    correction: true

  #: R49 Annex 4, 9.5.4.1 | GTR 4, 9.5.4.1
  - amend: reynolds_constant
    value: 27.43831
    reason: The constant was that for 20 degC, and its unit lacked kg.
    correction: true
