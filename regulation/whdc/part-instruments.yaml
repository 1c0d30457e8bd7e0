title: Analysers, results and calibration
include:
  - analysers.yaml
  - results.yaml
  - linearity.yaml
  - calibration-gases.yaml
