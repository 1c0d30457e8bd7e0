title: Supplement 2 to the 07 series of UN R49
id: r49/07/s2
parent: r49/07/s1
in_force: 2024-01-05
names: [ECE/TRANS/WP.29/2023/60]
held: inferred
reason: Adds hydrogen, and takes over the 06 series' changes to humidity, FID fuel and the converter check.
changes:
  - include: ../../shared/humidity-fid-fuel-and-converter.yaml
  - include: hydrogen.yaml
  - include: 8-and-9.3.1.8-hydrocarbons.yaml
  - include: annexes-8-and-12-hydrogen.yaml
