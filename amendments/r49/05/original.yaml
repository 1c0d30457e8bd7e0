title: The 05 series of amendments to UN R49
id: r49/05/s0
in_force: 2008-02-03
names: [ECE/TRANS/WP.29/2007/26, R49 Rev.4]
held: "no"
