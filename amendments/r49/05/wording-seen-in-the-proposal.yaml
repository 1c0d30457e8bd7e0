title: The proposal confirms the wording of Table 7
summary: >-
  This changes nothing in the law. It records that the proposal of 2021 prints the whole table of
  linearity requirements.
changes:
  #: R49 Annex 4, 9.2, Table 7 | GTR 4, 9.2, Table 7*
  - amend: linearity_table
    seen_in: r49/05/s10+oica-2021
