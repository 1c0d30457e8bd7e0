title: The correction of the standard error is lost
summary: >-
  Amendment 3 was issued without the correction that Corrigendum 1 had made to Amendment 1. The
  square root again leaves out the denominator n - 2, which gives too small an error.

changes:
  #: R49 Annex 4, A.3.2, eq. 106 | GTR 4 Annex 4, A.4.2, eq. 100
  - amend: standard_error
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)) / (count(x_{fit}) - 2)
    reason: Amendment 3 was issued without Corrigendum 1's correction.
