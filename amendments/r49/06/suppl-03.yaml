title: Supplement 3 to the 06 series of UN R49
id: r49/06/s3
parent: r49/06/s2
in_force: 2016-01-20
names: [ECE/TRANS/WP.29/2015/55, R49 Rev.6/Amend.3]
held: no change
