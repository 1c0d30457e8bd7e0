title: The water in the diluent gets its right symbol
summary: >-
  The left side of equation 22 becomes k_w3, which equation 21 needs, where it read k_w2. No result
  changes.

changes:
  #: R49 Annex 4, 8.1.3, eq. 22 | GTR 4, 8.1.3, eq. 24
  - amend: diluent_water
    published:
    reason: The left side becomes k_w3, which eq. 21 needs (the scan is illegible there).
    correction: true
    evidence: inferred
