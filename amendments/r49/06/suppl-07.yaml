title: Supplement 7 to the 06 series of UN R49
id: r49/06/s7
parent: r49/06/s6
in_force: 2022-06-22
names: [ECE/TRANS/WP.29/2021/130, R49 Rev.6/Amend.8]
held: "yes"
reason: Corrects the subsonic venturi and exact u; humidity, FID fuel and the converter check.

changes:
  - include: ../../shared/humidity-fid-fuel-and-converter.yaml
  - include: ../../shared/ssv-and-exact-u.yaml
  - include: restated-viscosity-and-converter.yaml
