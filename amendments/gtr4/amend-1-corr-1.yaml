title: Corrigendum 1 to Amendment 1 to UN GTR No. 4
id: gtr4/a1c1
parent: gtr4/a1
held: inferred
reason: Corrects SEE.
changes:
  - include: ../shared/appendix-3-standard-error.yaml
