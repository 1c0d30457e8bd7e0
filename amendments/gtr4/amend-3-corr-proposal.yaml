title: Proposal for a corrigendum to Amendment 3 to UN GTR No. 4
parent: gtr4/a3
proposal: corr-proposal
dated: proposed about January 2020
held: "yes"
reason: Table 4's conditions are to hold each by itself, so "and" becomes "or".
changes:
  - include: corrigendum-without-table-4.yaml
  - include: 7.8.8-omitted-points-table-4.yaml
