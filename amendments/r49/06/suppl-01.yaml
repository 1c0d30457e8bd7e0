title: Supplement 1 to the 06 series of UN R49
id: r49/06/s1
parent: r49/06/s0
in_force: 2013-07-15
names: [R49 Rev.6/Amend.1]
held: "yes"
reason: Corrects the dry-to-wet factors, and adds dual-fuel engines.

changes:
  - include: 8.1.1-dry-to-wet-eq-13-to-15.yaml
  - include: annex-15-dual-fuel-types-and-limits.yaml
  - include: annex-15-dual-fuel-calculations.yaml
