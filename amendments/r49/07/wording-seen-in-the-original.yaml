title: The wording of five equations is confirmed
summary: >-
  This changes nothing in the law. It records that equations 54, 57 and 89 to 91 were seen in the
  text of the 07 series.
changes:
  - amend: [ssv_flow, diluted_u_exact, ssv_discharge, reynolds_number, viscosity]
    evidence: printed
