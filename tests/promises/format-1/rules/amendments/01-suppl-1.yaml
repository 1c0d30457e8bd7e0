format: 1
title: Synthetic Supplement 1
reason: The late run counts for more.
id: kiln/01/s1
parent: kiln/01/s0
in_force: 2021-01-01
names: [KILN/2020/7]
held: "yes"
changes:
  - amend: "eq:2"
    expr: 0.2 * m_{dust}_early + 0.8 * m_{dust}_late
    reason: The weights were misprinted.
    correction: true
  - restate: [area, "table:1"]
