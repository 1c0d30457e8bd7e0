title: Synthetic Supplement 3
id: kiln/01/s3
parent: kiln/01/s2
in_force: 2021-09-01
held: "no"
