title: The carbon balance is corrected
summary: >-
  In the exhaust flow by carbon balance, the divisors of CO and HC become 18522 and 17355, where
  they were a thousand times too small. The coefficient of hydrogen in the dry fuel factor becomes
  -0.055586.

changes:
  #: R49 Annex 4, 8.4.1.7, eq. 34 | GTR 4, 8.4.1.7, eq. 36
  - amend: carbon_factor
    expr: (c_CO2d - c_CO2d_a) * 0.5441[1/%] + c_COd / 18522[ppm] + c_HCw / 17355[ppm]
    reason: The divisors of CO and HC were a thousand times too small.
    correction: true

  #: R49 Annex 4, 8.4.1.7, eq. 35 | GTR 4, 8.4.1.7, eq. 37
  - amend: fuel_factor_dry
    expr: >-
      -0.055586[m^3/(kg %)] * w_ALF + 0.0080021[m^3/(kg %)] * w_DEL + 0.0070046[m^3/(kg %)] * w_EPS
    reason: The coefficient of hydrogen is revised.
    correction: true
