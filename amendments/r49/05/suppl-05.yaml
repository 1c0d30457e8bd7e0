title: Supplement 5 to the 05 series of UN R49
id: r49/05/s5
parent: r49/05/s4
in_force: 2012-07-26
held: "no"
