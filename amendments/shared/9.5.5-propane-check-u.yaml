title: The propane check takes the u value of propane
summary: >-
  The verification of the whole CVS takes a u value of 0.000507, in place of 0.000472. It now names
  0.000483 for HC, so that is taken to be the value for diesel in diluted exhaust.

changes:
  #: R49 Annex 4, 9.5.5 | GTR 4, 9.5.5
  - amend: propane_u
    value: 0.000507
    note: It takes the place of 0.000483 for HC.
    reason: The u value becomes that of propane.
    seen_in: [r49/05/s9, r49/07/s4]
    correction: true

  #: R49 Annex 4, 8.5.2.3.1, Table 6 | GTR 4, 8.5.2.3.1
  - amend: diluted_u_hydrocarbons
    rows:
      diesel: [0.000483, 0.000483]
    reason: Inferred from the propane check, which now names 0.000483 for HC. The table is not reprinted.
    seen_in: r49/07/s4
