title: Particulates
include:
  - 8.3-buoyancy.yaml
  - 8.4.3-particulates-partial-flow.yaml
  - 8.5.3-particulates-full-flow.yaml
  - 9.4.2-dilution-system.yaml
  - 9.4.6-proportional-sampling.yaml
  - 7.6.7-particulate-sample-flow.yaml
  - 9.4.4.3-face-velocity.yaml
  - 9.4.6-partial-flow-checks.yaml
  - appendix-4-carbon-flow.yaml
  - 9.4.4-filters.yaml
  - 7.5.4-filter-conditioning.yaml
  - 9.4.5-weighing.yaml
