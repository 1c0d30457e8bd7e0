title: Brackets are added to the sums for the mass of a gas
summary: >-
  In both equations for the mass of a gas in the raw exhaust, brackets now show that the sum covers
  the whole product. No result changes.

changes:
  #: R49 Annex 4, 8.4.2.3, eq. 36 | GTR 4, 8.4.2.3, eq. 38
  - amend: raw_mass_tabulated
    expr: u_{gas} * sum((c_{gas}h * q_mew * 1 / f))
    reason: Brackets show that the sum covers the whole product.

  #: R49 Annex 4, 8.4.2.4, eq. 37 | GTR 4, 8.4.2.4, eq. 39
  - amend: raw_mass_exact
    expr: sum((u_{gas}_exact * c_{gas}h * q_mew * 1 / f))
    reason: Brackets show that the sum covers the whole product.
