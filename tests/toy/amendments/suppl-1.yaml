title: Supplement 1
id: tank/01/s1
parent: tank/01/s0
in_force: 2021-01-01
names: [TOY/2020/7]
held: "yes"
changes:
  - amend: "eq:4"
    expr: sqrt(2 * 9.81[m/s^2] * h)
    reason: The factor 2 was missing.
    correction: true
  - amend: rho
    value: 998
    reason: Water is taken at 20 degC.
