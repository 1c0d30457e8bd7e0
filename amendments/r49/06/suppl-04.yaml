title: Supplement 4 to the 06 series of UN R49
id: r49/06/s4
parent: r49/06/s3
in_force: 2017-02-09
names: [ECE/TRANS/WP.29/2016/41, R49 Rev.6/Amend.4]
held: no change
