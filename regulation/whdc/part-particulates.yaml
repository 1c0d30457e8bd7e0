title: Particulates
include:
  - particulates.yaml
  - dilution-system.yaml
