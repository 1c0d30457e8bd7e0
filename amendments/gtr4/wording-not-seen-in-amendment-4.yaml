title: The wording of Table 4 is no longer confirmed
summary: >-
  No change to the law is known. Table 4 was seen in Amendment 3 only, and Amendment 4 may have
  reworded it.

changes:
  # Table 4 was seen in Amendment 3 only, and this amendment may have reworded it.
  - amend: [omission_idle, omission_motoring, omission_min_demand, omission_max_demand]
    evidence: inferred
