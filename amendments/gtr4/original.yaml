title: UN GTR No. 4
id: gtr4/a0
in_force: 2006-11-15
date_recalled: true
names: [ECE/TRANS/180/Add.4]
held: "no"
