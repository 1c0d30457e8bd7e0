title: Supplement 2 to the 05 series of UN R49
id: r49/05/s2
parent: r49/05/s1
in_force: 2010-08-19
date_recalled: true
held: "no"
