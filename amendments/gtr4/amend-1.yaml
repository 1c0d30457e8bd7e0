title: Amendment 1 to UN GTR No. 4
id: gtr4/a1
parent: gtr4/a0
in_force: 2009-11-12
date_recalled: true
held: "no"
reason: SEE has the faulty root.
