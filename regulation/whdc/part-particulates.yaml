title: Particulates
include:
  - particulates.yaml
  - dilution-system.yaml
  - particulate-sampling.yaml
  - partial-flow-checks.yaml
  - carbon-flow.yaml
  - filter-weighing.yaml
