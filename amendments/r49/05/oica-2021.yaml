title: OICA's proposal for a supplement to the 05 series of UN R49
parent: r49/05/s10
proposal: oica-2021
dated: proposed 2021-03-17
held: "yes"
reason: Humidity, FID fuel and the converter check.
changes:
  - include: humidity-fid-fuel-and-converter.yaml
