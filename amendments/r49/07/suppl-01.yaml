title: Supplement 1 to the 07 series of UN R49
id: r49/07/s1
parent: r49/07/s0
in_force: 2023-01-04
names: [ECE/TRANS/WP.29/2022/74]
held: "no"
