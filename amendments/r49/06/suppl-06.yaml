title: Supplement 6 to the 06 series of UN R49
id: r49/06/s6
parent: r49/06/s5
in_force: 2018-12-29
names: [ECE/TRANS/WP.29/2018/47, R49 Rev.6/Amend.6]
held: no change
reason: In service, emissions on a declared market fuel take its power correction factor. Annex 4 is not touched.

changes:
  - include: annex-8-market-fuel-factor.yaml
