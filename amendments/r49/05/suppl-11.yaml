title: Supplement 11 to the 05 series of UN R49
id: r49/05/s11
parent: r49/05/s10
in_force: 2022-06-22
names: [ECE/TRANS/WP.29/2021/129]
held: inferred
reason: OICA's proposal of 2021, taken as adopted.
changes:
  - include: humidity-fid-fuel-and-converter.yaml
