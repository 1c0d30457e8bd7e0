title: Supplement 3 to the 07 series of UN R49
id: r49/07/s3
parent: r49/07/s2
adoption: unknown
held: inferred
reason: Known from a third party's consolidation labelled 7.3.1, of which only parts were compared.
changes:
  - include: 9.3.2.8-infrared-analysers.yaml
  - include: 8.1.1-measured-water-eq-15a.yaml
  - include: annex-15-hydrogen-dual-fuel.yaml
