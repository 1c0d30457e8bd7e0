title: The engine and its cycle
include:
  - cycle.yaml
  - work.yaml
  - validation.yaml
  - duration.yaml
