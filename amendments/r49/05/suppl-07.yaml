title: Supplement 7 to the 05 series of UN R49
id: r49/05/s7
parent: r49/05/s6
in_force: 2015-01-22
held: "no"
