title: Supplement 8 to the 05 series of UN R49
id: r49/05/s8
parent: r49/05/s7
in_force: 2017-02-09
names: [ECE/TRANS/WP.29/2016/40]
held: inferred
reason: The base text, as far as it can be reconstructed.
