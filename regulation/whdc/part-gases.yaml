title: Gaseous emissions
include:
  - ambient.yaml
  - fuel.yaml
  - dry-to-wet.yaml
  - exhaust-flow.yaml
  - raw-gases.yaml
  - cvs.yaml
  - cvs-calibration.yaml
  - cvs-conditions.yaml
  - diluted-gases.yaml
  - propane-check.yaml
