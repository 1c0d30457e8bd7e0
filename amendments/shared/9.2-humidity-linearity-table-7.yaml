title: The humidity device gets a linearity requirement
summary: >-
  Table 7 gains a row for the device that measures humidity, which had no linearity requirement
  before.

changes:
  #: R49 Annex 4, 9.2, Table 7 | GTR 4, 9.2, Table 7*
  - amend: linearity_table
    rows:
      humidity: [2, 0.98, 1.02, 2, 0.95]
    note: The humidity row prints its standard error as 2 %, without "max"; it is read like the others.
    reason: The humidity device had no linearity requirement.
    correction: true
    seen_in: [r49/06/s7, r49/07/s4]
