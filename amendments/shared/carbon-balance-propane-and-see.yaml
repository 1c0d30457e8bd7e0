title: Corrections of the carbon balance, the propane check and the standard error

changes:
  - include: 8.4.1.7-carbon-balance-eq-34-35.yaml
  - include: 9.5.5-propane-check-u.yaml
  - include: appendix-3-standard-error.yaml
  - include: restated-drift-dryer-and-dilution.yaml
