title: Supplement 4 to the 05 series of UN R49
id: r49/05/s4
parent: r49/05/s3
in_force: 2011-06-23
held: "no"
