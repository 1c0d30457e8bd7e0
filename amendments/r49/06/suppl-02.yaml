title: Supplement 2 to the 06 series of UN R49
id: r49/06/s2
parent: r49/06/s1
in_force: 2014-06-10
names: [ECE/TRANS/WP.29/2013/112, R49 Rev.6/Amend.2]
held: "yes"
reason: Positive ignition gains a particle number limit.
changes:
  - include: 5.3-particle-number-limit.yaml
