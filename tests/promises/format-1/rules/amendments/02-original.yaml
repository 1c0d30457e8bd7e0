title: The synthetic 02 series
id: kiln/02/s0
parent: kiln/01/s1
in_force: 2021-03-01
held: inferred
