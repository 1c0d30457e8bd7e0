title: Supplement 5 to the 06 series of UN R49
id: r49/06/s5
parent: r49/06/s4
in_force: 2018-07-19
names: [ECE/TRANS/WP.29/2017/130, R49 Rev.6/Amend.5]
held: "yes"
reason: Corrects the carbon balance, the propane check and SEE, and adds character D.

changes:
  - include: ../../shared/carbon-balance-propane-and-see.yaml
  - include: restated-particle-number.yaml
  - include: annex-8-character-d.yaml
