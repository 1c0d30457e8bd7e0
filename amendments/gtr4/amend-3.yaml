title: Amendment 3 to UN GTR No. 4
id: gtr4/a3
parent: gtr4/a2
in_force: 2015-03-12
date_recalled: true
names: [ECE/TRANS/180/Add.4/Amend.3]
held: inferred
reason: The base text, as far as it can be reconstructed.
changes:
  - include: annex-4-standard-error-fault-returns.yaml
  - include: wording-seen-in-amendment-3.yaml
