title: Amendment 2 to UN GTR No. 4
id: gtr4/a2
parent: gtr4/a1c1
held: "no"
