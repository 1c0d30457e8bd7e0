title: The engine and its cycle
include:
  - conditions.yaml
  - mapping.yaml
  - whtc.yaml
  - cycle.yaml
  - auxiliaries.yaml
  - work.yaml
  - regression.yaml
  - omissions.yaml
  - validation.yaml
  - set-points.yaml
  - duration.yaml
  - sequence.yaml
