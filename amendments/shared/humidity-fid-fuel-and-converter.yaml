title: Changes to humidity, the FID fuel and the NOx converter check

changes:
  - include: 8.2-saturation-vapour-pressure.yaml
  - include: 9.2-humidity-linearity-table-7.yaml
  - include: 9.3.3.1-fid-fuel.yaml
  - include: 9.3.6-converter-check.yaml
