title: The flow through the subsonic venturi is corrected
summary: >-
  The equation gains a division by 60 and takes the diameter of the throat in mm, where it took
  metres. Its constant A_0 becomes 0.005692, the value for 0 degC, in place of 0.006111.

changes:
  #: R49 Annex 4, 8.5.1.4, eq. 54 | GTR 4, 8.5.1.4, eq. 56
  - amend: ssv_flow
    expr: >-
      A_0 / 60[s/min] * d_V^2 * C_d * p_p
      * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_D^4 * r_p^1.4286)))
    takes: {}
    reason: A_0 gives a flow per minute, from a diameter in mm.
    correction: true

  #: R49 Annex 4, 8.5.1.4 | GTR 4, 8.5.1.4
  - amend: ssv_constant
    value: 0.005692
    reason: The constant was that for 20 degC, where the flow is stated at 0 degC.
    correction: true
