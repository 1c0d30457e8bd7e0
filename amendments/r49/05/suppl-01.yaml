title: Supplement 1 to the 05 series of UN R49
id: r49/05/s1
parent: r49/05/s0
in_force: 2010-03-17
date_recalled: true
held: "no"
