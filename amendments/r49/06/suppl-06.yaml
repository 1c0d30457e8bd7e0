title: Supplement 6 to the 06 series of UN R49
id: r49/06/s6
parent: r49/06/s5
in_force: 2018-12-29
names: [ECE/TRANS/WP.29/2018/47, R49 Rev.6/Amend.6]
held: no change
