title: Supplement 4 to the 07 series of UN R49
id: r49/07/s4
parent: r49/07/s3
adoption: unknown
held: "yes"
reason: We have seen it only as a third party's consolidation labelled 7.4.0, from which most formulas are missing.
changes:
  - include: gases-as-printed.yaml
