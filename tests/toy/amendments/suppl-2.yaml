title: Supplement 2
id: tank/01/s2
parent: tank/01/s1
in_force: 2021-06-01
held: "no"
