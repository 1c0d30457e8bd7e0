title: The engine and its cycle
include:
  - 6.2-charge-air.yaml
  - 6.4-intake-and-exhaust-restriction.yaml
  - 6.10-crankcase.yaml
  - 7.4-engine-mapping.yaml
  - whtc.yaml
  - 7.2-and-7.4-reference-cycle.yaml
  - 6.3-auxiliaries.yaml
  - 6.3.5-engine-power.yaml
  - 7.8.6-cycle-work.yaml
  - appendix-3-regression.yaml
  - 7.8.7-omitted-points.yaml
  - 7.8.7-cycle-validation.yaml
  - 7.4.6-prescribed-cycle.yaml
  - 7.2-cycle-length.yaml
  - 7.5-to-7.7-test-sequence.yaml
