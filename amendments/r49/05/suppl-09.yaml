title: Supplement 9 to the 05 series of UN R49
id: r49/05/s9
parent: r49/05/s8
in_force: 2018-07-19
names: [ECE/TRANS/WP.29/2017/129, R49 Rev.5/Amend.6]
held: "yes"
reason: Corrects the carbon balance, the propane check and SEE.
changes:
  - include: ../../shared/carbon-balance-propane-and-see.yaml
