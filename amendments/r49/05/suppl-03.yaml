title: Supplement 3 to the 05 series of UN R49
id: r49/05/s3
parent: r49/05/s2
in_force: 2010-12-09
held: "no"
