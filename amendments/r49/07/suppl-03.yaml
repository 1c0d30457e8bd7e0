title: Supplement 3 to the 07 series of UN R49
id: r49/07/s3
parent: r49/07/s2
adoption: unknown
held: inferred
reason: Known from a third party's consolidation labelled 7.3.1, of which only parts were compared.
changes:
  - include: infrared-analysers.yaml
  - include: measured-water.yaml
  - include: hydrogen-dual-fuel.yaml
