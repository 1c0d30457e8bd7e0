title: Supplement 8 to the 06 series of UN R49
id: r49/06/s8
parent: r49/06/s7
in_force: 2024-01-05
names: [ECE/TRANS/WP.29/2023/59, R49 Rev.6/Amend.9]
held: "yes"
reason: Restates the diluent's dry-to-wet factor and the specific emissions.
changes:
  - include: 8.1.3-diluent-water-eq-22.yaml
  - include: restated-specific-emissions.yaml
