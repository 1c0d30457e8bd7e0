title: Supplement 6 to the 05 series of UN R49
id: r49/05/s6
parent: r49/05/s5
in_force: 2014-06-10
names: [ECE/TRANS/WP.29/2013/111]
held: "no"
reason: Dual-fuel engines, which are not encoded.
