title: Amendment 4 to UN GTR No. 4
id: gtr4/a4
parent: gtr4/a3
in_force: 2021-06-22
names: [ECE/TRANS/180/Add.4/Amend.4, ECE/TRANS/WP.29/2021/79]
held: inferred
reason: The proposed corrigendum, taken as adopted without its Table 4, whose adoption nothing confirms.
changes:
  - include: corrigendum-without-table-4.yaml
  - include: wording-not-seen-in-amendment-4.yaml
