title: The standard error of estimate is corrected
summary: >-
  The square root now covers the denominator n - 2 as well as the sum of squares. The earlier
  equation gave too small an error, so cycle validations and linearity checks passed too easily.

changes:
  #: R49 Annex 4, A.3.2, eq. 106 | GTR 4 Annex 4, A.4.2, eq. 100
  - amend: standard_error
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2) / (count(x_{fit}) - 2))
    reason: The root covers the denominator too.
    correction: true
