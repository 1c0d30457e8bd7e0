title: Analysers, results and calibration
include:
  - 8.6.1-drift-correction.yaml
  - 7.8.4-drift-verification.yaml
  - 7.8.4-drift-in-hot-start-tests.yaml
  - 8.6.1-drift-effect.yaml
  - 8.6.2-methane-and-nmhc.yaml
  - 9.3.8-cutter-efficiency.yaml
  - 8.6.3-specific-emissions.yaml
  - 8-final-result.yaml
  - 6.6-regeneration.yaml
  - 9.2-linearity.yaml
  - 9.3.1-analysers.yaml
  - 9.3.3-calibration-gases.yaml
  - 9.3.4-leak-check.yaml
  - 9.3.10-probes-and-bags.yaml
  - 9.3.6-nox-converter.yaml
  - 9.3.7-fid.yaml
  - 9.3.9-quench.yaml
  - appendix-3-equivalence.yaml
