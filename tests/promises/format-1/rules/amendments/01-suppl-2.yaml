title: Synthetic Supplement 2
id: kiln/01/s2
parent: kiln/01/s1
in_force: 2021-06-01
held: no change
