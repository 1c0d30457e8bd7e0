title: A synthetic proposal
proposal: tuning
parent: kiln/01/s1
dated: spring 2021
held: "yes"
changes:
  - include: shared/tuning.yaml
