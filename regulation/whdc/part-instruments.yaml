title: Analysers, results and calibration
include:
  - drift.yaml
  - cutter.yaml
  - results.yaml
  - regeneration.yaml
  - linearity.yaml
  - analysers.yaml
  - calibration-gases.yaml
  - sample-lines.yaml
  - converter.yaml
  - fid.yaml
  - quench.yaml
  - equivalence.yaml
