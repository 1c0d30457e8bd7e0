title: Gaseous emissions
include:
  - 6.1-atmospheric-factor.yaml
  - 8.2-nox-humidity.yaml
  - 8-fuel-composition.yaml
  - 8.1-dry-to-wet.yaml
  - 8.4.1-exhaust-flow.yaml
  - 8.4.2-raw-gases.yaml
  - 8.5.1-diluted-exhaust-flow.yaml
  - 9.5.2-pdp-calibration.yaml
  - 9.5.3-cfv-calibration.yaml
  - 9.5.4-ssv-calibration.yaml
  - 8.5.1-cvs-conditions.yaml
  - 8.5.2-diluted-gases.yaml
  - 9.5.5-propane-check.yaml
