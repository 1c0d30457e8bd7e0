title: The exact u value of diluted exhaust is corrected
summary: >-
  The equation gains the factor 1/1000. Without it, the u value and the masses that follow from it
  were a thousand times too high.

changes:
  #: R49 Annex 4, 8.5.2.3.1, eq. 57 | GTR 4, 8.5.2.3.1, eq. 59
  - amend: diluted_u_exact
    expr: M_{gas} / (M_d * (1 - 1 / D) + M_e * (1 / D)) * 1 / 1000
    reason: The factor 1/1000 was missing.
    correction: true
