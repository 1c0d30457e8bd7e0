title: The original
id: tank/01/s0
in_force: 2020-01-01
held: "yes"
