title: Supplement 10 to the 05 series of UN R49
id: r49/05/s10
parent: r49/05/s9
in_force: 2018-12-29
names: [ECE/TRANS/WP.29/2018/46]
held: "no"
